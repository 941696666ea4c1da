#include "formats/indexes/signatures.h"

#include "base/text_reader.h"

enum { LONGEST_NAME = 40 };

/* A length in `width` bytes, and that many printable ones. Empty if there is none. */
static struct span take_string(struct span *rest, size_t width)
{
    uint64_t length = 0;
    if (rest->length >= width)
        memcpy(&length, rest->text, width);
    if (length == 0 || length > LONGEST_NAME || length > rest->length - width)
        return span_of("");
    const struct span string = {rest->text + width, length};
    for (size_t i = 0; i < length; i++)
        if (string.text[i] <= ' ' || string.text[i] > '~')
            return span_of("");
    *rest = span_after(*rest, width + length);
    return string;
}

static bool is_version(struct span text)
{
    return text.length > 1 && text.text[0] == 'v' && is_digit(text.text[1]);
}

struct sbwt_kind sbwt_kind_of(const struct input *input)
{
    const struct span head = {(const char *)input->head, input->head_size};
    struct span rest = head;
    char room[INPUT_HEAD];
    const struct span text = text_preview(input, room);
    if (span_starts_with(text, "version: v") &&
        memmem(text.text, text.length, "number_of_sets:", 15) != NULL)
        return (struct sbwt_kind){SBWT_ASCII, span_of(""), span_of(""), 0};
    struct sbwt_kind kind = {SBWT_BINARY, span_of(""), take_string(&rest, sizeof(uint64_t)), 0};
    if (!is_version(kind.version)) {
        kind.variant = kind.version;
        kind.version = take_string(&rest, sizeof(uint64_t));
    }
    if (!is_version(kind.version)) {
        kind.version = take_string(&rest, 1);
        kind.writer = span_starts_with(kind.version, "sbwtfile-") ? SBWT_RUST : NO_SBWT;
    }
    kind.size = head.length - rest.length;
    return kind;
}

/* The row of the text itself, and the running counts of the four bases. */
static bool is_bwa(const struct input *input)
{
    uint64_t header[5];
    if (input->head_size <= sizeof header)
        return false;
    memcpy(header, input->head, sizeof header);
    return header[0] > 0 && header[0] <= header[4] && header[1] <= header[2] &&
           header[2] <= header[3] && header[3] <= header[4] && header[4] < (uint64_t)1 << 40;
}

const char *foreign_bwt(const struct input *input)
{
    const struct span head = {(const char *)input->head, input->head_size};
    if (span_starts_with(head, "RLD\3"))
        return "ropebwt's FMD; `ropebwt3 build -i FILE` prints it as a plain BWT";
    if (span_starts_with(head, "RB\2"))
        return "ropebwt's FMR; `ropebwt3 build -i FILE` prints it as a plain BWT";
    return is_bwa(input) ? "BWA's packed index, not a plain BWT; give its FASTA file with --classic"
                         : NULL;
}
