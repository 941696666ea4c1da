#include "graph/alphabet.h"

#include "base/text.h"

bool alphabet_add_number(struct context *ctx, struct alphabet *alphabet, uint64_t value)
{
    char digits[DECIMAL_ROOM];
    return string_list_add(ctx, &alphabet->names, digits, format_decimal(digits, value));
}

static bool is_letter_or_digit(uint32_t byte)
{
    return (byte >= '0' && byte <= '9') || ((byte | 0x20) >= 'a' && (byte | 0x20) <= 'z');
}

bool alphabet_of_bytes(struct context *ctx, const bool occurs[256], struct alphabet *alphabet,
                       uint8_t label_of[256])
{
    *alphabet = (struct alphabet){0};
    bool plain = true;
    for (uint32_t byte = 0; byte < 256; byte++)
        plain = plain && (!occurs[byte] || is_letter_or_digit(byte));
    for (uint32_t byte = 0; byte < 256; byte++) {
        label_of[byte] = (uint8_t)alphabet_size(alphabet);
        const char name = (char)byte;
        if (occurs[byte] && !(plain ? string_list_add(ctx, &alphabet->names, &name, 1)
                                    : alphabet_add_number(ctx, alphabet, byte)))
            return false;
    }
    return true;
}

bool alphabet_subset(struct context *ctx, const struct alphabet *whole, uint32_t *kept,
                     struct alphabet *subset)
{
    *subset = (struct alphabet){0};
    for (uint32_t c = 0; c < alphabet_size(whole); c++) {
        if (kept != NULL && kept[c] == 0)
            continue;
        if (kept != NULL)
            kept[c] = alphabet_size(subset);
        if (!string_list_add(ctx, &subset->names, label_name(whole, c),
                             string_length(&whole->names, c)))
            return false;
    }
    return true;
}

bool alphabet_copy(struct context *ctx, const struct alphabet *alphabet, struct alphabet *copy)
{
    return alphabet_subset(ctx, alphabet, NULL, copy);
}

void alphabet_free(struct context *ctx, struct alphabet *alphabet)
{
    string_list_free(ctx, &alphabet->names);
}
