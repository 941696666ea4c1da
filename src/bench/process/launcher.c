#include "bench/process/launcher.h"

#include "base/span.h"
#include "bench/files.h"
#include "bench/process/cpus.h"
#include "bench/process/supervise.h"
#include "bench/text/escape.h"

#include <errno.h>
#include <signal.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

enum { SIGNAL_BASE = 128 };

static int channels[MAX_LAUNCHERS];
static pid_t launchers[MAX_LAUNCHERS];
static uint32_t launcher_count;
static volatile sig_atomic_t interruption;

static bool send_all(int channel, const void *data, size_t size)
{
    for (ssize_t sent = 0; size > 0; size -= (size_t)sent, data = (const char *)data + sent)
        if ((sent = send(channel, data, size, MSG_NOSIGNAL)) < 0)
            return false;
    return true;
}

static bool receive_all(int channel, void *data, size_t size)
{
    for (ssize_t got = 0; size > 0; size -= (size_t)got, data = (char *)data + got)
        if ((got = recv(channel, data, size, 0)) <= 0)
            return false;
    return true;
}

static bool send_text(int channel, const char *text)
{
    const size_t length = text != NULL ? strlen(text) : 0;
    return send_all(channel, &length, sizeof length) && send_all(channel, text, length);
}

static bool receive_text(int channel, const char **text)
{
    size_t length = 0;
    if (!receive_all(channel, &length, sizeof length))
        return false;
    char *const room = pool_take(length + 1, 1);
    *text = room;
    return receive_all(channel, room, length);
}

static bool send_strings(int channel, const struct strings *list)
{
    for (size_t i = 0; i < list->count; i++)
        if (!send_text(channel, list->items[i]))
            return false;
    return true;
}

static bool receive_strings(int channel, struct strings *list)
{
    TAKE(list->items, list->count + 1);
    for (size_t i = 0; i < list->count; i++)
        if (!receive_text(channel, &list->items[i]))
            return false;
    return true;
}

/* The structs travel as they are, and then the texts that their pointers stood for. */
static bool send_job(int channel, const struct job *job)
{
    return send_all(channel, job, sizeof *job) && send_text(channel, job->folder) &&
           send_text(channel, job->output) && send_strings(channel, &job->words) &&
           send_strings(channel, &job->settings);
}

static bool serve_one(int channel)
{
    struct job job;
    struct ending ending = {0};
    return receive_all(channel, &job, sizeof job) && receive_text(channel, &job.folder) &&
           receive_text(channel, &job.output) && receive_strings(channel, &job.words) &&
           receive_strings(channel, &job.settings) && supervise(&job, channel, &ending) &&
           send_all(channel, &ending, sizeof ending) && send_text(channel, ending.out) &&
           send_text(channel, ending.err);
}

static bool receive_ending(int channel, struct ending *ending)
{
    return receive_all(channel, ending, sizeof *ending) && receive_text(channel, &ending->out) &&
           receive_text(channel, &ending->err);
}

static _Noreturn void serve(int channel)
{
    for (uint32_t i = 0; i < launcher_count; i++)
        close(channels[i]);
    /* Out of reach of a signal to glcp's process group. */
    setpgid(0, 0);
    struct pool_block *const mark = pool_mark();
    while (serve_one(channel))
        pool_release(mark);
    _exit(0);
}

/* A launcher whose channel closes ends its job, and then itself. */
static void interrupt(int number)
{
    interruption = number;
    for (uint32_t i = 0; i < launcher_count; i++)
        shutdown(channels[i], SHUT_RDWR);
}

/* A signal that is ignored, as under nohup, stays so. */
static void catch_interruptions(void)
{
    static const int numbers[] = {SIGINT, SIGTERM, SIGHUP};
    const struct sigaction action = {.sa_handler = interrupt, .sa_flags = (int)SA_RESETHAND};
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        struct sigaction before;
        if (sigaction(numbers[i], NULL, &before) == 0 && before.sa_handler != SIG_IGN)
            sigaction(numbers[i], &action, NULL);
    }
}

bool launchers_start(struct context *ctx, uint32_t count)
{
    use_started_cpus(0);
    for (; launcher_count < count; launcher_count++) {
        int ends[2];
        if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0)
            return fail_system(ctx, errno, "start", "the launcher");
        const pid_t child = launchers[launcher_count] = fork();
        if (child < 0)
            return fail_system(ctx, errno, "start", "the launcher");
        close(ends[child != 0]);
        if (child == 0)
            serve(ends[1]);
        channels[launcher_count] = ends[0];
    }
    catch_interruptions();
    return true;
}

