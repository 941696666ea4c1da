/* The bytes of a file or of standard input, unpacked on the way if they are gzip or bgzip.
 *
 * Errors are sticky and name the file: after one, reads give nothing and `failed` is set. */
#ifndef GLCP_BASE_INPUT_H
#define GLCP_BASE_INPUT_H

#include "base/context.h"

enum { INPUT_HEAD = 1 << 14 };

/* All zero is a closed input, which input_close accepts. */
struct input {
    struct context *ctx;
    const char *name; /* the caller's path, or "standard input" */
    uint8_t *head;    /* the first INPUT_HEAD bytes, or all there are: for a look before reading */
    size_t head_size;
    size_t head_used;
    struct gunzip *gunzip; /* NULL unless the file is compressed */
    uint64_t file_size;    /* as stored; 0 where it is not known */
    uint64_t file_used;
    int descriptor;
    bool owns_descriptor;
    bool at_end;
    bool failed;
};

bool is_standard_input(const char *path);

/* `path` must outlive the input. On failure the input is closed. */
bool input_open(struct context *ctx, const char *path, struct input *in);
/* The same, but bytes that look like gzip are taken as they are. */
bool input_open_raw(struct context *ctx, const char *path, struct input *in);

/* Gives the number of bytes read, which is short of `size` only at the end or on an error. */
size_t input_read(struct input *in, void *data, size_t size);

/* Reads up to `most` bytes into a new block, which grows only as they arrive or as the file's size
 * bears them out. It has `spare` zeros after them. NULL on an error. */
void *input_load(struct input *in, uint64_t most, size_t spare, uint64_t *size);

/* How many bytes the input holds in all, if that is known without reading them; else 0. */
static inline uint64_t input_size(const struct input *in)
{
    return in->gunzip == NULL ? in->file_size : 0;
}

void input_close(struct input *in);

#endif
