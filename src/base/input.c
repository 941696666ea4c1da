#include "base/input.h"

#include "base/memory.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

enum { PACKED_BUFFER = 1 << 16, LONGEST_READ = 1 << 24, GZIP_ONLY = 16, GZIP_MAGIC = 0x1f };

struct gunzip {
    z_stream stream;
    bool in_member;
    bool in_block; /* the latest member is a bgzip block: then the last one must be empty */
    gz_header header;
    uint8_t extra[2];
    uint8_t packed[PACKED_BUFFER];
};

bool is_standard_input(const char *path)
{
    return strcmp(path, "-") == 0;
}

/* A pipe may stall for ever, and a thread that waits in `read` cannot be cancelled. */
static bool await_data(struct input *in)
{
    enum { PATIENCE_MS = 20 };
    struct pollfd wanted = {in->descriptor, .events = POLLIN};
    while (in->ctx->progress != NULL && in->file_size == 0 && !in->failed) {
        const int ready = poll(&wanted, 1, PATIENCE_MS);
        if (ready > 0 || (ready < 0 && errno != EINTR))
            break;
        in->failed = !may_go_on(in->ctx);
    }
    return !in->failed;
}

static size_t read_stored(struct input *in, uint8_t *data, size_t size)
{
    size_t done = 0;
    while (done < size && !in->at_end && await_data(in)) {
        const size_t wanted = size - done < LONGEST_READ ? size - done : LONGEST_READ;
        const ssize_t got = read(in->descriptor, data + done, wanted);
        if (got < 0 && errno != EINTR) {
            set_system_error(in->ctx, errno, "read", in->name);
            in->failed = true;
        }
        in->at_end = got == 0;
        if (got > 0) {
            done += (size_t)got;
            in->file_used += (uint64_t)got;
        }
        in->failed |= !report_progress(in->ctx, "read", in->file_used, in->file_size);
    }
    return done;
}

static void *zlib_allocate(void *ctx, unsigned count, unsigned size)
{
    return allocate(ctx, count, size);
}

static void zlib_release(void *ctx, void *block)
{
    release(ctx, block);
}

/* An allocation that failed has set its own error, which stands. */
static bool gzip_broke(struct input *in, const char *state, const char *cause)
{
    in->failed = true;
    return fail(in->ctx, GLCP_ERROR_INPUT, "%s: the gzip data is %s: %s", in->name, state,
                cause != NULL ? cause : "unreadable");
}

/* False at the end of the file, which is an error unless the data may end there. */
static bool fetch_packed(struct input *in)
{
    struct gunzip *const gunzip = in->gunzip;
    gunzip->stream.next_in = gunzip->packed;
    gunzip->stream.avail_in = (unsigned)read_stored(in, gunzip->packed, PACKED_BUFFER);
    if (gunzip->stream.avail_in > 0)
        return true;
    if (gunzip->in_member)
        return gzip_broke(in, "truncated", "it ends before its checksum");
    if (gunzip->in_block && gunzip->stream.total_out > 0)
        return gzip_broke(in, "truncated", "the empty block that ends a bgzip file is missing");
    return false;
}

/* Between members there may be zeros, as tape archivers pad them, and nothing else. */
static void start_member(struct input *in)
{
    struct gunzip *const gunzip = in->gunzip;
    z_stream *const stream = &gunzip->stream;
    if (*stream->next_in == 0) {
        stream->next_in++;
        stream->avail_in--;
    } else if (*stream->next_in != GZIP_MAGIC) {
        gzip_broke(in, "damaged", "other bytes follow its end");
    } else {
        memset(gunzip->extra, 0, sizeof gunzip->extra);
        gunzip->header = (gz_header){.extra = gunzip->extra, .extra_max = sizeof gunzip->extra};
        inflateReset(stream);
        inflateGetHeader(stream, &gunzip->header);
        gunzip->in_member = true;
    }
}

