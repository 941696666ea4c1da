#include "base/text_file.h"

#include "base/memory.h"
#include "base/text_reader.h"

static bool gather(struct text_reader *reader, size_t limit, char **text, size_t *size)
{
    do {
        const size_t more = (size_t)(reader->end - reader->at);
        if (more > limit - *size)
            return fail(reader->ctx, GLCP_ERROR_LIMIT, "%s: larger than the limit of %zu bytes",
                        reader->input->name, limit);
        if (!RESERVE(reader->ctx, *text, *size + more + 1))
            return false;
        memcpy(*text + *size, reader->at, more);
        *size += more;
        for (; reader->at < reader->end; reader->at++)
            reader->lines += *reader->at == '\n';
    } while (text_refill(reader));
    return !reader->failed;
}

bool read_text_file(struct context *ctx, const char *path, size_t limit, char **text, size_t *size)
{
    *text = NULL;
    *size = 0;
    struct input input;
    struct text_reader reader = {0};
    const bool ok = input_open(ctx, path, &input) && text_open(&input, NULL, &reader) &&
                    gather(&reader, limit, text, size);
    text_close(&reader);
    input_close(&input);
    if (!ok)
        RELEASE(ctx, *text);
    return ok;
}
