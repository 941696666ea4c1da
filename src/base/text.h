/* Numbers to and from text, and help with misspelt names. */
#ifndef GLCP_BASE_TEXT_H
#define GLCP_BASE_TEXT_H

#include "base/context.h"
#include "base/span.h"

enum { DECIMAL_ROOM = 24 };

/* Writes the digits, without a NUL, into DECIMAL_ROOM bytes of room, and gives their number. */
size_t format_decimal(char *room, uint64_t value);

/* Digits alone; false if there are none, or others, or the value does not fit. */
bool parse_decimal(const char *text, size_t length, uint64_t *value);

/* The first `digits` bytes; false if there are fewer, or one is no such digit. */
bool parse_hexadecimal(struct span text, size_t digits, uint64_t *value);

/* Writes a character in up to four bytes and gives their number; 0 if no character has that code.
 */
size_t encode_utf8(char *room, uint32_t code);

/* Reads the character with which a text starts and gives its bytes; 0 if it is not well-formed. */
size_t decode_utf8(struct span text, uint32_t *code);

/* A whole number as people type it: 1000000, 1_000_000, 1e6, 2.5e6 or 2^20. */
bool parse_count(const char *text, uint64_t *value);

/* Parses the value of `name` as such a number from `min` to `max`, or gives GLCP_ERROR_ARGUMENT
 * with that range. Leaves `value` alone if `text` is NULL. */
bool parse_in_range(struct context *ctx, const char *name, const char *text, uint64_t min,
                    uint64_t max, uint64_t *value);

/* Gathers the names that would have been right, to say what is wrong with one that is not. */
struct suggestion {
    const char *given;
    const char *nearest; /* NULL until a name is near enough */
    size_t distance;
    char all[400];
};
struct suggestion suggestion_for(const char *given);
/* True if `name` is the given one. */
bool suggestion_offer(struct suggestion *suggestion, const char *name);
/* "unknown KIND 'given'; did you mean 'nearest'? (known: a, b, c)", as GLCP_ERROR_ARGUMENT. */
void set_unknown_error(struct context *ctx, const char *kind, const struct suggestion *suggestion);

#endif