static size_t read_unpacked(struct input *in, uint8_t *data, size_t size)
{
    struct gunzip *const gunzip = in->gunzip;
    z_stream *const stream = &gunzip->stream;
    size_t done = 0;
    while (done < size && !in->failed && (stream->avail_in > 0 || fetch_packed(in))) {
        if (!gunzip->in_member) {
            start_member(in);
            continue;
        }
        stream->next_out = data + done;
        stream->avail_out = (unsigned)(size - done < LONGEST_READ ? size - done : LONGEST_READ);
        const int result = inflate(stream, Z_NO_FLUSH);
        done = (size_t)(stream->next_out - data);
        if (result == Z_STREAM_END) {
            gunzip->in_member = false;
            gunzip->in_block = memcmp(gunzip->extra, "BC", 2) == 0;
        } else if (result != Z_OK) {
            gzip_broke(in, "damaged", stream->msg);
        }
    }
    return done;
}

/* Hands the head over to zlib, and fills it anew with what it stands for. */
static bool start_gunzip(struct input *in)
{
    if (!ALLOCATE(in->ctx, in->gunzip, 1))
        return false;
    memcpy(in->gunzip->packed, in->head, in->head_size);
    in->gunzip->stream = (z_stream){.next_in = in->gunzip->packed,
                                    .avail_in = (unsigned)in->head_size,
                                    .zalloc = zlib_allocate,
                                    .zfree = zlib_release,
                                    .opaque = in->ctx};
    if (inflateInit2(&in->gunzip->stream, MAX_WBITS + GZIP_ONLY) != Z_OK)
        return gzip_broke(in, "unreadable", "zlib does not start");
    in->head_size = read_unpacked(in, in->head, INPUT_HEAD);
    return !in->failed;
}

static bool start_reading(struct input *in)
{
    struct stat status;
    if (in->descriptor < 0 || fstat(in->descriptor, &status) != 0)
        return fail_system(in->ctx, errno, "open", in->name);
    if (S_ISREG(status.st_mode)) {
        const off_t start = lseek(in->descriptor, 0, SEEK_CUR);
        if (start >= 0 && start < status.st_size)
            in->file_size = (uint64_t)(status.st_size - start);
    }
    if (!ALLOCATE(in->ctx, in->head, INPUT_HEAD))
        return false;
    in->head_size = read_stored(in, in->head, INPUT_HEAD);
    return !in->failed;
}

bool input_open_raw(struct context *ctx, const char *path, struct input *in)
{
    const bool standard = is_standard_input(path);
    *in = (struct input){.ctx = ctx,
                         .name = standard ? "standard input" : path,
                         .descriptor = standard ? STDIN_FILENO : open(path, O_RDONLY | O_CLOEXEC),
                         .owns_descriptor = !standard};
    if (start_reading(in))
        return true;
    input_close(in);
    return false;
}

bool input_open(struct context *ctx, const char *path, struct input *in)
{
    if (!input_open_raw(ctx, path, in))
        return false;
    if (in->head_size < 2 || memcmp(in->head, "\x1f\x8b", 2) != 0 || start_gunzip(in))
        return true;
    input_close(in);
    return false;
}

size_t input_read(struct input *in, void *data, size_t size)
{
    const size_t held = in->head_size - in->head_used;
    const size_t done = held < size ? held : size;
    memcpy(data, in->head + in->head_used, done);
    in->head_used += done;
    uint8_t *const rest = (uint8_t *)data + done;
    return done + (in->gunzip != NULL ? read_unpacked(in, rest, size - done)
                                      : read_stored(in, rest, size - done));
}

void input_close(struct input *in)
{
    if (in->ctx == NULL)
        return;
    if (in->owns_descriptor && in->descriptor >= 0)
        close(in->descriptor);
    if (in->gunzip != NULL)
        inflateEnd(&in->gunzip->stream);
    release(in->ctx, in->gunzip);
    release(in->ctx, in->head);
    *in = (struct input){0};
}

void *input_load(struct input *in, uint64_t most, size_t spare, uint64_t *size)
{
    char *block = NULL;
    *size = 0;
    for (uint64_t room = input_size(in) + INPUT_HEAD; block == NULL || *size < most; room *= 2) {
        room = room < most ? room : most;
        if (!RESIZE(in->ctx, block, room + spare)) {
            release(in->ctx, block);
            return NULL;
        }
        *size += input_read(in, block + *size, room - *size);
        if (*size < room)
            break;
    }
    if (in->failed)
        RELEASE(in->ctx, block);
    return block;
}
