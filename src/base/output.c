#include "base/output.h"

#include "base/memory.h"
#include "base/path.h"
#include "base/text.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

enum { NAME_ATTEMPTS = 1000, LINK_DEPTH = 40 };

static bool broke(struct output *out, int number, const char *action)
{
    out->failed = true;
    return fail_system(out->ctx, number, action, out->path);
}

/* Gives 0 or an errno. A signal ends a wait for a full pipe, so a cancellation is noticed. */
static int write_all(struct context *ctx, int descriptor, const char *data, size_t size)
{
    while (size > 0) {
        if (!may_go_on(ctx))
            return EINTR;
        const ssize_t written = write(descriptor, data, size);
        if (written < 0 && errno != EINTR)
            return errno;
        if (written > 0) {
            data += written;
            size -= (size_t)written;
        }
    }
    return 0;
}

/* A symbolic link is written through, not replaced, even when its file is yet to be made. */
static bool find_target(struct output *out)
{
    out->target = copy_text(out->ctx, out->path);
    for (uint32_t depth = 0; out->target != NULL; depth++) {
        char link[PATH_MAX];
        const ssize_t length = readlink(out->target, link, sizeof link - 1);
        if (length < 0)
            return true;
        if (depth == LINK_DEPTH)
            return broke(out, ELOOP, "write");
        link[length] = '\0';
        const int kept = link[0] == '/' ? 0 : folder_length(out->target);
        char *const next = format_text(out->ctx, "%.*s%s", kept, out->target, link);
        release(out->ctx, out->target);
        out->target = next;
    }
    return false;
}

