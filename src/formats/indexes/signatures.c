#include "formats/indexes/signatures.h"

#include "base/text_reader.h"
#include "succinct/bits.h"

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

/* The number of `width` bytes at this offset; all ones if the file ends before it does. */
static uint64_t number_at(const struct input *input, size_t offset, size_t width)
{
    uint64_t number = 0;
    if (offset + width > input->head_size)
        return UINT64_MAX;
    memcpy(&number, input->head + offset, width);
    return number;
}

static bool is_within(uint64_t number, uint64_t least, uint64_t most)
{
    return least <= number && number <= most;
}

#define MOST_ROWS ((uint64_t)1 << 40)

/* Running counts of the four bases, each in eight bytes. Gives the last, or 0. */
static uint64_t total_of_bases(const struct input *input, size_t offset)
{
    uint64_t total = 0;
    for (size_t base = 0; base < 4; base++) {
        const uint64_t count = number_at(input, offset + 8 * base, 8);
        if (!is_within(count, total, MOST_ROWS))
            return 0;
        total = count;
    }
    return total;
}

/* The row of the text itself, and the counts. A base takes two bits or more. */
static bool is_bwa(const struct input *input)
{
    const uint64_t bases = total_of_bases(input, 8);
    return input->head_size > 40 && is_within(number_at(input, 0, 8), 1, bases) &&
           (input_size(input) == 0 || input_size(input) >= bases / 4);
}

/* The number of rows, a zero, and the counts. */
static bool is_bwa_mem2(const struct input *input)
{
    const uint64_t bases = total_of_bases(input, 16);
    return bases > 0 && number_at(input, 0, 8) == bases + 1 && number_at(input, 8, 8) == 0;
}

/* Two bytes of magic, and the numbers of strings, symbols and runs. */
static bool is_sga(const struct input *input)
{
    const uint64_t symbols = number_at(input, 10, 8);
    return number_at(input, 0, 2) == 0xcaca && symbols <= MOST_ROWS &&
           number_at(input, 2, 8) <= symbols && number_at(input, 18, 8) <= symbols;
}

/* A 1, lengths up to `offset`, the logarithm of a line's size, and the lines to a side. */
static bool has_bowtie_header(const struct input *input, size_t offset, uint64_t lines)
{
    return number_at(input, 0, 4) == 1 && is_within(number_at(input, offset, 4), 5, 10) &&
           number_at(input, offset + 4, 4) == lines && number_at(input, offset + 8, 4) < 64 &&
           is_within(number_at(input, offset + 12, 4), 1, 16);
}

/* In the header of a large index, a length has eight bytes. */
static bool is_bowtie(const struct input *input)
{
    return has_bowtie_header(input, 8, 1) || has_bowtie_header(input, 12, 1);
}

static bool is_bowtie_2(const struct input *input)
{
    return has_bowtie_header(input, 8, 2) || has_bowtie_header(input, 12, 2);
}

/* A version and three lengths come first. */
static bool is_hisat2(const struct input *input)
{
    return has_bowtie_header(input, 20, 2) || has_bowtie_header(input, 32, 2);
}

/* The bytes that a run's symbol takes, and those of its length. */
static bool is_grlbwt(const struct input *input)
{
    return is_within(number_at(input, 0, 8), 1, 8) && is_within(number_at(input, 8, 8), 1, 8);
}

/* The number of bits, perhaps their width, and the words that they fill. */
static bool is_sdsl(const struct input *input)
{
    const uint64_t bits = number_at(input, 0, 8);
    return is_within(bits, 8, 8 * MOST_ROWS) &&
           is_within(input_size(input) - (bits + 63) / 64 * 8, 8, 9);
}

/* NumPy's file of an array of bytes. */
static bool is_msbwt(const struct input *input)
{
    const struct span head = {(const char *)input->head, min_u64(input->head_size, 64)};
    return span_starts_with(head, "\x93NUMPY") && memmem(head.text, head.length, "u1'", 3) != NULL;
}

#define PRINTED_BY_ROPEBWT "; `ropebwt3 build -i FILE` prints it as a plain BWT"
#define GIVE_FASTA ", not a plain BWT; give its FASTA file with --classic"

const char *foreign_bwt(const struct input *input)
{
    static const struct {
        const char *magic;
        bool (*fits)(const struct input *input);
        const char *advice;
    } kinds[] = {
        {"RLD\3", NULL, "ropebwt's FMD" PRINTED_BY_ROPEBWT},
        {"RB\2", NULL, "ropebwt's FMR" PRINTED_BY_ROPEBWT},
        {"BRE\1", NULL, "ropebwt's BRE" PRINTED_BY_ROPEBWT},
        {"RLD\2", NULL, "fermi's FMD" GIVE_FASTA},
        {"RLE\6", NULL, "the first ropebwt's run-length BWT; without -b it writes a plain one"},
        {"BWT\r\n\x1a", NULL,
         "BEETL's run-length BWT; convert each part with `beetl-convert --input-format bwt_rle_v3 "
         "--output-format bwt_ascii -i FILE -o PART`, and join the parts in order"},
        {"", is_msbwt,
         "a NumPy array of bytes, as msbwt writes; `tail -n +2 msbwt.npy | tr '\\0-\\5' '$ACGNT'` "
         "prints that as a plain BWT, and `msbwt decompress` makes it from comp_msbwt.npy"},
        {"", is_sga,
         "SGA's run-length BWT; `sga bwt2fa -o reads.fa FILE` gives its reads, for --classic"},
        {"", is_bowtie, "Bowtie's index" GIVE_FASTA ", which `bowtie-inspect BASE` prints"},
        {"", is_bowtie_2,
         "an index of Bowtie 2 or of a tool built on it" GIVE_FASTA
         ", which `bowtie2-inspect BASE` or its like prints"},
        {"", is_hisat2, "HISAT2's index" GIVE_FASTA ", which `hisat2-inspect BASE` prints"},
        {"", is_bwa_mem2, "BWA-MEM2's packed index" GIVE_FASTA},
        {"", is_bwa, "BWA's packed index" GIVE_FASTA},
        {"", is_sdsl,
         "a vector of sdsl, which starts with its length; a plain BWT has only its bytes"},
        {"", is_grlbwt,
         "likely grlBWT's run-length BWT; `grl2plain FILE OUT` writes it as a plain one, for "
         "--terminator 0x0a"},
    };
    const struct span head = {(const char *)input->head, input->head_size};
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        if (span_starts_with(head, kinds[i].magic) &&
            (kinds[i].fits == NULL || kinds[i].fits(input)))
            return kinds[i].advice;
    return NULL;
}
