#include "formats/values/binary.h"

#include "base/memory.h"
#include "base/threads.h"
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
static bool check_width(struct context *ctx, const struct lcp_array *values, uint32_t width)
{
    if (width >= sizeof(uint32_t) || (values->width <= width && values->repeats == NULL))
        return true;
    const uint32_t largest = largest_finite(values);
    return largest < bits_below(8 * width) ||
           fail(ctx, GLCP_ERROR_LIMIT,
                "the value %u does not fit u%u, where all ones are infinity; it needs --format u%d",
                largest, 8 * width, largest < UINT16_MAX ? 16 : 32);
}

/* Values that are made from repeats take longer than writing them does, so the team makes a round
 * of them at a time. */
enum { ROUND_BYTES = 2000 << 10, LEAST_ROUNDS = 8, CHUNKS_PER_PIECE = 4 };

struct round {
    const struct lcp_array *values;
    uint32_t width;
    uint64_t begin;
    void *room;
};

ALWAYS_INLINE void fill_chunk(const struct round *round, uint32_t width, uint64_t done)
{
    uint32_t chunk[LCP_CHUNK];
    void *const room = (char *)round->room + done * width;
    const uint32_t count =
        lcp_array_read(round->values, round->begin + done, width == sizeof *chunk ? room : chunk);
    for (uint32_t i = 0; width != sizeof *chunk && i < count; i++) {
        if (width == 1)
            ((uint8_t *)room)[i] = (uint8_t)chunk[i];
        else if (width == 2)
            ((uint16_t *)room)[i] = (uint16_t)chunk[i];
        else
            ((uint64_t *)room)[i] = lcp_widened(chunk[i]);
    }
}

static void fill_piece(void *job, struct piece piece)
{
    const struct round *const round = job;
    for (uint64_t done = piece.begin; done < piece.end; done += LCP_CHUNK) {
        if (round->width == 1)
            fill_chunk(round, 1, done);
        else if (round->width == 2)
            fill_chunk(round, 2, done);
        else if (round->width == 4)
            fill_chunk(round, 4, done);
        else
            fill_chunk(round, 8, done);
    }
}

bool copy_values(struct context *ctx, const struct lcp_array *values, uint32_t width, void *room)
{
    enum { ROUND = 1 << 14 }; /* in chunks */
    bool ok = check_width(ctx, values, width);
    team_begin_step(ctx, values->count * width / ROUND_BYTES >= LEAST_ROUNDS);
    for (uint64_t begin = 0; ok && begin < values->count; begin += (uint64_t)ROUND * LCP_CHUNK) {
        struct round round = {values, width, begin, (char *)room + begin * width};
        team_for(ctx, min_u64(values->count - begin, (uint64_t)ROUND * LCP_CHUNK),
                 (uint64_t)CHUNKS_PER_PIECE * LCP_CHUNK, fill_piece, &round);
        ok = report_progress(ctx, "write", begin, values->count);
    }
    team_end_step(ctx);
    return ok;
}

/* The buffer is aligned, and all that precedes the values is whole words. */
static void write_integers(struct output *out, const struct lcp_array *values, uint32_t width)
{
    struct context *const ctx = out->ctx;
    out->failed |= !check_width(ctx, values, width);
    if (out->failed)
        return;
    output_expect(out, out->used + values->count * width);
    const bool is_shared = values->repeats != NULL && ctx->threads > 1 &&
                           values->count * width / ROUND_BYTES >= LEAST_ROUNDS;
    const uint64_t most =
        is_shared ? (uint64_t)ROUND_BYTES / width / LCP_CHUNK * LCP_CHUNK : LCP_CHUNK;
    void *const own = is_shared ? allocate(ctx, most, width) : NULL;
    out->failed |= is_shared && own == NULL;
    team_begin_step(ctx, is_shared);
    for (uint64_t begin = 0; begin < values->count && !out->failed; begin += most) {
        const uint64_t count = min_u64(values->count - begin, most);
        struct round round = {values, width, begin,
                              is_shared ? own : output_room(out, most * width)};
        team_for(ctx, count, (uint64_t)CHUNKS_PER_PIECE * LCP_CHUNK, fill_piece, &round);
        if (is_shared)
            output_bytes(out, own, count * width);
        else
            out->used += count * width;
        report_progress(ctx, "write", begin, values->count);
    }
    team_end_step(ctx);
    release(ctx, own);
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
