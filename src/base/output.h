/* A buffered output that replaces its file atomically, or not at all.
 *
 * Errors are sticky: write freely, and learn the outcome from output_commit. */
#ifndef GLCP_BASE_OUTPUT_H
#define GLCP_BASE_OUTPUT_H

#include "base/context.h"

enum { OUTPUT_BUFFER = 1 << 17 };

/* To fail, it leaves an error in the output's context and returns false. */
typedef bool text_taker(void *user, const char *data, size_t size);

/* All zero is a closed output, which output_discard accepts. */
struct output {
    struct context *ctx;
    char *path;      /* as the user gave it */
    char *target;    /* the file to replace; NULL for standard output, pipes and devices */
    char *temporary; /* the name that the data has until then; NULL while it has none */
    char *buffer;
    size_t used;
    int descriptor;
    bool owns_descriptor;
    bool failed;
    bool durable;     /* set it to have the data reach the disk before it takes the name */
    text_taker *take; /* if not NULL, it gets the data in place of a file */
    void *user;
};

/* The open descriptor that a path stands for, or -1: NULL and "-" are standard output, and there
 * are /dev/stderr, /dev/fd/N and their like. These are written to as they are, never replaced. */
int named_descriptor(const char *path);

/* On failure the output is closed. */
bool output_open(struct context *ctx, const char *path, struct output *out);

/* An output that hands its buffer to `take` whenever that is flushed. Discard it at the end. */
bool output_divert(struct context *ctx, text_taker *take, void *user, struct output *out);

/* Announces the final size, so that a full disk shows at once and the blocks are laid in one go. */
void output_expect(struct output *out, uint64_t bytes);

void output_bytes(struct output *out, const void *data, size_t size);
void output_text(struct output *out, const char *text);
void output_format(struct output *out, const char *format, ...) PRINTF_LIKE(2, 3);
void output_number(struct output *out, uint64_t value);

/* Writes the buffer out. */
bool output_flush(struct output *out);

/* Room for up to OUTPUT_BUFFER bytes; add what was filled to `used`. */
static inline char *output_room(struct output *out, size_t size)
{
    if (OUTPUT_BUFFER - out->used < size)
        output_flush(out);
    return out->buffer + out->used;
}

static inline void output_char(struct output *out, char c)
{
    *output_room(out, 1) = c;
    out->used++;
}

/* Does all of a commit that can run out of memory or disk. Nothing may be written afterwards.
 * Prepare each of several outputs before committing any of them. */
bool output_prepare(struct output *out);

/* Both close the output. Commit gives the data its name; discard leaves the old file as it was. */
bool output_commit(struct output *out);
void output_discard(struct output *out);

/* Commits if `ok`, else discards. True if committed. */
bool output_close(struct output *out, bool ok);

/* Adds `size` bytes to the end of a file, created if need be: all of them or none. */
bool append_to_file(struct context *ctx, const char *path, const void *data, size_t size);

#endif
