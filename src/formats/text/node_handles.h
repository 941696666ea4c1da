/* While a file is read, a handle stands for each node name.
 *
 * Most files call their nodes by one prefix and a number: 7, S7, q7. Such a name's handle is that
 * number, which takes no memory and no look-up. Any other name gets NAMED plus its index in a hash
 * table. In the end the nodes are numbered in the order of their handles. */
#ifndef GLCP_FORMATS_TEXT_NODE_HANDLES_H
#define GLCP_FORMATS_TEXT_NODE_HANDLES_H

#include "base/cpu.h"
#include "formats/text/name_table.h"

#define NAMED 0x80000000U

enum { MAX_PREFIX_LENGTH = 32, HANDLE_TEXT_ROOM = MAX_PREFIX_LENGTH + 24 };

/* All zero is an empty table. */
struct node_handles {
    bool has_prefix; /* the first name that ends in a number settles it */
    size_t prefix_length;
    char prefix[MAX_PREFIX_LENGTH];
    struct name_table others;
};

/* The top bit of the lowest byte that is above 9, and perhaps of higher bytes; 0 if none is. */
ALWAYS_INLINE uint64_t above_nine(uint64_t bytes)
{
    return (bytes | (bytes + 0x7676767676767676U)) & 0x8080808080808080U;
}

/* Four to eight digits at once: two loads that may overlap put them at the top of a word, and
 * three multiplications join them in twos, fours and eights. */
ALWAYS_INLINE bool parse_word_of_digits(struct span digits, uint32_t *number)
{
    uint32_t first;
    uint32_t last;
    memcpy(&first, digits.text, sizeof first);
    memcpy(&last, digits.text + digits.length - sizeof last, sizeof last);
    const uint64_t word = (uint64_t)(last ^ 0x30303030U) << 32 | (uint64_t)(first ^ 0x30303030U)
                                                                     << 8 * (8 - digits.length);
    const uint64_t twos = (word * (10 << 8 | 1)) >> 8 & 0x00ff00ff00ff00ffU;
    const uint64_t fours = (twos * (100 << 16 | 1)) >> 16 & 0x0000ffff0000ffffU;
    *number = (uint32_t)((fours * ((uint64_t)10000 << 32 | 1)) >> 32);
    return above_nine(word) == 0;
}

/* A number below NAMED, without leading zeros. */
ALWAYS_INLINE bool parse_handle_number(struct span digits, uint32_t *number)
{
    if (digits.length == 0 || digits.length > 10 || (digits.text[0] == '0' && digits.length > 1))
        return false;
    if (digits.length >= 4 && digits.length <= 8)
        return parse_word_of_digits(digits, number);
    uint64_t value = 0;
    for (size_t i = 0; i < digits.length; i++) {
        if (!is_digit(digits.text[i]))
            return false;
        value = value * 10 + (uint64_t)(digits.text[i] - '0');
    }
    *number = (uint32_t)value;
    return value < NAMED;
}

void handles_settle_prefix(struct node_handles *handles, struct span name);

/* True if the name is the prefix and a number. */
ALWAYS_INLINE bool numbered_handle(struct node_handles *handles, struct span name, uint32_t *handle)
{
    if (!handles->has_prefix)
        handles_settle_prefix(handles, name);
    if (!handles->has_prefix || name.length <= handles->prefix_length)
        return false;
    for (size_t i = 0; i < handles->prefix_length; i++)
        if (name.text[i] != handles->prefix[i])
            return false;
    return parse_handle_number(span_after(name, handles->prefix_length), handle);
}

/* GLCP_ERROR_LIMIT for a name or a label of more than MAX_NAME_LENGTH bytes. */
bool check_name_length(struct context *ctx, struct span name);

/* The same for a record or a segment, whose nodes' names add a strand and an offset to its own. */
bool check_name_with_suffix(struct context *ctx, struct span name);

bool handle_of(struct context *ctx, struct node_handles *handles, struct span name,
               uint32_t *handle);

/* The name behind a handle, perhaps written into HANDLE_TEXT_ROOM bytes of room. */
struct span handle_text(const struct node_handles *handles, uint32_t handle, char *room);

#endif
