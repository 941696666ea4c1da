#include "formats/values/values.h"

#include "base/text.h"
#include "formats/values/binary.h"
#include "formats/values/bit_packed.h"
#include "formats/values/overview.h"
#include "formats/values/table.h"
#include "formats/values/text.h"

/* Stored results know a format by its place here, so a new one goes at the end. */
static const struct value_format formats[] = {
    {"u32", "four bytes a value, little-endian; all ones for infinity", .write = write_u32,
     .read = read_u32_values, .is_binary = true},
    {"u64", "eight bytes a value, likewise", .write = write_u64, .read = read_u64_values,
     .is_binary = true},
    {"text", "a value a line, inf for infinity (the default)", .write = write_text,
     .read = read_text_values},
    {"pairs", "LCP* as lines of index and value, streamed by rising value", .stream = write_pairs,
     .read = read_pairs_values},
    {"table", "each value beside its node and the start of its string",
     .write_strings = write_string_table},
    {"u8", "a byte a value, up to 254; all ones for infinity", .write = write_u8,
     .read = read_u8_values, .is_binary = true},
    {"u16", "two bytes a value, up to 65,534, likewise", .write = write_u16,
     .read = read_u16_values, .is_binary = true},
    {"npy", "NumPy's array of u32", .write = write_npy, .is_binary = true},
    {"lcs", "bit-packed, as the LCS file of sbwt-rs", .write = write_lcs, .read = read_lcs_values,
     .is_binary = true},
    {"sdsl", "bit-packed, as sdsl's int_vector and the LCS file of kmer-lcs", .write = write_sdsl,
     .read = read_sdsl_values, .is_binary = true},
    {"summary", "for a person: count, mean, quantiles and a histogram", .write = write_overview},
};

const struct value_format *value_format_at(size_t index)
{
    return index < COUNT_OF(formats) ? &formats[index] : NULL;
}

const struct value_format *find_value_format(struct context *ctx, const char *name)
{
    struct suggestion suggestion = suggestion_for(name != NULL ? name : "text");
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        if (suggestion_offer(&suggestion, formats[i].name))
            return &formats[i];
    set_unknown_error(ctx, "output format", &suggestion);
    return NULL;
}
