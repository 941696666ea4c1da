#include "formats/values/binary.h"

#include "succinct/bits.h"

#include <inttypes.h>

static uint32_t largest_finite(const struct lcp_array *values)
{
    uint32_t above = 0;
    for (uint64_t begin = 0; begin < values->count; begin += LCP_CHUNK) {
        uint32_t chunk[LCP_CHUNK];
        for (uint32_t i = 0, count = lcp_array_read(values, begin, chunk); i < count; i++)
            above = max_u32(above, chunk[i] + 1);
    }
    return above - 1;
}

/* Cells no wider than the format hold only what it can. */
static bool check_width(struct output *out, const struct lcp_array *values, uint32_t width)
{
    if (width >= sizeof(uint32_t) || (values->width <= width && values->repeats == NULL))
        return true;
    const uint32_t largest = largest_finite(values);
    if (largest < bits_below(8 * width))
        return true;
    out->failed = true;
    return fail(out->ctx, GLCP_ERROR_LIMIT,
                "the value %u does not fit u%u, where all ones are infinity; it needs --format u%d",
                largest, 8 * width, largest < UINT16_MAX ? 16 : 32);
}

/* The buffer is aligned, and all that precedes the values is whole words. */
ALWAYS_INLINE void write_integers(struct output *out, const struct lcp_array *values,
                                  uint32_t width)
{
    if (!check_width(out, values, width))
        return;
    output_expect(out, out->used + values->count * width);
    for (uint64_t begin = 0; begin < values->count && !out->failed; begin += LCP_CHUNK) {
        uint32_t chunk[LCP_CHUNK];
        void *const room = output_room(out, (size_t)LCP_CHUNK * width);
        const uint32_t count = lcp_array_read(values, begin, width == sizeof *chunk ? room : chunk);
        for (uint32_t i = 0; width != sizeof *chunk && i < count; i++) {
            if (width == 1)
                ((uint8_t *)room)[i] = (uint8_t)chunk[i];
            else if (width == 2)
                ((uint16_t *)room)[i] = (uint16_t)chunk[i];
            else
                ((uint64_t *)room)[i] = lcp_widened(chunk[i]);
        }
        out->used += (size_t)count * width;
        report_progress(out->ctx, "write", begin, values->count);
    }
}

void write_u8(struct output *out, const struct lcp_array *values)
{
    write_integers(out, values, sizeof(uint8_t));
}

void write_u16(struct output *out, const struct lcp_array *values)
{
    write_integers(out, values, sizeof(uint16_t));
}

void write_u32(struct output *out, const struct lcp_array *values)
{
    write_integers(out, values, sizeof(uint32_t));
}

void write_u64(struct output *out, const struct lcp_array *values)
{
    write_integers(out, values, sizeof(uint64_t));
}

/* Version 1.0 of the format: a header of 128 bytes in all, padded with blanks. */
void write_npy(struct output *out, const struct lcp_array *values)
{
    enum { PREFIX = 10, TEXT = 128 - PREFIX };
    char text[TEXT];
    snprintf(text, sizeof text,
             "{'descr': '<u4', 'fortran_order': False, 'shape': (%" PRIu64 ",), }", values->count);
    output_bytes(out, (const char[PREFIX]){'\x93', 'N', 'U', 'M', 'P', 'Y', 1, 0, TEXT, 0}, PREFIX);
    output_format(out, "%-*s\n", TEXT - 1, text);
    write_u32(out, values);
}

static bool read_binary(FILE *file, size_t width, value_taker *take, void *user)
{
    const uint64_t infinity = UINT64_MAX >> (64 - 8 * width);
    unsigned char chunk[1 << 16];
    uint64_t index = 0;
    for (size_t size = 0; (size = fread(chunk, 1, sizeof chunk, file)) > 0;) {
        if (size % width != 0)
            return false;
        for (size_t at = 0; at < size; at += width) {
            uint64_t value = 0;
            for (size_t i = width; i-- > 0;)
                value = value << 8 | chunk[at + i];
            if (value >= UINT32_MAX && value != infinity)
                return false;
            take(user, index++, value == infinity ? LCP_INFINITE : (uint32_t)value);
        }
    }
    return true;
}

bool read_u8_values(FILE *file, value_taker *take, void *user)
{
    return read_binary(file, sizeof(uint8_t), take, user);
}

bool read_u16_values(FILE *file, value_taker *take, void *user)
{
    return read_binary(file, sizeof(uint16_t), take, user);
}

bool read_u32_values(FILE *file, value_taker *take, void *user)
{
    return read_binary(file, sizeof(uint32_t), take, user);
}

bool read_u64_values(FILE *file, value_taker *take, void *user)
{
    return read_binary(file, sizeof(uint64_t), take, user);
}
