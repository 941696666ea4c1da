/* Holds nothing but the packed forest and a chunk of one file. BASE.in comes first and gives the
 * counts; BASE.L is read twice, for its alphabet and then for its labels. */
#include "formats/detect.h"
#include "formats/indexes/byte_kernels.h"
#include "formats/indexes/triple_files.h"
#include "formats/reading.h"

#include <inttypes.h>

enum { LABEL_CHUNK = 1 << 16, PATTERN_LENGTH = 512 };

struct triple {
    struct context *ctx;
    const struct byte_kernels *kernels;
    struct forest *forest;
    uint64_t sources;
    uint64_t edges;
    uint8_t *chunk;
    bool occurs[256];
    uint8_t label_of[256];
    struct triple_files files;
};

static bool is_digit_or_space(struct text_reader *text, char c, uint64_t digits)
{
    text->lines += c == '\n';
    return c == '0' || c == '1' || c == '\n' || is_blank(c) ||
           fail_input(text->ctx, "%s: after %" PRIu64 " digits comes the byte 0x%02x, not 0 or 1",
                      text->input->name, digits, (uint8_t)c);
}

static bool misfit(struct triple *triple, const char *fault)
{
    return fail_input(triple->ctx, "%s: not a pseudoforest in Wheeler order: node %" PRIu64 " %s",
                      triple->files.path[TRIPLE_IN], triple->sources + triple->edges + 1, fault);
}

/* The file must be a 1 for each source and then 01 for each other node. */
static bool scan_in_degrees(struct triple *triple, struct text_reader *text)
{
    char pattern[PATTERN_LENGTH];
    for (size_t i = 0; i < sizeof pattern; i++)
        pattern[i] = (char)('0' + i % 2);
    bool in_node = false;
    size_t slow = 0; /* bytes to take singly before the pattern is tried again */
    while (text->at < text->end || text_refill(text)) {
        if (slow == 0 && !in_node) {
            const size_t length = min_u64((size_t)(text->end - text->at) / 2 * 2, sizeof pattern);
            if (length > 0 && memcmp(text->at, pattern, length) == 0) {
                text->at += length;
                triple->edges += length / 2;
                continue;
            }
            slow = length;
        }
        slow -= slow > 0;
        const char c = *text->at++;
        if (!is_digit_or_space(text, c, triple->sources + 2 * triple->edges + in_node))
            return false;
        if (c == '0' && in_node)
            return misfit(triple, "has more than one in-edge");
        if (c == '1' && !in_node && triple->edges > 0)
            return misfit(triple, "is a source, and sources come first");
        if (c == '1')
            ++*(in_node ? &triple->edges : &triple->sources);
        in_node = c == '0' || (in_node && c != '1');
    }
    if (in_node)
        return misfit(triple, "is not ended by a 1; is the file truncated?");
    return triple->sources + triple->edges > 0 ||
           fail_input(triple->ctx, "%s: the file is empty", text->input->name);
}

/* Digits past those that BASE.in bears out are only counted, for the message. */
static bool pack_out_degrees(struct triple *triple, struct text_reader *text)
{
    struct forest *const forest = triple->forest;
    const uint64_t wanted = forest_out_bits(forest);
    uint64_t digits = 0;
    uint64_t ones = 0;
    while (text->at < text->end || text_refill(text)) {
        if (digits % KERNEL_BLOCK == 0 && digits < wanted) {
            const size_t size = min_u64((size_t)(text->end - text->at), wanted - digits);
            const size_t blocks = triple->kernels->pack_digits(text->at, size / KERNEL_BLOCK,
                                                               forest->out + digits / 64, &ones);
            text->at += blocks * KERNEL_BLOCK;
            digits += blocks * KERNEL_BLOCK;
            if (blocks > 0)
                continue;
        }
        const char c = *text->at++;
        if (!is_digit_or_space(text, c, digits))
            return false;
        if (c == '1' && digits < wanted)
            set_bit(forest->out, digits);
        ones += c == '1';
        digits += is_digit(c);
    }
    if (digits != wanted || ones != forest->nodes)
        return fail_input(triple->ctx,
                          "%s: %" PRIu64 " nodes and %" PRIu64 " edges, but %s has %" PRIu64
                          " and %" PRIu64,
                          text->input->name, ones, digits - ones, triple->files.path[TRIPLE_IN],
                          forest->nodes, forest_edges(forest));
    return bit_at(forest->out, wanted - 1) ||
           fail_input(triple->ctx, "%s: the last edge leaves no node: the file must end with a 1",
                      text->input->name);
}

