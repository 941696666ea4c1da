#include "formats/text/labels.h"

#include "base/text.h"
#include "formats/text/formulas.h"
#include "formats/text/label_sets.h"

#include <stdlib.h>

enum label_policy label_policy_of(const char *option)
{
    return option == NULL ? LABELS_PLAIN : strcmp(option, "list") == 0 ? LABELS_LIST : LABELS_WHOLE;
}

static bool is_epsilon(struct span label)
{
    return !is_digit(label.text[0]) &&
           span_is_one_of(span_trimmed(label),
                          "ε ϵ ɛ λ eps epsilon <eps> <epsilon> &epsilon; &#949; &#x3b5; &lambda; "
                          "\\epsilon \\varepsilon $\\epsilon$ $\\varepsilon$ @0@ "
                          "@_EPSILON_SYMBOL_@");
}

static bool check_symbol(struct context *ctx, const struct label_table *table, struct span symbol)
{
    if (!is_utf8(symbol))
        return fail_input(ctx, "a label is not UTF-8; name the file's encoding, as in "
                               "--encoding windows-1252");
    if (table->policy != LABELS_WHOLE && is_epsilon(symbol))
        return fail_input(ctx,
                          "the label '%.*s' marks an epsilon move, which spells no symbol; remove "
                          "such moves, or give --labels whole if it is an ordinary symbol",
                          SHOWN(symbol));
    return true;
}

static bool add_symbol(struct context *ctx, struct label_table *table, struct span symbol,
                       struct handle_list *symbols)
{
    const uint32_t known = table->symbols.names.count;
    uint32_t index = 0;
    if (!name_table_add(ctx, &table->symbols, symbol, &index) ||
        (index == known && !check_symbol(ctx, table, symbol)))
        return false;
    if (symbol.length < SHORT_LABEL) {
        const uint64_t key = short_label_key(symbol);
        table->recent_key[recent_place(key)] = key;
        table->recent_symbol[recent_place(key)] = index;
    }
    return handle_list_add(ctx, symbols, index);
}

static struct span without_padding(struct span label)
{
    const struct span trimmed = span_trimmed(label);
    return trimmed.length > 0 ? trimmed : label;
}

struct taker {
    struct context *ctx;
    struct label_table *table;
    struct handle_list *symbols;
};

static bool take_symbol(void *user, struct span symbol)
{
    const struct taker *const taker = user;
    return add_symbol(taker->ctx, taker->table, symbol, taker->symbols);
}

#define SETTLE_LIST "give --labels list if it lists several symbols, or --labels whole if it is one"

/* Gives whether the label is one. */
static bool doubt_formula(struct reading *reading, struct label_table *table, struct span label)
{
    if (table->formulas == NO_FORMULAS ||
        (table->formulas == SOME_FORMULAS && !looks_like_formula(label)))
        return false;
    if (!table->has_warned_of_formula)
        warn_at(reading, line_in_hand(reading),
                "the label '%.*s' seems to be a formula or to have acceptance marks, as Spot draws "
                "them, but is taken as it is spelled: write an edge for each letter that it "
                "allows, or give %s if that is meant",
                SHOWN(label), table->policy == LABELS_LIST ? "--from dot" : "--labels whole");
    table->has_warned_of_formula = true;
    return true;
}

bool label_symbols(struct reading *reading, struct label_table *table, struct span label,
                   struct handle_list *symbols)
{
    struct context *const ctx = reading->ctx;
    if (!check_name_length(ctx, label))
        return false;
    const bool may_be_set = !doubt_formula(reading, table, label) && table->policy == LABELS_PLAIN;
    if (table->policy == LABELS_LIST)
        return expand_label(ctx, label, take_symbol, &(struct taker){ctx, table, symbols});
    if (may_be_set && label.length > 1 && span_has(label, ','))
        return fail_input(ctx, "the label '%.*s' is ambiguous: " SETTLE_LIST, SHOWN(label));
    const uint32_t known = table->symbols.names.count;
    if (!add_symbol(ctx, table, label, symbols))
        return false;
    if (may_be_set && !table->has_warned && table->symbols.names.count > known &&
        could_be_set(label)) {
        table->has_warned = true;
        warn_at(reading, line_in_hand(reading),
                "the label '%.*s' is taken as one symbol: " SETTLE_LIST, SHOWN(label));
    }
    return true;
}

bool check_no_zero_label(struct context *ctx, const struct label_table *table)
{
    uint32_t symbol = 0;
    return table->policy == LABELS_WHOLE || !all_numbers(&table->symbols.names) ||
           !name_table_find(&table->symbols, span_of("0"), &symbol) ||
           fail_input(ctx, "this is OpenFst's work, where the label 0 is an epsilon move; remove "
                           "such moves, or give --labels whole if 0 is an ordinary symbol");
}

bool is_missing_value(struct span text)
{
    return text.length > 0 && (text.text[0] == '#' || (text.text[0] | 0x20) == 'n') &&
           span_is_one_of(text, "NA N/A NaN null None #N/A #REF! #VALUE! #DIV/0! #NAME? #NUM!");
}

bool all_numbers(const struct string_list *names)
{
    for (uint32_t i = 0; i < names->count; i++)
        if (!is_number(string_span(names, i)))
            return false;
    return true;
}

