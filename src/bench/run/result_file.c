#include "bench/run/result_file.h"

#include "base/text.h"
#include "pipeline/checksum.h"

#include <ctype.h>
#include <inttypes.h>

static bool sum_binary(FILE *file, size_t width, uint64_t *sum)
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
            *sum += checksum_term(index++, (uint32_t)value);
        }
    }
    return true;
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
    const bool ok = (length == 3 && same_text(text, "inf")) || parse_decimal(text, length, &number);
    *value = (uint32_t)number;
    return length == 0 ? TOKEN_END : ok && number <= UINT32_MAX ? TOKEN_VALUE : TOKEN_BAD;
}

static bool sum_text(FILE *file, bool paired, uint64_t *sum)
{
    for (uint32_t count = 0;; count++) {
        uint32_t first = 0;
        uint32_t second = 0;
        const enum token token = next_value(file, &first);
        if (token != TOKEN_VALUE)
            return token == TOKEN_END;
        if (paired && next_value(file, &second) != TOKEN_VALUE)
            return false;
        *sum += paired ? checksum_term(first, second) : checksum_term(count, first);
    }
}

const char *result_checksum(FILE *file, enum result_format format)
{
    uint64_t sum = 0;
    const bool ok = format == RESULT_U32   ? sum_binary(file, sizeof(uint32_t), &sum)
                    : format == RESULT_U64 ? sum_binary(file, sizeof(uint64_t), &sum)
                                           : sum_text(file, format == RESULT_PAIRS, &sum);
    return ok && !ferror(file) ? pool_text("%016" PRIx64, sum) : NULL;
}
