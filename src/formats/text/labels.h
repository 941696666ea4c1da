/* The labels of a text file: what each one means, and their order. */
#ifndef GLCP_FORMATS_TEXT_LABELS_H
#define GLCP_FORMATS_TEXT_LABELS_H

#include "base/cpu.h"
#include "formats/reading.h"
#include "formats/text/numbering.h"
#include "graph/alphabet.h"

enum label_policy { LABELS_PLAIN, LABELS_LIST, LABELS_WHOLE };

/* `option` is the value of --labels, or NULL. */
enum label_policy label_policy_of(const char *option);

enum { SHORT_LABEL = 8, RECENT_LABELS = 1024 };

/* Numbers symbols as they come. All zero is an empty table that takes only plain labels. */
struct label_table {
    enum label_policy policy;
    struct name_table symbols;
    enum { NO_FORMULAS, SOME_FORMULAS, ALL_FORMULAS } formulas; /* what the labels may be */
    bool has_warned, has_warned_of_formula;
    bool may_be_unused; /* edges have been taken out again */
    /* Short labels that were one symbol, by their bytes, to spare them the checks and the table. */
    uint64_t recent_key[RECENT_LABELS];
    uint32_t recent_symbol[RECENT_LABELS];
};

/* Text has no NUL, so this tells short labels apart, and is not 0. */
ALWAYS_INLINE uint64_t short_label_key(struct span label)
{
    uint64_t key = 1;
    for (size_t i = 0; i < label.length; i++)
        key = key << 8 | (uint8_t)label.text[i];
    return key;
}

ALWAYS_INLINE size_t recent_place(uint64_t key)
{
    return (key * 0x9e3779b97f4a7c15U) >> 54;
}

/* True if the label is known to be one symbol. */
ALWAYS_INLINE bool recent_label(const struct label_table *table, struct span label,
                                uint32_t *symbol)
{
    if (label.length >= SHORT_LABEL)
        return false;
    const uint64_t key = short_label_key(label);
    *symbol = table->recent_symbol[recent_place(key)];
    return table->recent_key[recent_place(key)] == key;
}

/* Adds to `symbols` those of a label that is not empty: one, or several under --labels list. */
bool label_symbols(struct reading *reading, struct label_table *table, struct span label,
                   struct handle_list *symbols);

/* For a machine of OpenFst, whose numeric label 0 is an epsilon. */
bool check_no_zero_label(struct context *ctx, const struct label_table *table);

/* Puts the symbols in order as an alphabet, and rewrites `used` as its labels. */
bool label_table_finish(struct context *ctx, const struct label_table *table,
                        struct handle_list used, struct alphabet *alphabet);

/* What spreadsheets and data frames write for a missing value or an error. */
bool is_missing_value(struct span text);

bool all_numbers(const struct string_list *names);

/* Whether the names ascend strictly, by value (they must be numbers) or by their bytes. */
bool labels_ascend(const struct string_list *names, bool by_value);

#endif
