#include "support/testing.h"

#include <fcntl.h>
#include <ftw.h>
#include <limits.h>
#include <sys/wait.h>
#include <unistd.h>

static char scratch[PATH_MAX];
static char *last_out;
static char *last_err;

void stop_test(const char *file, int line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
    fputc('\n', stderr);
    _fail(file, line);
    abort();
}

int enter_scratch(void **state)
{
    (void)state;
    const char *const parent = getenv("TMPDIR");
    snprintf(scratch, sizeof scratch, "%s/glcp-test-XXXXXX", parent != NULL ? parent : "/tmp");
    return mkdtemp(scratch) != NULL ? chdir(scratch) : -1;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place)
{
    (void)status, (void)kind, (void)place;
    return remove(path);
}

int leave_scratch(void **state)
{
    (void)state;
    return chdir("/") == 0 ? nftw(scratch, remove_entry, 16, FTW_DEPTH | FTW_PHYS) : -1;
}

/* The file is cut afterwards: ext4 waits for the disk where one is emptied and written again. */
void write_bytes(const char *path, const void *data, size_t size)
{
    FILE *const file = fdopen(open(path, O_WRONLY | O_CREAT, 0666), "wb");
    require(file != NULL);
    require(fwrite(data, 1, size, file) == size);
    require(ftruncate(fileno(file), (off_t)size) == 0);
    require(fclose(file) == 0);
}

void write_file(const char *path, const char *text)
{
    write_bytes(path, text, strlen(text));
}

/* Reads an open file from its start, and closes it. */
static char *drain(FILE *file, size_t *size)
{
    require(fseek(file, 0, SEEK_END) == 0);
    const size_t length = (size_t)ftell(file);
    rewind(file);
    char *const data = calloc(length + 1, 1);
    require(data != NULL);
    require(fread(data, 1, length, file) == length);
    fclose(file);
    if (size != NULL)
        *size = length;
    return data;
}

char *read_file(const char *path, size_t *size)
{
    FILE *const file = fopen(path, "rb");
    if (file == NULL)
        fail_test("cannot open %s", path);
    return drain(file, size);
}

struct outcome shell(const char *format, ...)
{
    char *command = NULL;
    va_list arguments;
    va_start(arguments, format);
    const int length = vasprintf(&command, format, arguments);
    va_end(arguments);
    require(length >= 0);
    FILE *const out = tmpfile();
    FILE *const err = tmpfile();
    require(out != NULL && err != NULL);
    const pid_t child = fork();
    require(child >= 0);
    if (child == 0) {
        dup2(fileno(out), STDOUT_FILENO);
        dup2(fileno(err), STDERR_FILENO);
        execlp("bash", "bash", "-o", "pipefail", "-c",
               "PATH=${GLCP%/*}:$PATH; exec </dev/null; eval \"$1\"", "bash", command, NULL);
        _exit(127);
    }
    int status = 0;
    require(waitpid(child, &status, 0) == child);
    free(command);
    free(last_out);
    free(last_err);
    last_out = drain(out, NULL);
    last_err = drain(err, NULL);
    return (struct outcome){WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
                            last_out, last_err};
}

struct outcome check_status(const char *file, int line, int wanted, struct outcome outcome)
{
    if (outcome.status != wanted)
        stop_test(file, line, "exit status %d, not %d\n%s%s", outcome.status, wanted, outcome.out,
                  outcome.err);
    return outcome;
}
