#include "base/text_reader.h"

#include "base/memory.h"
#include "base/text.h"

#include <errno.h>
#include <iconv.h>
#include <inttypes.h>

struct decoder {
    iconv_t converter;
    const char *encoding;
    size_t held;
    char bytes[TEXT_CHUNK / 4];
};

/* An encoding that a file's start shows: by its mark, or by the zeros of two ASCII characters. */
struct marked_encoding {
    const char *name;
    const char *mark;
    size_t width;
    uint32_t zeros; /* a bit for each of the first four bytes */
};

static const struct marked_encoding marked_encodings[] = {
    {"UTF-32LE", "\xff\xfe\0\0", 4, 0xe},
    {"UTF-32BE", "\0\0\xfe\xff", 4, 0x7},
    {"UTF-16LE", "\xff\xfe", 2, 0xa},
    {"UTF-16BE", "\xfe\xff", 2, 0x5},
};

static const struct marked_encoding *wide_encoding(const struct input *input)
{
    uint32_t zeros = 0;
    for (size_t i = 0; i < 4 && input->head_size >= 4; i++)
        zeros |= (uint32_t)(input->head[i] == 0) << i;
    for (size_t i = 0; i < COUNT_OF(marked_encodings); i++) {
        const struct marked_encoding *const encoding = &marked_encodings[i];
        if (zeros == encoding->zeros || (input->head_size >= encoding->width &&
                                         memcmp(input->head, encoding->mark, encoding->width) == 0))
            return encoding;
    }
    return NULL;
}

static struct span head_of(const struct input *input)
{
    return (struct span){(const char *)input->head, input->head_size};
}

static struct span without_mark(struct span text)
{
    while (text.length > 0 && text.text[0] == BYTE_ORDER_MARK[0] &&
           span_starts_with(text, BYTE_ORDER_MARK))
        text = span_after(text, strlen(BYTE_ORDER_MARK));
    return text;
}

struct span text_preview(const struct input *input, char *room)
{
    const struct marked_encoding *const wide = wide_encoding(input);
    struct span head = without_mark(head_of(input));
    if (wide != NULL && memcmp(head.text, wide->mark, wide->width) == 0)
        head = span_after(head, wide->width);
    size_t length = 0;
    for (size_t i = 0; i < head.length; i++)
        if (head.text[i] != '\0' || wide == NULL)
            room[length++] = (char)(head.text[i] == '\r' ? '\n' : head.text[i]);
    return (struct span){room, length};
}

static bool start_decoder(struct text_reader *reader, const char *encoding)
{
    if (!ALLOCATE(reader->ctx, reader->decoder, 1))
        return false;
    reader->decoder->encoding = encoding;
    reader->decoder->converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)reader->decoder->converter != -1)
        return true;
    const int number = errno;
    RELEASE(reader->ctx, reader->decoder);
    if (number != EINVAL)
        return fail_system(reader->ctx, number, "decode", reader->input->name);
    return fail(reader->ctx, GLCP_ERROR_ARGUMENT,
                "unknown encoding '%.100s' (try latin1 or windows-1252; iconv -l lists all)",
                encoding);
}

bool text_open(struct input *input, const char *encoding, struct text_reader *reader)
{
    *reader = (struct text_reader){.ctx = input->ctx, .input = input};
    const struct marked_encoding *const wide = wide_encoding(input);
    if (wide != NULL)
        encoding = wide->name;
    else if (span_starts_with(head_of(input), BYTE_ORDER_MARK))
        encoding = NULL;
    if ((encoding != NULL && !start_decoder(reader, encoding)) ||
        (!text_refill(reader) && reader->failed))
        return false;
    const struct span window = span_between(reader->at, reader->end);
    reader->at += window.length - without_mark(window).length;
    return true;
}

void text_close(struct text_reader *reader)
{
    if (reader->decoder != NULL)
        iconv_close(reader->decoder->converter);
    release(reader->ctx, reader->decoder);
    release(reader->ctx, reader->buffer);
    *reader = (struct text_reader){0};
}

bool text_locate_error(struct text_reader *reader, uint64_t line)
{
    if (!reader->failed)
        locate_error(reader->ctx, "%s:%" PRIu64, reader->input->name, line);
    reader->failed = true;
    return false;
}

static uint64_t line_at(const struct text_reader *reader, const char *place)
{
    uint64_t line = reader->lines + 1;
    for (const char *c = reader->at; c < place; c++)
        line += *c == '\n';
    return line;
}

/* Adds up to TEXT_CHUNK bytes after the window and gives their number, 0 only at the end. `valid`
 * is cleared if the bytes after them are not of the encoding. */
