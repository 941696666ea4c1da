#include "cli/progress.h"

#include "base/cpu.h"

#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

enum { FIRST_DELAY_MS = 1000, REDRAW_MS = 250 };

/* The work only stores where it is. A thread of its own draws that, so the seconds go on counting
 * through a long call that reports nothing. */
static struct {
    _Atomic(const char *) phase;
    _Atomic uint64_t done, total;
    pthread_mutex_t lock;
    bool is_drawn, has_ended;
} line = {.phase = "start", .lock = PTHREAD_MUTEX_INITIALIZER};

static bool note_progress(void *user, const char *phase, uint64_t done, uint64_t total)
{
    (void)user;
    if (phase == NULL)
        return true;
    atomic_store_explicit(&line.phase, phase, memory_order_relaxed);
    atomic_store_explicit(&line.done, done, memory_order_relaxed);
    atomic_store_explicit(&line.total, total, memory_order_relaxed);
    return true;
}

static void draw(double seconds)
{
    const uint64_t done = line.done;
    const uint64_t total = line.total;
    const char *const phase = line.phase;
    if (total > 0 && done <= total)
        fprintf(stderr, "\r\033[Kglcp: %.0f s, %s %.0f%%", seconds, phase,
                100.0 * (double)done / (double)total);
    else
        fprintf(stderr, "\r\033[Kglcp: %.0f s, %s", seconds, phase);
    line.is_drawn = true;
}

static void *keep_drawing(void *unused)
{
    const double start = clock_seconds();
    for (long delay = FIRST_DELAY_MS, ended = false; !ended; delay = REDRAW_MS) {
        nanosleep(&(struct timespec){delay / 1000, delay % 1000 * 1000000}, NULL);
        pthread_mutex_lock(&line.lock);
        ended = line.has_ended;
        if (!ended)
            draw(clock_seconds() - start);
        pthread_mutex_unlock(&line.lock);
    }
    return unused;
}

void show_progress(struct context *ctx)
{
    pthread_t thread;
    if (isatty(STDERR_FILENO) && pthread_create(&thread, NULL, keep_drawing, NULL) == 0) {
        pthread_detach(thread);
        ctx->progress = note_progress;
    }
}

void print_warning(void *user, const char *text)
{
    (void)user;
    pthread_mutex_lock(&line.lock);
    fprintf(stderr, "%s" WARNING_PREFIX "%s\n", line.is_drawn ? "\r\033[K" : "", text);
    line.is_drawn = false;
    pthread_mutex_unlock(&line.lock);
}

void hide_progress(void)
{
    pthread_mutex_lock(&line.lock);
    if (line.is_drawn)
        fputs("\r\033[K", stderr);
    line.is_drawn = false;
    line.has_ended = true;
    pthread_mutex_unlock(&line.lock);
}

void yield_terminal(const char *output_path)
{
    if ((output_path == NULL || strcmp(output_path, "-") == 0) && isatty(STDOUT_FILENO))
        hide_progress();
}
