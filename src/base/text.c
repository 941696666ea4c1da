#include "base/text.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

size_t format_decimal(char *room, uint64_t value)
{
    size_t length = 1;
    for (uint64_t bound = 10; length < 20 && value >= bound; bound *= 10)
        length++;
    for (size_t i = length; i-- > 0; value /= 10)
        room[i] = (char)('0' + value % 10);
    return length;
}

static bool push_digit(uint64_t *value, char digit)
{
    return digit >= '0' && digit <= '9' && !__builtin_mul_overflow(*value, 10, value) &&
           !__builtin_add_overflow(*value, digit - '0', value);
}

bool parse_decimal(const char *text, size_t length, uint64_t *value)
{
    *value = 0;
    for (size_t i = 0; i < length; i++)
        if (!push_digit(value, text[i]))
            return false;
    return length > 0;
}

bool parse_count(const char *text, uint64_t *value)
{
    uint64_t digits = 0;
    uint64_t decimals = 0;
    bool point = false;
    if (!isdigit((unsigned char)*text))
        return false;
    for (; *text != '\0' && strchr("eE^", *text) == NULL; text++) {
        if (*text == '.' && !point)
            point = true;
        else if (*text != '_' && !push_digit(&digits, *text))
            return false;
        else
            decimals += point && *text != '_';
    }
    const bool power = *text == '^';
    uint64_t exponent = 0;
    if (*text != '\0') {
        text += 1 + (text[1] == '+');
        if (!parse_decimal(text, strlen(text), &exponent) || exponent > 64 || (power && point))
            return false;
    }
    *value = power ? 1 : digits;
    for (; decimals > exponent; decimals--, *value /= 10)
        if (*value % 10 != 0)
            return false;
    for (; exponent > decimals; exponent--)
        if (__builtin_mul_overflow(*value, power ? digits : 10, value))
            return false;
    return true;
}

bool parse_in_range(struct context *ctx, const char *name, const char *text, uint64_t min,
                    uint64_t max, uint64_t *value)
{
    if (text == NULL || (parse_count(text, value) && *value >= min && *value <= max))
        return true;
    return fail(ctx, GLCP_ERROR_ARGUMENT,
                "%s takes a whole number from %" PRIu64 " to %" PRIu64 ", not '%s'", name, min, max,
                text);
}

enum { LONGEST_COMPARED = 48 };

static size_t smaller(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* Edit distance without regard to case, a swap of neighbours counting once. */
static size_t edit_distance(const char *a, const char *b)
{
    const size_t rows = strnlen(a, LONGEST_COMPARED);
    const size_t columns = strnlen(b, LONGEST_COMPARED);
    size_t cost[LONGEST_COMPARED + 1][LONGEST_COMPARED + 1] = {{0}};
    for (size_t i = 0; i <= rows; i++) {
        for (size_t j = 0; j <= columns; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            const bool same = tolower((unsigned char)a[i - 1]) == tolower((unsigned char)b[j - 1]);
            cost[i][j] =
                smaller(cost[i - 1][j - 1] + !same, smaller(cost[i - 1][j], cost[i][j - 1]) + 1);
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                cost[i][j] = smaller(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    }
    return cost[rows][columns];
}

struct suggestion suggestion_for(const char *given)
{
    /* Only names nearer than this are worth suggesting. */
    const size_t length = strlen(given);
    return (struct suggestion){.given = given, .distance = length < 2 ? 1 : 2 + length / 4};
}

bool suggestion_offer(struct suggestion *suggestion, const char *name)
{
    if (strcmp(name, suggestion->given) == 0)
        return true;
    const size_t distance = edit_distance(suggestion->given, name);
    if (distance < suggestion->distance) {
        suggestion->distance = distance;
        suggestion->nearest = name;
    }
    const size_t used = strlen(suggestion->all);
    const bool fits = used + strlen(name) + sizeof ", , ..." <= sizeof suggestion->all;
    if (used < 3 || strcmp(suggestion->all + used - 3, "...") != 0)
        snprintf(suggestion->all + used, sizeof suggestion->all - used, "%s%s",
                 used > 0 ? ", " : "", fits ? name : "...");
    return false;
}

void set_unknown_error(struct context *ctx, const char *kind, const struct suggestion *suggestion)
{
    if (suggestion->nearest != NULL)
        set_error(ctx, GLCP_ERROR_ARGUMENT, "unknown %s '%.100s'; did you mean '%s'? (known: %s)",
                  kind, suggestion->given, suggestion->nearest, suggestion->all);
    else
        set_error(ctx, GLCP_ERROR_ARGUMENT, "unknown %s '%.100s' (known: %s)", kind,
                  suggestion->given, suggestion->all);
}

bool parse_hexadecimal(struct span text, size_t digits, uint64_t *value)
{
    *value = 0;
    for (size_t i = 0; i < digits; i++) {
        if (i == text.length)
            return false;
        const uint8_t letter = (uint8_t)((text.text[i] | 0x20) - 'a');
        if (!is_digit(text.text[i]) && letter > 5)
            return false;
        *value =
            *value << 4 | (is_digit(text.text[i]) ? (uint8_t)(text.text[i] - '0') : letter + 10U);
    }
    return true;
}

/* 0 if no character has that code. */
static size_t utf8_length(uint32_t code)
{
    if (code > 0x10ffff || (code >= 0xd800 && code < 0xe000))
        return 0;
    return code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
}

size_t encode_utf8(char *room, uint32_t code)
{
    const size_t length = utf8_length(code);
    if (length == 0)
        return 0;
    for (size_t i = length - 1; i > 0; i--, code >>= 6)
        room[i] = (char)(0x80 | (code & 0x3f));
    room[0] = (char)(length == 1 ? code : 0xff00U >> length | code);
    return length;
}

size_t decode_utf8(struct span text, uint32_t *code)
{
    if (text.length == 0)
        return 0;
    const uint8_t lead = (uint8_t)text.text[0];
    const size_t length = lead < 0xc0 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    *code = length == 1 ? lead : lead & 0xffU >> length;
    for (size_t i = 1; i < length; i++) {
        if (i == text.length || (text.text[i] & 0xc0) != 0x80)
            return 0;
        *code = *code << 6 | ((uint8_t)text.text[i] & 0x3fU);
    }
    return utf8_length(*code) == length ? length : 0;
}