/* Puts the data under a fresh name beside the target: links the open file, or creates one. */
static bool name_temporary(struct output *out)
{
    char open_file[40];
    snprintf(open_file, sizeof open_file, "/proc/self/fd/%d", out->descriptor);
    int number = EEXIST;
    for (uint32_t attempt = 0; number == EEXIST && attempt < NAME_ATTEMPTS; attempt++) {
        char *const name = format_text(out->ctx, "%.*s.glcp-%ld-%u.tmp", folder_length(out->target),
                                       out->target, (long)getpid(), attempt);
        if (name == NULL)
            return false;
        const int result = out->descriptor >= 0
                               ? linkat(AT_FDCWD, open_file, AT_FDCWD, name, AT_SYMLINK_FOLLOW)
                               : open(name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (result >= 0) {
            if (out->descriptor < 0)
                out->descriptor = result;
            out->temporary = name;
            return true;
        }
        number = errno;
        release(out->ctx, name);
    }
    return broke(out, number, "write");
}

/* Where the file system allows it the data has no name at first, so a kill leaves nothing. */
static bool open_replacement(struct output *out)
{
    if (!find_target(out))
        return false;
    char *const folder = format_text(out->ctx, "%.*s.", folder_length(out->target), out->target);
    if (folder == NULL)
        return false;
    if (access("/proc/self/fd", X_OK) == 0)
        out->descriptor = open(folder, O_WRONLY | O_TMPFILE | O_CLOEXEC, 0666);
    release(out->ctx, folder);
    return out->descriptor >= 0 || name_temporary(out);
}

int named_descriptor(const char *path)
{
    static const char *const folders[] = {"/dev/fd/", "/proc/self/fd/"};
    if (path == NULL || strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0)
        return STDOUT_FILENO;
    for (size_t i = 0; i < COUNT_OF(folders); i++) {
        const size_t length = strlen(folders[i]);
        uint64_t number;
        if (strncmp(path, folders[i], length) == 0 &&
            parse_decimal(path + length, strlen(path + length), &number) && number <= INT_MAX)
            return (int)number;
    }
    return strcmp(path, "/dev/stderr") == 0 ? STDERR_FILENO : -1;
}

static bool open_path(struct output *out)
{
    struct stat old;
    const bool exists = stat(out->path, &old) == 0;
    if (exists && !S_ISREG(old.st_mode)) {
        out->descriptor = open(out->path, O_WRONLY | O_CLOEXEC);
        return out->descriptor >= 0 || broke(out, errno, "write");
    }
    if (exists && access(out->path, W_OK) != 0)
        return broke(out, errno, "write");
    if (!open_replacement(out))
        return false;
    if (exists)
        fchmod(out->descriptor, old.st_mode & 0777);
    return true;
}

bool output_open(struct context *ctx, const char *path, struct output *out)
{
    const int descriptor = named_descriptor(path);
    *out = (struct output){.ctx = ctx, .descriptor = descriptor, .owns_descriptor = descriptor < 0};
    out->path = copy_text(ctx, descriptor == STDOUT_FILENO ? "standard output" : path);
    if (out->path != NULL && ALLOCATE(ctx, out->buffer, OUTPUT_BUFFER) &&
        (descriptor >= 0 || open_path(out)))
        return true;
    output_discard(out);
    return false;
}

bool output_divert(struct context *ctx, text_taker *take, void *user, struct output *out)
{
    *out = (struct output){.ctx = ctx, .descriptor = -1, .take = take, .user = user};
    return ALLOCATE(ctx, out->buffer, OUTPUT_BUFFER);
}

void output_expect(struct output *out, uint64_t bytes)
{
    if (out->target != NULL && bytes > OUTPUT_BUFFER &&
        fallocate(out->descriptor, FALLOC_FL_KEEP_SIZE, 0, (off_t)bytes) != 0 &&
        (errno == ENOSPC || errno == EDQUOT))
        broke(out, errno, "write");
}

static void write_through(struct output *out, const char *data, size_t size)
{
    out->failed = out->failed || !may_go_on(out->ctx);
    if (out->take != NULL) {
        out->failed = out->failed || !out->take(out->user, data, size);
        return;
    }
    const int number = out->failed ? 0 : write_all(out->ctx, out->descriptor, data, size);
    if (number != 0)
        broke(out, number, "write");
}

bool output_flush(struct output *out)
{
    write_through(out, out->buffer, out->used);
    out->used = 0;
    return !out->failed;
}

void output_bytes(struct output *out, const void *data, size_t size)
{
    if (size >= OUTPUT_BUFFER) {
        output_flush(out);
        write_through(out, data, size);
    } else if (size > 0) {
        memcpy(output_room(out, size), data, size);
        out->used += size;
    }
}

void output_text(struct output *out, const char *text)
{
    output_bytes(out, text, strlen(text));
}

void output_format(struct output *out, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const size_t size = (size_t)vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    const bool fits = size < OUTPUT_BUFFER;
    char *const text = fits ? output_room(out, size + 1) : allocate(out->ctx, size + 1, 1);
    if (text == NULL) {
        out->failed = true;
        return;
    }
    va_start(arguments, format);
    vsnprintf(text, size + 1, format, arguments);
    va_end(arguments);
    if (fits) {
        out->used += size;
    } else {
        output_bytes(out, text, size);
        release(out->ctx, text);
    }
}

void output_number(struct output *out, uint64_t value)
{
    const size_t length = format_decimal(output_room(out, DECIMAL_ROOM), value);
    out->used += length;
}

bool output_prepare(struct output *out)
{
    if (!output_flush(out))
        return false;
    if (out->target == NULL || !out->owns_descriptor)
        return true;
    if (out->durable && fsync(out->descriptor) != 0)
        return broke(out, errno, "write");
    if (out->temporary == NULL && !name_temporary(out))
        return false;
    /* A network file system may report a full disk only now. */
    out->owns_descriptor = false;
    return close(out->descriptor) == 0 || broke(out, errno, "write");
}

static bool take_name(struct output *out)
{
    if (rename(out->temporary, out->target) != 0)
        return broke(out, errno, "replace");
    RELEASE(out->ctx, out->temporary);
    return true;
}

bool output_commit(struct output *out)
{
    const bool ok = output_prepare(out) && (out->target == NULL || take_name(out));
    output_discard(out);
    return ok;
}

void output_discard(struct output *out)
{
    if (out->ctx == NULL)
        return;
    if (out->owns_descriptor && out->descriptor >= 0)
        close(out->descriptor);
    if (out->temporary != NULL)
        unlink(out->temporary);
    release(out->ctx, out->path);
    release(out->ctx, out->target);
    release(out->ctx, out->temporary);
    release(out->ctx, out->buffer);
    *out = (struct output){0};
}

bool output_close(struct output *out, bool ok)
{
    if (ok)
        return output_commit(out);
    output_discard(out);
    return false;
}

bool append_to_file(struct context *ctx, const char *path, const void *data, size_t size)
{
    const int descriptor = named_descriptor(path) >= 0
                               ? dup(named_descriptor(path))
                               : open(path, O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0666);
    if (descriptor < 0)
        return fail_system(ctx, errno, "write", path);
    struct stat old;
    const bool regular = fstat(descriptor, &old) == 0 && S_ISREG(old.st_mode);
    /* Under the lock, taking a partial line back cannot cut off another process's line. */
    if (regular && flock(descriptor, LOCK_EX) == 0)
        fstat(descriptor, &old);
    int number = write_all(ctx, descriptor, data, size);
    if (number != 0 && regular && ftruncate(descriptor, old.st_size) != 0)
        number = errno;
    if (close(descriptor) != 0 && number == 0)
        number = errno;
    return number == 0 || fail_system(ctx, number, "write", path);
}