static int compare_bytes(struct span a, struct span b)
{
    const int order = memcmp(a.text, b.text, a.length < b.length ? a.length : b.length);
    return order != 0 ? order : (a.length > b.length) - (a.length < b.length);
}

static struct span without_leading_zeros(struct span number)
{
    while (number.length > 1 && number.text[0] == '0')
        number = span_after(number, 1);
    return number;
}

/* By their digits, since numbers may be of any length. */
static int compare_values(struct span a, struct span b)
{
    a = without_leading_zeros(a);
    b = without_leading_zeros(b);
    return a.length == b.length ? compare_bytes(a, b) : a.length < b.length ? -1 : 1;
}

static int compare_labels(struct span a, struct span b, bool by_value)
{
    const int order = by_value ? compare_values(a, b) : 0;
    return order != 0 ? order : compare_bytes(a, b);
}

bool labels_ascend(const struct string_list *names, bool by_value)
{
    for (uint32_t i = 1; i < names->count; i++)
        if (compare_labels(string_span(names, i - 1), string_span(names, i), by_value) >= 0)
            return false;
    return true;
}

/* The integer in " 7" or "7.0", or else the label without its blanks. */
static struct span plainest_form(struct span label)
{
    struct span fraction = without_padding(label);
    const struct span whole = span_cut(&fraction, '.');
    return is_number(whole) && is_number(fraction) && span_is(without_leading_zeros(fraction), "0")
               ? whole
               : without_padding(label);
}

/* Refuses labels whose order or number turns on how they are spelled: 7 and 07, 2.0 and 10.0, "b"
 * and " c", or numbers among which one is missing. */
static bool check_spelling(struct context *ctx, const struct string_list *names)
{
    uint32_t words = 0;
    struct span word = {0};
    for (uint32_t i = 0; i < names->count; i++)
        if (!is_number(plainest_form(string_span(names, i))) && words++ == 0)
            word = string_span(names, i);
    if (words == 1 && names->count > 1 && is_missing_value(word))
        return fail_input(ctx,
                          "the labels are numbers but for '%.*s', which marks a missing value; "
                          "give --labels whole if it is an ordinary symbol",
                          SHOWN(word));
    for (uint32_t i = 1; i < names->count; i++) {
        const struct span a = string_span(names, i - 1);
        const struct span b = string_span(names, i);
        if ((words == 0 ? compare_values(plainest_form(a), plainest_form(b))
                        : compare_bytes(without_padding(a), without_padding(b))) >= 0)
            return fail_input(ctx,
                              "the labels '%.*s' and '%.*s' are ambiguous: remove their padding of "
                              "blanks or zeros, or give --labels whole if it counts",
                              SHOWN(a), SHOWN(b));
    }
    return true;
}

struct label_order {
    const struct string_list *names;
    bool by_value;
};

/* The key orders two symbols unless it is the same for both; it spares most visits to the text. */
struct keyed_symbol {
    uint64_t key;
    uint32_t symbol;
};

static uint64_t order_key(struct span name, bool by_value)
{
    uint64_t key = 0;
    if (by_value)
        return parse_decimal(name.text, name.length, &key) ? key : UINT64_MAX;
    for (size_t i = 0; i < sizeof key; i++)
        key = key << 8 | (i < name.length ? (uint8_t)name.text[i] : 0);
    return key;
}

static int compare_symbols(const void *left, const void *right, void *user)
{
    const struct keyed_symbol *const a = left;
    const struct keyed_symbol *const b = right;
    const struct label_order *const order = user;
    if (a->key != b->key)
        return a->key < b->key ? -1 : 1;
    return compare_labels(string_span(order->names, a->symbol),
                          string_span(order->names, b->symbol), order->by_value);
}

bool label_table_finish(struct context *ctx, const struct label_table *table,
                        struct handle_list used, struct alphabet *alphabet)
{
    const struct string_list *const names = &table->symbols.names;
    struct label_order order = {names, true};
    struct keyed_symbol *sorted = NULL;
    uint32_t *label_of = NULL;
    uint32_t count = 0;
    bool ok = ALLOCATE(ctx, sorted, names->count) && ALLOCATE(ctx, label_of, names->count);
    for (size_t i = 0; ok && table->may_be_unused && i < used.count; i++)
        label_of[used.items[i]] = true;
    for (uint32_t s = 0; ok && s < names->count; s++) {
        if (table->may_be_unused && !label_of[s])
            continue;
        sorted[count++].symbol = s;
        order.by_value = order.by_value && is_number(string_span(names, s));
    }
    for (uint32_t i = 0; i < count; i++)
        sorted[i].key = order_key(string_span(names, sorted[i].symbol), order.by_value);
    if (ok)
        qsort_r(sorted, count, sizeof *sorted, compare_symbols, &order);
    for (uint32_t c = 0; ok && c < count; c++) {
        const struct span name = string_span(names, sorted[c].symbol);
        label_of[sorted[c].symbol] = c;
        ok = string_list_add(ctx, &alphabet->names, name.text, name.length);
    }
    for (size_t i = 0; ok && i < used.count; i++)
        used.items[i] = label_of[used.items[i]];
    release(ctx, sorted);
    release(ctx, label_of);
    return ok && (table->policy == LABELS_WHOLE || check_spelling(ctx, &alphabet->names));
}