static size_t decode(struct text_reader *reader, bool *valid)
{
    struct decoder *const decoder = reader->decoder;
    char *out = reader->end;
    for (size_t got = 1; out == reader->end && got > 0 && *valid;) {
        got = input_read(reader->input, decoder->bytes + decoder->held,
                         sizeof decoder->bytes - decoder->held);
        decoder->held += got;
        char *in = decoder->bytes;
        size_t room = TEXT_CHUNK;
        if (iconv(decoder->converter, &in, &decoder->held, &out, &room) == (size_t)-1)
            *valid = errno == E2BIG || (errno == EINVAL && got > 0);
        memmove(decoder->bytes, in, decoder->held);
    }
    return (size_t)(out - reader->end);
}

/* Takes `size` new bytes into the window, with '\n' for each CR LF and each lone CR. */
static void unify_line_ends(struct text_reader *reader, size_t size)
{
    struct span rest = {reader->end, size};
    while (rest.length > 0) {
        if (reader->after_return && rest.text[0] == '\n')
            rest = span_after(rest, 1);
        const size_t before = rest.length;
        const struct span part = span_cut(&rest, '\r');
        if (part.text != reader->end)
            memmove(reader->end, part.text, part.length);
        reader->end += part.length;
        reader->after_return = part.length < before;
        if (reader->after_return)
            *reader->end++ = '\n';
    }
}

/* Moves the window to the start of a buffer with room for a chunk after it. */
static bool make_room(struct text_reader *reader)
{
    const size_t kept = (size_t)(reader->end - reader->at);
    if (reader->at != reader->buffer)
        memmove(reader->buffer, reader->at, kept);
    const bool ok = RESERVE(reader->ctx, reader->buffer, kept + TEXT_CHUNK + TEXT_PADDING);
    if (reader->buffer != NULL) {
        reader->at = reader->buffer;
        reader->end = reader->buffer + kept;
    }
    return ok;
}

static bool add_chunk(struct text_reader *reader)
{
    char *const start = reader->end;
    bool valid = true;
    const size_t size = reader->decoder != NULL ? decode(reader, &valid)
                                                : input_read(reader->input, start, TEXT_CHUNK);
    if (reader->input->failed)
        return false;
    unify_line_ends(reader, size);
    const char *const zero = memchr(start, '\0', (size_t)(reader->end - start));
    if (zero != NULL || !valid) {
        if (zero != NULL)
            set_error(reader->ctx, GLCP_ERROR_INPUT, "a NUL byte: this is not a text file");
        else
            set_error(reader->ctx, GLCP_ERROR_INPUT,
                      "the text is not valid %.100s, or is cut short", reader->decoder->encoding);
        return text_locate_error(reader, line_at(reader, zero != NULL ? zero : reader->end));
    }
    reader->ended = size == 0;
    if (reader->ended && reader->line_open)
        *reader->end++ = '\n';
    if (reader->end > start)
        reader->line_open = reader->end[-1] != '\n';
    reader->size += (uint64_t)(reader->end - start);
    return true;
}

bool text_refill(struct text_reader *reader)
{
    const ptrdiff_t kept = reader->end - reader->at;
    while (!reader->ended && !reader->failed && reader->end - reader->at == kept)
        reader->failed = !make_room(reader) || !add_chunk(reader);
    if (reader->failed) {
        reader->ended = true;
        reader->end = reader->at;
    }
    if (reader->buffer != NULL)
        memset(reader->end, 0, TEXT_PADDING);
    return reader->end - reader->at > kept;
}

bool text_next_piece(struct text_reader *reader, struct span *piece, bool *ends_line)
{
    char *stop = NULL;
    for (size_t seen = 0;;) {
        const size_t size = (size_t)(reader->end - reader->at);
        stop = memchr(reader->at + seen, '\n', size - seen);
        if (stop != NULL || size > MAX_LINE_LENGTH)
            break;
        seen = size;
        if (!text_refill(reader))
            return false;
    }
    *ends_line = stop != NULL;
    /* Files that were joined with cat have marks at the starts of later lines too. */
    *piece = without_mark(span_between(reader->at, *ends_line ? stop : reader->end));
    reader->at = *ends_line ? stop + 1 : reader->end;
    reader->lines += *ends_line;
    return true;
}

bool text_next_line(struct text_reader *reader, struct span *line)
{
    bool whole = false;
    if (!text_next_piece(reader, line, &whole))
        return false;
    if (whole && line->length <= MAX_LINE_LENGTH)
        return true;
    set_error(reader->ctx, GLCP_ERROR_LIMIT, "the line is longer than the limit of %d bytes",
              MAX_LINE_LENGTH);
    return text_locate_error(reader, reader->lines + !whole);
}

bool is_utf8(struct span text)
{
    uint32_t code = 0;
    for (size_t i = 0, length = 0; i < text.length; i += length) {
        length = (uint8_t)text.text[i] < 0x80 ? 1 : decode_utf8(span_after(text, i), &code);
        if (length == 0)
            return false;
    }
    return true;
}