static bool read_digits(struct triple *triple, enum triple_part part,
                        bool (*read)(struct triple *, struct text_reader *))
{
    struct input input;
    struct text_reader text = {0};
    const bool ok = input_open(triple->ctx, triple->files.path[part], &input) &&
                    text_open(&input, NULL, &text) && read(triple, &text) && !text.failed;
    text_close(&text);
    input_close(&input);
    return ok;
}

static void mark_chunk(struct triple *triple, uint64_t first, size_t size)
{
    (void)first;
    const size_t blocks = size / KERNEL_BLOCK;
    triple->kernels->mark_bytes(triple->chunk, blocks, triple->occurs);
    for (size_t i = blocks * KERNEL_BLOCK; i < size; i++)
        triple->occurs[triple->chunk[i]] = true;
}

static void pack_chunk(struct triple *triple, uint64_t first, size_t size)
{
    const struct packed labels = triple->forest->labels;
    const size_t blocks = size / KERNEL_BLOCK;
    triple->kernels->pack_labels(triple->chunk, blocks, triple->label_of, labels.width,
                                 (uint8_t *)labels.words + first * labels.width / 8);
    for (size_t i = blocks * KERNEL_BLOCK; i < size; i++)
        packed_set(labels, first + i, triple->label_of[triple->chunk[i]]);
}

/* `count` labels were read. One line end may follow the last, as editors add it. */
static bool check_label_count(struct triple *triple, struct input *input, uint64_t count)
{
    size_t size = input_read(input, triple->chunk, LABEL_CHUNK);
    const struct span rest = {(const char *)triple->chunk, size};
    if (size == 0 || span_is(rest, "\n") || span_is(rest, "\r\n"))
        size = 0;
    for (; size > 0; size = input_read(input, triple->chunk, LABEL_CHUNK))
        count += size;
    return !input->failed &&
           (count == triple->edges ||
            fail_input(triple->ctx, "%s: %" PRIu64 " labels, but %s has %" PRIu64 " edges",
                       input->name, count, triple->files.path[TRIPLE_IN], triple->edges));
}

static bool read_labels(struct triple *triple, void (*take)(struct triple *, uint64_t, size_t))
{
    /* Any two bytes may be labels, so only the name can tell that the file is compressed. */
    const char *const path = triple->files.path[TRIPLE_L];
    struct input input;
    if (!(has_gzip_extension(path) ? input_open : input_open_raw)(triple->ctx, path, &input))
        return false;
    uint64_t count = 0;
    for (size_t size = LABEL_CHUNK; size == LABEL_CHUNK; count += size) {
        size = input_read(&input, triple->chunk, min_u64(triple->edges - count, LABEL_CHUNK));
        take(triple, count, size);
    }
    const bool ok = check_label_count(triple, &input, count);
    input_close(&input);
    return ok;
}

static bool allocate_forest(struct triple *triple)
{
    struct context *const ctx = triple->ctx;
    if (alphabet_of_bytes(ctx, triple->occurs, &triple->forest->alphabet, triple->label_of) &&
        forest_allocate(ctx, triple->sources + triple->edges, triple->sources, triple->forest)) {
        for (size_t byte = 0; byte < 256; byte++)
            if (!triple->occurs[byte])
                triple->label_of[byte] = 0;
        return true;
    }
    locate_error(ctx, "%s", triple->files.path[TRIPLE_IN]);
    return false;
}

bool read_triple(struct reading *reading, struct dataset *dataset)
{
    struct context *const ctx = reading->ctx;
    struct triple triple = {.ctx = ctx, .kernels = byte_kernels(ctx), .forest = &dataset->forest};
    dataset->is_forest = true;
    const bool ok = name_triple_files(ctx, reading->path, true, &triple.files) &&
                    read_digits(&triple, TRIPLE_IN, scan_in_degrees) &&
                    ALLOCATE(ctx, triple.chunk, LABEL_CHUNK) && read_labels(&triple, mark_chunk) &&
                    allocate_forest(&triple) && read_labels(&triple, pack_chunk) &&
                    read_digits(&triple, TRIPLE_OUT, pack_out_degrees) &&
                    forest_count_labels(ctx, triple.forest);
    release(ctx, triple.chunk);
    return ok;
}