int interrupting_signal(void)
{
    return interruption;
}

bool launch_together(struct context *ctx, const struct job *jobs, uint32_t count,
                     struct ending *endings)
{
    bool ok = count <= launcher_count;
    for (uint32_t i = 0; ok && i < count; i++)
        ok = send_job(channels[i], &jobs[i]);
    for (uint32_t i = 0; ok && i < count; i++) {
        ok = receive_ending(channels[i], &endings[i]);
        /* Slurm and a shutdown signal every process in turn. If that is what ended the job, glcp
         * is next, and must not record a crash meanwhile. */
        if (ok && endings[i].kind == ENDED_BY_SIGNAL &&
            (endings[i].code == SIGTERM || endings[i].code == SIGKILL))
            usleep(500000);
    }
    if (interruption == 0)
        return ok ||
               fail(ctx, GLCP_ERROR_MEMORY, "cannot run %s: the launcher was killed or cannot fork",
                    jobs[0].words.items[0]);
    /* No job may be left writing to a folder that is about to be removed. */
    for (uint32_t i = 0; i < launcher_count; i++)
        waitpid(launchers[i], NULL, 0);
    return fail(ctx, GLCP_CANCELLED, "interrupted");
}

bool launch(struct context *ctx, const struct job *job, struct ending *ending)
{
    return launch_together(ctx, job, 1, ending);
}

static char *without_final_blanks(const char *text)
{
    char *const copy = pool_text("%s", text);
    for (size_t length = strlen(copy); length > 0 && strchr(" \t\r\n", copy[length - 1]) != NULL;)
        copy[--length] = '\0';
    return copy;
}

/* Notes get published with the results, and should not tell where they were made. */
static const char *without_folders(const char *line)
{
    char *const text = pool_take(strlen(line) + 1, 1);
    char *end = text;
    for (const char *at = line; *at != '\0'; at++) {
        if (*at == '/' && (at == line || strchr(" '\"(=`", at[-1]) != NULL))
            at = memrchr(at, '/', strcspn(at, ":'\")"));
        else
            *end++ = *at;
    }
    return text;
}

bool ended_for_disk(const struct ending *ending)
{
    static const int numbers[] = {ENOSPC, EDQUOT, EFBIG};
    for (size_t i = 0; i < COUNT_OF(numbers) && !ended_well(ending); i++)
        if (strstr(ending->err, strerror(numbers[i])) != NULL)
            return true;
    return false;
}

void take_shell_status(struct ending *ending, int status)
{
    const bool may_be_signal = status > SIGNAL_BASE && status < SIGNAL_BASE + NSIG;
    ending->kind = may_be_signal ? ENDED_BY_EXIT_OR_SIGNAL : ENDED_BY_EXIT;
    ending->code = status;
}

static const char *signal_text(int number)
{
    return pool_text("signal %d (%s)", number, strsignal(number));
}

const char *ending_text(const struct ending *ending)
{
    const char *const status = pool_text("exit status %d", ending->code);
    const char *const how =
        ending->kind == ENDED_BY_EXIT ? status
        : ending->kind == ENDED_BY_EXIT_OR_SIGNAL
            ? pool_text("%s or %s", signal_text(ending->code - SIGNAL_BASE), status)
            : signal_text(ending->code);
    const char *const err = without_final_blanks(ending->err);
    const char *const newline = strrchr(err, '\n');
    const char *const line = without_folders(newline != NULL ? newline + 1 : err);
    return printable(*line == '\0' ? how : pool_text("%s: %.300s", how, line));
}

const char *ask_job(struct context *ctx, const struct job *job)
{
    struct ending ending;
    if (!launch(ctx, job, &ending))
        return NULL;
    for (struct span rest = span_of(ending.err); rest.length > 0;) {
        const struct span line = span_cut(&rest, '\n');
        const int prefix = sizeof WARNING_PREFIX - 1;
        if (span_starts_with(line, WARNING_PREFIX))
            give_warning(ctx, pool_text("%.*s", (int)line.length - prefix, line.text + prefix));
    }
    if (ended_well(&ending))
        return without_final_blanks(ending.out);
    set_error(ctx, ended_for_disk(&ending) ? GLCP_ERROR_DISK : GLCP_ERROR_FILE, "%s failed with %s",
              base_name(job->words.items[0]), ending_text(&ending));
    return NULL;
}

const char *ask_tool(struct context *ctx, const char *folder, const struct strings *words)
{
    return ask_job(ctx, &(struct job){.words = *words, .folder = folder});
}
