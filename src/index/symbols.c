#include "index/symbols.h"

#include "base/text.h"
#include "succinct/bits.h"

#define NO_SYMBOL UINT32_MAX

static bool is_space(char c)
{
    return is_blank(c) || c == '\n' || c == '\r';
}

/* The bytes of the UTF-8 character with which a text starts. */
static size_t character_length(struct span text)
{
    size_t length = 1;
    while ((uint8_t)text.text[0] >= 0xc0 && length < text.length &&
           ((uint8_t)text.text[length] & 0xc0) == 0x80)
        length++;
    return length;
}

/* The byte that a label stands for; more than any if it stands for none. The labels of strings are
 * named by their bytes' values, unless all are letters or digits. */
static uint64_t byte_of(const struct origin *origin, struct span name, bool are_values,
                        uint32_t label)
{
    uint64_t byte = UINT64_MAX;
    if (origin->order[0] != '\0' && label < sizeof origin->order)
        byte = (uint8_t)origin->order[label];
    else if (are_values)
        parse_decimal(name.text, name.length, &byte);
    else if (name.length == 1)
        byte = (uint8_t)name.text[0];
    return byte;
}

static bool has_label(const struct symbols *symbols, char upper)
{
    return symbols->of_byte[(uint8_t)upper] < symbols->sigma ||
           symbols->of_byte[(uint8_t)upper | 0x20] < symbols->sigma;
}

/* All four bases beside other nucleotide codes, or else bases and N alone, in upper case. */
static bool is_dna(const struct symbols *symbols)
{
    const bool has_all = has_label(symbols, 'A') && has_label(symbols, 'C') &&
                         has_label(symbols, 'G') &&
                         (has_label(symbols, 'T') || has_label(symbols, 'U'));
    uint32_t count = 0;
    for (const char *code = has_all ? "ACGTUNRYKMSWBVDHX-acgtunrykmswbvdhx" : "ACGTUN";
         *code != '\0'; code++)
        count += symbols->of_byte[(uint8_t)*code] < symbols->sigma;
    return count == symbols->sigma;
}

bool symbols_create(struct context *ctx, const struct alphabet *alphabet,
                    const struct origin *origin, struct symbols *symbols)
{
    const uint32_t sigma = alphabet_size(alphabet);
    *symbols =
        (struct symbols){.unit = origin->is_strings ? BY_BYTE : BY_CHARACTER, .sigma = sigma};
    for (uint32_t byte = 0; byte < 256; byte++)
        symbols->of_byte[byte] = is_space((char)byte) ? NO_SYMBOL : sigma;
    const bool are_values = origin->is_strings && pool_size(&alphabet->names) > 2 * (uint64_t)sigma;
    for (uint32_t c = 0; c < sigma; c++) {
        const struct span name = string_span(&alphabet->names, c);
        const uint64_t byte = byte_of(origin, name, are_values, c);
        uint32_t index = 0;
        if (byte < 256)
            symbols->of_byte[byte] = c;
        if (origin->is_strings)
            continue;
        if (character_length(name) != name.length)
            symbols->unit = BY_WORD;
        if (!name_table_add(ctx, &symbols->labels, name, &index))
            return false;
    }
    symbols->is_dna = origin->is_segments || is_dna(symbols);
    if (origin->is_segments)
        symbols->of_byte['U'] = symbols->of_byte['T'];
    for (uint32_t byte = 'a'; origin->ignores_case && byte <= 'z'; byte++)
        symbols->of_byte[byte] = symbols->of_byte[byte - ('a' - 'A')];
    return true;
}

void symbols_free(struct context *ctx, struct symbols *symbols)
{
    name_table_free(ctx, &symbols->labels);
}

bool has_other_case(const struct symbols *symbols, struct span text)
{
    uint8_t has_lower = 0;
    for (size_t i = 0; i < text.length; i++)
        has_lower |= text.text[i] >= 'a';
    for (size_t i = 0; (has_lower || symbols->of_byte['A'] == symbols->sigma) && i < text.length;
         i++) {
        const uint8_t byte = (uint8_t)text.text[i];
        if (byte >= 'A' && symbols->of_byte[byte] == symbols->sigma &&
            symbols->of_byte[byte ^ 0x20] < symbols->sigma)
            return true;
    }
    return false;
}

static uint32_t label_named(const struct symbols *symbols, const char *text, size_t length)
{
    uint32_t label = 0;
    return name_table_find(&symbols->labels, (struct span){text, length}, &label) ? label
                                                                                  : symbols->sigma;
}

size_t translate_query(const struct symbols *symbols, struct span text, uint32_t *labels)
{
    size_t count = 0;
    /* The bytes from this one on start a symbol that is looked up by name. */
    const uint32_t first_named = symbols->unit == BY_WORD   ? 0
                                 : symbols->unit == BY_BYTE ? 256
                                                            : 0xc0;
    for (size_t i = 0; i < text.length; i++) {
        if (__builtin_expect((uint8_t)text.text[i] < first_named, 1)) {
            const uint32_t label = symbols->of_byte[(uint8_t)text.text[i]];
            labels[count] = label;
            count += label != NO_SYMBOL;
        } else if (!is_space(text.text[i])) {
            size_t length = character_length(span_after(text, i));
            while (symbols->unit == BY_WORD && i + length < text.length &&
                   !is_space(text.text[i + length]))
                length++;
            labels[count++] = label_named(symbols, text.text + i, length);
            i += length - 1;
        }
    }
    return count;
}

size_t translate_list(const struct symbols *symbols, struct span text, uint32_t *labels)
{
    size_t count = 0;
    for (size_t i = 0, length = 0; i < text.length; i += length + 1) {
        length = strnlen(text.text + i, text.length - i);
        labels[count++] = length == 1
                              ? min_u32(symbols->of_byte[(uint8_t)text.text[i]], symbols->sigma)
                              : label_named(symbols, text.text + i, length);
    }
    return count;
}
