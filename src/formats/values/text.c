#include "formats/values/text.h"

#include "base/text.h"
#include "succinct/bits.h"

#include <ctype.h>
#include <string.h>

/* The longest line is 11 bytes, and a line is written a word at a time. */
enum { LINE_ROOM = 16, SHORT_VALUES = 1000 };

/* The eight digits of a value below 10^8, as the numbers 0 to 9, the first in the lowest byte. It
 * halves all groups of digits at once, dividing by multiplication. */
static uint64_t eight_digits(uint32_t value)
{
    const uint64_t fours = value / 10000 | (uint64_t)(value % 10000) << 32;
    const uint64_t high_twos = (fours * 10486 >> 20) & 0x0000007f0000007fU;
    const uint64_t twos = high_twos | (fours - 100 * high_twos) << 16;
    const uint64_t tens = (twos * 103 >> 10) & 0x000f000f000f000fU;
    return tens | (twos - 10 * tens) << 8;
}

/* Writes a value and `end` into LINE_ROOM bytes, and gives the place after them. */
ALWAYS_INLINE char *put_value(char *next, uint32_t value, char end)
{
    const uint64_t ascii_zeros = 0x3030303030303030U;
    if (value == LCP_INFINITE) {
        const char text[] = {'i', 'n', 'f', end};
        return (char *)memcpy(next, text, sizeof text) + sizeof text;
    }
    uint64_t digits = eight_digits(value % 100000000);
    uint32_t skipped = lowest_one(digits | (uint64_t)1 << 56) / 8;
    if (value >= 100000000) {
        if (value >= 1000000000)
            *next++ = (char)('0' + value / 1000000000);
        *next++ = (char)('0' + value / 100000000 % 10);
        skipped = 0;
    }
    digits = (digits | ascii_zeros) >> 8 * skipped;
    memcpy(next, &digits, sizeof digits);
    next[8 - skipped] = end;
    return next + 9 - skipped;
}

/* Most values are short, and their lines are looked up: up to 7 bytes, then the length. */
void write_text(struct output *out, const struct lcp_array *values)
{
    char lines[SHORT_VALUES][8];
    for (uint32_t value = 0; value < SHORT_VALUES; value++) {
        char line[LINE_ROOM];
        line[7] = (char)(put_value(line, value, '\n') - line);
        memcpy(lines[value], line, sizeof lines[value]);
    }
    uint32_t chunk[LCP_CHUNK];
    for (uint64_t begin = 0; begin < values->count && !out->failed; begin += LCP_CHUNK) {
        const uint32_t count = lcp_array_read(values, begin, chunk);
        uint32_t any_long = 0;
        for (uint32_t i = 0; i < count; i++)
            any_long |= chunk[i] >= SHORT_VALUES;
        char *const start = output_room(out, (size_t)LCP_CHUNK * LINE_ROOM);
        char *next = start;
        for (uint32_t i = 0; any_long == 0 && i < count; next += lines[chunk[i++]][7])
            memcpy(next, lines[chunk[i]], sizeof lines[0]);
        for (uint32_t i = 0; any_long != 0 && i < count; i++)
            next = put_value(next, chunk[i], '\n');
        out->used += (size_t)(next - start);
        report_progress(out->ctx, "write", begin, values->count);
    }
}

ALWAYS_INLINE char *put_index(char *next, uint64_t index)
{
    if (index < LCP_INFINITE)
        return put_value(next, (uint32_t)index, '\t');
    next += format_decimal(next, index);
    *next = '\t';
    return next + 1;
}

bool write_pairs(void *out, const struct lcp_pair *pairs, size_t count)
{
    struct output *const output = out;
    char *const start = output_room(output, count * 2 * LINE_ROOM);
    char *next = start;
    for (size_t i = 0; i < count; i++)
        next = put_value(put_index(next, pairs[i].index), pairs[i].value, '\n');
    output->used += (size_t)(next - start);
    return !output->failed;
}

void write_value_line(struct output *out, uint32_t value)
{
    char *const start = output_room(out, LINE_ROOM);
    out->used += (size_t)(put_value(start, value, '\n') - start);
}

enum token { TOKEN_VALUE, TOKEN_END, TOKEN_BAD };

static enum token next_value(FILE *file, uint32_t *value)
{
    char text[DECIMAL_ROOM] = "";
    size_t length = 0;
    int c = ' ';
    while (isspace(c))
        c = getc_unlocked(file);
    for (; c != EOF && !isspace(c); c = getc_unlocked(file)) {
        if (length == sizeof text - 1)
            return TOKEN_BAD;
        text[length++] = (char)c;
    }
    uint64_t number = UINT32_MAX;
    const bool ok =
        (length == 3 && strcmp(text, "inf") == 0) || parse_decimal(text, length, &number);
    *value = (uint32_t)number;
    return length == 0 ? TOKEN_END : ok && number <= UINT32_MAX ? TOKEN_VALUE : TOKEN_BAD;
}

static bool read_numbers(FILE *file, bool paired, value_taker *take, void *user)
{
    for (uint64_t count = 0;; count++) {
        uint32_t first = 0;
        uint32_t second = 0;
        const enum token token = next_value(file, &first);
        if (token != TOKEN_VALUE)
            return token == TOKEN_END;
        if (paired && next_value(file, &second) != TOKEN_VALUE)
            return false;
        take(user, paired ? first : count, paired ? second : first);
    }
}

bool read_text_values(FILE *file, value_taker *take, void *user)
{
    return read_numbers(file, false, take, user);
}

bool read_pairs_values(FILE *file, value_taker *take, void *user)
{
    return read_numbers(file, true, take, user);
}
