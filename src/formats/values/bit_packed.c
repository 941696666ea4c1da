#include "formats/values/bit_packed.h"

#include "succinct/bit_writer.h"

/* 0 on an error. */
static uint32_t choose_width(struct output *out, const struct lcp_array *values)
{
    const uint32_t largest = values->bound > 0 ? values->bound - 1 : lcp_array_largest(values);
    if (largest != LCP_INFINITE)
        return bit_width(largest | 1);
    set_error(out->ctx, GLCP_ERROR_LIMIT,
              "a value is infinite, which a packed file cannot hold; it needs --format u32");
    out->failed = true;
    return 0;
}

/* Eight fields fill whole bytes. Up to a byte each, neighbours are joined in three steps. */
static void pack_bytes(const uint32_t *chunk, uint32_t width, uint8_t *packed)
{
    uint8_t bytes[LCP_CHUNK];
    for (uint32_t i = 0; i < LCP_CHUNK; i++)
        bytes[i] = (uint8_t)chunk[i];
    for (size_t i = 0; i < LCP_CHUNK / 8; i++) {
        uint64_t word;
        memcpy(&word, bytes + 8 * i, sizeof word);
        word = (word & 0x00ff00ff00ff00ffU) | (word & 0xff00ff00ff00ff00U) >> (8 - width);
        word = (word & 0x0000ffff0000ffffU) | (word & 0xffff0000ffff0000U) >> (16 - 2 * width);
        word = (word & UINT32_MAX) | word >> 32 << 4 * width;
        memcpy(packed + i * width, &word, sizeof word);
    }
}

static void write_fields(struct output *out, const struct lcp_array *values, uint32_t width)
{
    output_expect(out, out->used + 8 * words_filled_by(values->count * width));
    for (uint64_t begin = 0; begin < values->count && !out->failed; begin += LCP_CHUNK) {
        uint32_t chunk[LCP_CHUNK];
        uint64_t words[LCP_CHUNK / 2 + 2];
        const uint32_t count = lcp_array_read(values, begin, chunk);
        memset(chunk + count, 0, (LCP_CHUNK - count) * sizeof *chunk);
        struct bit_writer writer = {words, 0};
        words[0] = 0;
        if (width <= 8)
            pack_bytes(chunk, width, (uint8_t *)words);
        for (uint32_t i = 0; width > 8 && i < count; i++)
            write_bits(&writer, chunk[i], width);
        output_bytes(out, words, 8 * words_filled_by((uint64_t)count * width));
        report_progress(out->ctx, "write", begin, values->count);
    }
}

void write_lcs(struct output *out, const struct lcp_array *values)
{
    const uint32_t width = choose_width(out, values);
    const uint64_t header[] = {values->count, width, values->count * width,
                               words_filled_by(values->count * width)};
    if (width == 0)
        return;
    output_bytes(out, header, sizeof header);
    write_fields(out, values, width);
}

void write_sdsl(struct output *out, const struct lcp_array *values)
{
    const uint32_t width = choose_width(out, values);
    const uint64_t bits = values->count * width;
    if (width == 0)
        return;
    output_bytes(out, &bits, sizeof bits);
    output_char(out, (char)width);
    write_fields(out, values, width);
}

static bool read_fields(FILE *file, uint64_t bits, uint64_t width, value_taker *take, void *user)
{
    if (width == 0 || width > 32 || bits % width != 0)
        return false;
    for (uint64_t begin = 0, count = bits / width; begin < count; begin += LCP_CHUNK) {
        uint64_t words[LCP_CHUNK / 2 + 1] = {0};
        const uint64_t size = min_u64(count - begin, LCP_CHUNK);
        if (fread(words, 8 * words_filled_by(size * width), 1, file) != 1)
            return false;
        for (uint64_t i = 0; i < size; i++)
            take(user, begin + i, field_at(words, i * width, (uint32_t)width));
    }
    return getc(file) == EOF;
}

bool read_lcs_values(FILE *file, value_taker *take, void *user)
{
    uint64_t header[4];
    return fread(header, sizeof header, 1, file) == 1 &&
           read_fields(file, header[2], header[1], take, user);
}

bool read_sdsl_values(FILE *file, value_taker *take, void *user)
{
    uint64_t bits = 0;
    uint8_t width = 0;
    return fread(&bits, sizeof bits, 1, file) == 1 && fread(&width, 1, 1, file) == 1 &&
           read_fields(file, bits, width, take, user);
}
