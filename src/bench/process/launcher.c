#include "bench/process/launcher.h"

#include "bench/files.h"
#include "bench/process/supervise.h"
#include "bench/text/escape.h"

#include <errno.h>
#include <signal.h>
#include <sys/socket.h>
#include <unistd.h>

static int channel = -1;

static bool send_all(const void *data, size_t size)
{
    for (ssize_t sent = 0; size > 0; size -= (size_t)sent, data = (const char *)data + sent)
        if ((sent = send(channel, data, size, MSG_NOSIGNAL)) < 0)
            return false;
    return true;
}

static bool receive_all(void *data, size_t size)
{
    for (ssize_t got = 0; size > 0; size -= (size_t)got, data = (char *)data + got)
        if ((got = recv(channel, data, size, 0)) <= 0)
            return false;
    return true;
}

static bool send_text(const char *text)
{
    const size_t length = strlen(text);
    return send_all(&length, sizeof length) && send_all(text, length);
}

static bool receive_text(const char **text)
{
    size_t length = 0;
    if (!receive_all(&length, sizeof length))
        return false;
    char *const room = pool_take(length + 1, 1);
    *text = room;
    return receive_all(room, length);
}

static bool serve_one(void)
{
    struct job job;
    if (!receive_all(&job, sizeof job) || !receive_text(&job.folder) || !receive_text(&job.output))
        return false;
    TAKE(job.words.items, job.words.count + 1);
    for (size_t i = 0; i < job.words.count; i++)
        if (!receive_text(&job.words.items[i]))
            return false;
    struct ending ending = {0};
    return supervise(&job, channel, &ending) && send_all(&ending, sizeof ending) &&
           send_text(ending.out) && send_text(ending.err);
}

bool launcher_start(struct context *ctx)
{
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0)
        return fail_system(ctx, errno, "start", "the launcher");
    const pid_t child = fork();
    if (child < 0)
        return fail_system(ctx, errno, "start", "the launcher");
    channel = ends[child == 0];
    close(ends[child != 0]);
    if (child != 0)
        return true;
    /* Out of reach of a signal to glcp's process group. */
    setpgid(0, 0);
    struct pool_block *const mark = pool_mark();
    while (serve_one())
        pool_release(mark);
    _exit(0);
}

/* The structs travel as they are, and then the texts that their pointers stood for. */
bool launch(struct context *ctx, const struct job *job, struct ending *ending)
{
    bool ok = send_all(job, sizeof *job) && send_text(job->folder != NULL ? job->folder : "") &&
              send_text(job->output != NULL ? job->output : "");
    for (size_t i = 0; ok && i < job->words.count; i++)
        ok = send_text(job->words.items[i]);
    if (!ok || !receive_all(ending, sizeof *ending) || !receive_text(&ending->out) ||
        !receive_text(&ending->err))
        return fail(ctx, GLCP_ERROR_MEMORY, "cannot run %s: the launcher was killed or cannot fork",
                    job->words.items[0]);
    /* Slurm and a shutdown signal every process in turn. If that is what ended the job, glcp is
     * next, and must not record a crash meanwhile. */
    if (ending->kind == ENDED_BY_SIGNAL && (ending->code == SIGTERM || ending->code == SIGKILL))
        usleep(500000);
    return true;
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

const char *ending_text(const struct ending *ending)
{
    const char *const how =
        ending->kind == ENDED_BY_EXIT
            ? pool_text("exit status %d", ending->code)
            : pool_text("signal %d (%s)", ending->code, strsignal(ending->code));
    const char *const err = without_final_blanks(ending->err);
    const char *const newline = strrchr(err, '\n');
    const char *const line = without_folders(newline != NULL ? newline + 1 : err);
    return printable(*line == '\0' ? how : pool_text("%s: %.300s", how, line));
}

const char *ask_tool(struct context *ctx, const char *folder, const struct strings *words)
{
    struct ending ending;
    if (!launch(ctx, &(struct job){.words = *words, .folder = folder}, &ending))
        return NULL;
    if (ended_well(&ending))
        return without_final_blanks(ending.out);
    set_error(ctx, ended_for_disk(&ending) ? GLCP_ERROR_DISK : GLCP_ERROR_FILE, "%s failed with %s",
              base_name(words->items[0]), ending_text(&ending));
    return NULL;
}
