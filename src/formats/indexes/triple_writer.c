#include "base/output.h"
#include "base/text.h"
#include "formats/indexes/triple_files.h"
#include "formats/reading.h"
#include "formats/text/writing.h"

enum { LAST_ASCII = 127, WRITE_CHUNK = 1 << 14 };

/* Labels that are numbers keep their values, unless only ranks would stay within ASCII. */
static bool bytes_by_value(const struct alphabet *alphabet, uint8_t byte_of[256])
{
    const uint32_t sigma = alphabet_size(alphabet);
    uint64_t previous = 0;
    for (uint32_t c = 0; c < sigma; c++) {
        uint64_t value = 0;
        if (!parse_decimal(label_name(alphabet, c), string_length(&alphabet->names, c), &value) ||
            value <= previous || value > (sigma <= LAST_ASCII ? LAST_ASCII : UINT8_MAX))
            return false;
        byte_of[c] = (uint8_t)value;
        previous = value;
    }
    return true;
}

/* The authors' tool reads only the bytes from 1 to 127. */
static bool choose_bytes(struct context *ctx, const struct alphabet *alphabet, uint8_t byte_of[256])
{
    const uint32_t sigma = alphabet_size(alphabet);
    if (sigma > 256)
        return fail(ctx, GLCP_ERROR_LIMIT,
                    "%u labels are past a triple's limit of 256; a .glcp file takes any number",
                    sigma);
    const bool characters = all_single_characters(alphabet);
    if (characters || !bytes_by_value(alphabet, byte_of))
        for (uint32_t c = 0; c < sigma; c++)
            byte_of[c] =
                (uint8_t)(characters ? (uint8_t)label_name(alphabet, c)[0] : c + (sigma < 256));
    return true;
}

static void write_labels(struct output *out, const struct forest *forest, const uint8_t *byte_of)
{
    const struct packed labels = forest->labels;
    const uint64_t edges = forest_edges(forest);
    output_expect(out, edges);
    for (uint64_t first = 0; first < edges && !out->failed; first += WRITE_CHUNK) {
        const size_t size = min_u64(edges - first, WRITE_CHUNK);
        char *const room = output_room(out, size);
        for (size_t i = 0; i < size; i++)
            room[i] = (char)byte_of[packed_at(labels, first + i)];
        out->used += size;
    }
}

static void write_out_degrees(struct output *out, const struct forest *forest)
{
    const uint64_t bits = forest_out_bits(forest);
    output_expect(out, bits);
    for (uint64_t first = 0; first < bits && !out->failed; first += 64) {
        const uint64_t word = forest->out[first / 64];
        char *const room = output_room(out, 64);
        for (size_t i = 0; i < 64; i++)
            room[i] = (char)('0' + (word >> i & 1));
        out->used += min_u64(bits - first, 64);
    }
}

static void write_in_degrees(struct output *out, const struct forest *forest)
{
    output_expect(out, forest_out_bits(forest));
    for (uint32_t v = 0; v < forest->sources; v++)
        output_char(out, '1');
    char pattern[WRITE_CHUNK];
    for (size_t i = 0; i < sizeof pattern; i++)
        pattern[i] = (char)('0' + i % 2);
    const uint64_t size = 2 * (uint64_t)forest_edges(forest);
    for (uint64_t first = 0; first < size && !out->failed; first += sizeof pattern)
        output_bytes(out, pattern, min_u64(size - first, sizeof pattern));
}

bool write_triple(struct context *ctx, const char *path, const struct dataset *dataset)
{
    const struct forest *const forest = &dataset->forest;
    struct triple_files files;
    uint8_t byte_of[256] = {0};
    struct output outs[TRIPLE_PARTS] = {{0}};
    bool ok = name_triple_files(ctx, path, false, &files) &&
              choose_bytes(ctx, &forest->alphabet, byte_of);
    for (size_t part = 0; ok && part < TRIPLE_PARTS; part++)
        ok = output_open(ctx, files.path[part], &outs[part]);
    if (ok) {
        write_labels(&outs[TRIPLE_L], forest, byte_of);
        write_out_degrees(&outs[TRIPLE_OUT], forest);
        write_in_degrees(&outs[TRIPLE_IN], forest);
    }
    for (size_t part = 0; ok && part < TRIPLE_PARTS; part++)
        ok = output_prepare(&outs[part]);
    for (size_t part = 0; part < TRIPLE_PARTS; part++)
        ok = output_close(&outs[part], ok);
    return ok;
}
