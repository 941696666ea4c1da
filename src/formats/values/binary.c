#include "formats/values/binary.h"

/* The buffer is aligned, and holds nothing but whole chunks. */
void write_u32(struct output *out, const struct lcp_array *values)
{
    output_expect(out, (uint64_t)values->count * sizeof(uint32_t));
    for (uint64_t begin = 0; begin < values->count && !out->failed; begin += LCP_CHUNK) {
        void *const room = output_room(out, LCP_CHUNK * sizeof(uint32_t));
        out->used += lcp_array_read(values, begin, room) * sizeof(uint32_t);
        report_progress(out->ctx, "write", begin, values->count);
    }
}

void write_u64(struct output *out, const struct lcp_array *values)
{
    output_expect(out, (uint64_t)values->count * sizeof(uint64_t));
    uint32_t chunk[LCP_CHUNK];
    uint64_t wide[LCP_CHUNK];
    for (uint64_t begin = 0; begin < values->count && !out->failed; begin += LCP_CHUNK) {
        const uint32_t count = lcp_array_read(values, begin, chunk);
        for (uint32_t i = 0; i < count; i++)
            wide[i] = lcp_widened(chunk[i]);
        output_bytes(out, wide, count * sizeof *wide);
        report_progress(out->ctx, "write", begin, values->count);
    }
}

static bool read_binary(FILE *file, size_t width, value_taker *take, void *user)
{
    const uint64_t infinity = width == sizeof(uint32_t) ? UINT32_MAX : UINT64_MAX;
    unsigned char chunk[1 << 16];
    uint32_t index = 0;
    for (size_t size = 0; (size = fread(chunk, 1, sizeof chunk, file)) > 0;) {
        if (size % width != 0)
            return false;
        for (size_t at = 0; at < size; at += width) {
            uint64_t value = 0;
            for (size_t i = width; i-- > 0;)
                value = value << 8 | chunk[at + i];
            if (value >= UINT32_MAX && value != infinity)
                return false;
            take(user, index++, (uint32_t)value);
        }
    }
    return true;
}

bool read_u32_values(FILE *file, value_taker *take, void *user)
{
    return read_binary(file, sizeof(uint32_t), take, user);
}

bool read_u64_values(FILE *file, value_taker *take, void *user)
{
    return read_binary(file, sizeof(uint64_t), take, user);
}
