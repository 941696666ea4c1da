#include "bench/process/supervise.h"

#include "base/cpu.h"
#include "bench/files.h"
#include "bench/process/cpus.h"
#include "bench/process/programs.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/signalfd.h>
#include <sys/wait.h>
#include <unistd.h>

enum { TAIL = 32 << 10 };
enum { OUT, ERR, CHILD, CLIENT, WATCHED };
/* Of /proc/PID/stat, counted from the one after the program's name. */
enum { GROUP_FIELD = 3, RESIDENT_FIELD = 22 };

/* The end of what a job wrote to a pipe. */
struct tail {
    char text[2 * TAIL + 1];
    size_t used;
};

struct watch {
    pid_t child; /* and its process group */
    struct pollfd polled[WATCHED];
    struct tail *tails;
    bool abandoned;
};

static bool redirect(const char *path, int flags, int descriptor)
{
    const int opened = open(path, flags | O_CLOEXEC, 0666);
    return opened >= 0 && dup2(opened, descriptor) >= 0;
}

static _Noreturn void become(const struct job *job, int out, int err)
{
    setpgid(0, 0);
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    dup2(out, STDOUT_FILENO);
    dup2(err, STDERR_FILENO);
    use_started_cpus(job->cpu);
    const char *const program = find_program(job->words.items[0]);
    for (size_t i = 0; i < job->settings.count; i++)
        putenv(pool_text("%s", job->settings.items[i]));
    if (*job->folder != '\0' && !is_folder(job->folder)) {
        fprintf(stderr, "there is no directory '%s' to run in\n", job->folder);
        _exit(127);
    }
    /* Not execvp, which would hand a script without #! to the shell, as hyperfine does not. */
    if (redirect("/dev/null", O_RDONLY, STDIN_FILENO) &&
        (*job->output == '\0' ||
         redirect(job->output, O_WRONLY | O_CREAT | O_TRUNC, STDOUT_FILENO)) &&
        (*job->folder == '\0' || chdir(job->folder) == 0))
        execv(program != NULL ? program : job->words.items[0], (char *const *)job->words.items);
    fprintf(stderr, "cannot start '%s': %s%s\n", job->words.items[0], strerror(errno),
            errno == ENOEXEC ? "; a script needs a first line such as #!/bin/sh" : "");
    _exit(127);
}

static long stat_field(const char *after_name, int field)
{
    for (int i = 0; i < field && after_name != NULL; i++)
        after_name = strchr(after_name + 1, ' ');
    return after_name != NULL ? strtol(after_name, NULL, 10) : 0;
}

