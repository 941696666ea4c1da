#include "bench/run/progress.h"

#include "base/cpu.h"
#include "bench/text/strings.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum { BAR_WIDTH = 20 };

struct progress progress_start(double total)
{
    const char *const terminal = getenv("TERM");
    return (struct progress){.total = total,
                             .start = clock_seconds(),
                             .on_terminal = isatty(STDERR_FILENO) &&
                                            (terminal == NULL || !same_text(terminal, "dumb"))};
}

static const char *time_left(const struct progress *progress, double share)
{
    if (share <= 0)
        return "-:--";
    const long left = lround(fmin((clock_seconds() - progress->start) * (1 - share) / share, 1e8));
    if (left < 3600)
        return pool_text("%ld:%02ld", left / 60, left % 60);
    return pool_text("%ld:%02ld:%02ld", left / 3600, left / 60 % 60, left % 60);
}

void progress_show(const struct progress *progress, const char *activity)
{
    if (!progress->on_terminal)
        return;
    struct winsize window = {0};
    ioctl(STDERR_FILENO, TIOCGWINSZ, &window);
    const double share = progress->total > 0 ? fmin(progress->done / progress->total, 1) : 0;
    char bar[BAR_WIDTH + 1] = "";
    memset(bar, '#', (size_t)(share * BAR_WIDTH));
    char *const line = pool_text("[%-*s] %3.0f%%  %s left  %s", BAR_WIDTH, bar, 100 * share,
                                 time_left(progress, share), activity);
    size_t length = strnlen(line, window.ws_col > 1 ? window.ws_col - 1U : 79);
    while ((line[length] & 0xc0) == 0x80)
        length--;
    fprintf(stderr, "\r%.*s\033[K", (int)length, line);
}

void progress_clear(const struct progress *progress)
{
    if (progress->on_terminal)
        fputs("\r\033[K", stderr);
}

void progress_line(const struct progress *progress, const char *format, ...)
{
    progress_clear(progress);
    va_list arguments;
    va_start(arguments, format);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
    fputc('\n', stderr);
}