static uint64_t resident_pages(const char *process, pid_t group)
{
    char text[1024];
    snprintf(text, sizeof text, "/proc/%s/stat", process);
    const int descriptor = open(text, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return 0;
    const ssize_t size = read(descriptor, text, sizeof text - 1);
    close(descriptor);
    text[size > 0 ? size : 0] = '\0';
    const char *const after_name = strrchr(text, ')');
    return stat_field(after_name, GROUP_FIELD) == group
               ? (uint64_t)stat_field(after_name, RESIDENT_FIELD)
               : 0;
}

/* Resident memory, where a limit on address space would count what threads and sanitizers reserve,
 * and would make another tool's failed allocation look like any other crash. */
static uint64_t group_bytes(pid_t group)
{
    DIR *const processes = opendir("/proc");
    if (processes == NULL)
        return 0;
    uint64_t pages = 0;
    for (const struct dirent *entry = NULL; (entry = readdir(processes)) != NULL;)
        if (entry->d_name[0] >= '1' && entry->d_name[0] <= '9')
            pages += resident_pages(entry->d_name, group);
    closedir(processes);
    return pages * (uint64_t)sysconf(_SC_PAGESIZE);
}

/* True if there was something to read. */
static bool drain(struct watch *watch, size_t stream)
{
    struct pollfd *const pipe = &watch->polled[stream];
    struct tail *const tail = &watch->tails[stream];
    if (poll(pipe, 1, 0) <= 0)
        return false;
    if (tail->used > TAIL) {
        memmove(tail->text, tail->text + tail->used - TAIL, TAIL);
        tail->used = TAIL;
    }
    const ssize_t size = read(pipe->fd, tail->text + tail->used, TAIL);
    if (size > 0)
        tail->used += (size_t)size;
    else
        pipe->fd = ~pipe->fd; /* poll passes over it */
    tail->text[tail->used] = '\0';
    return size > 0;
}

/* The child is left unreaped, so that its group's number cannot pass to another. */
static bool has_ended(const struct watch *watch)
{
    struct signalfd_siginfo signalled;
    siginfo_t info = {0};
    return read(watch->polled[CHILD].fd, &signalled, sizeof signalled) > 0 &&
           waitid(P_PID, (id_t)watch->child, &info, WEXITED | WNOHANG | WNOWAIT) == 0 &&
           info.si_pid != 0;
}

static enum ending_kind wait_within_limits(const struct job *job, struct watch *watch)
{
    const double pause = job->is_timed ? 0.5 : 0.01;
    const double start = clock_seconds();
    const double deadline = job->limits.seconds > 0 ? start + job->limits.seconds : INFINITY;
    double glance = job->limits.bytes > 0 ? start + pause : INFINITY;
    for (;;) {
        const double wait = fmin(fmax(fmin(deadline, glance) - clock_seconds(), 0), 3600);
        poll(watch->polled, WATCHED, (int)ceil(wait * 1e3));
        watch->abandoned = watch->polled[CLIENT].revents != 0;
        if (watch->abandoned || has_ended(watch))
            return ENDED_BY_EXIT;
        drain(watch, OUT);
        drain(watch, ERR);
        const double now = clock_seconds();
        if (now >= deadline)
            return ENDED_BY_TIME;
        if (now < glance)
            continue;
        if (group_bytes(watch->child) > job->limits.bytes)
            return ENDED_BY_MEMORY;
        /* Among many processes looking is slow: spend no more than a twentieth of the time on it.
         */
        glance = now + fmax(pause, 20 * (clock_seconds() - now));
    }
}

/* The second number of /proc/PID/schedstat, which lasts until the process is reaped. */
static double seconds_queued(pid_t process)
{
    struct context quiet = context_default();
    const char *const text = load_file(&quiet, pool_text("/proc/%d/schedstat", process), NULL);
    return (double)stat_field(text, 1) / 1e9;
}

static double seconds_of(struct timeval time)
{
    return (double)time.tv_sec + (double)time.tv_usec / 1e6;
}

static void finish(const struct job *job, struct watch *watch, struct ending *ending)
{
    ending->queued_s = seconds_queued(watch->child);
    kill(-watch->child, SIGKILL);
    int status = 0;
    struct rusage usage = {0};
    wait4(watch->child, &status, 0, &usage);
    for (size_t stream = OUT; stream <= ERR; stream++)
        for (int reads = 0; reads < 64 && drain(watch, stream);)
            reads++;
    for (size_t i = OUT; i <= CHILD; i++)
        close(watch->polled[i].fd < 0 ? ~watch->polled[i].fd : watch->polled[i].fd);
    ending->out = watch->tails[OUT].text;
    ending->err = watch->tails[ERR].text;
    ending->peak_rss_bytes = (uint64_t)usage.ru_maxrss << 10;
    ending->cpu_s = seconds_of(usage.ru_utime) + seconds_of(usage.ru_stime);
    ending->code = WIFEXITED(status) ? WEXITSTATUS(status) : WTERMSIG(status);
    if (ending->kind != ENDED_BY_EXIT)
        return;
    if (job->limits.bytes > 0 && ending->peak_rss_bytes > job->limits.bytes)
        ending->kind = ENDED_BY_MEMORY;
    else if (!WIFEXITED(status))
        ending->kind = ENDED_BY_SIGNAL;
}

bool supervise(const struct job *job, int client, struct ending *ending)
{
    sigset_t child_signal;
    sigemptyset(&child_signal);
    sigaddset(&child_signal, SIGCHLD);
    signal(SIGCHLD, SIG_DFL);
    sigprocmask(SIG_BLOCK, &child_signal, NULL);
    const int signals = signalfd(-1, &child_signal, SFD_CLOEXEC | SFD_NONBLOCK);
    int out[2];
    int err[2];
    if (signals < 0 || pipe2(out, O_CLOEXEC) != 0 || pipe2(err, O_CLOEXEC) != 0)
        return false;
    const double start = clock_seconds();
    struct watch watch = {
        .child = fork(),
        .polled = {{out[0], POLLIN, 0},
                   {err[0], POLLIN, 0},
                   {signals, POLLIN, 0},
                   {client, POLLIN, 0}},
    };
    if (watch.child < 0)
        return false;
    if (watch.child == 0)
        become(job, out[1], err[1]);
    setpgid(watch.child, watch.child);
    close(out[1]);
    close(err[1]);
    TAKE(watch.tails, 2);
    ending->kind = wait_within_limits(job, &watch);
    ending->wall_s = clock_seconds() - start;
    finish(job, &watch, ending);
    return !watch.abandoned;
}
