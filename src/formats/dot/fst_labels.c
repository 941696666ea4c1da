#include "formats/dot/fst_labels.h"

#include "formats/edges/columns.h"
#include "formats/text/name_table.h"

/* The columns are those that fstprint shows for the same machine. */
bool fst_labels_start(struct reading *reading, bool is_fst, struct fst_labels *labels)
{
    struct columns columns = {.place = {0, 1, 2}};
    const char *const option = reading->options->columns;
    if (!is_fst)
        return option == NULL ||
               fail(reading->ctx, GLCP_ERROR_ARGUMENT,
                    "--columns is for --from edges or fstdraw, but this is plain DOT");
    reading->report.format = "fstdraw";
    if (option != NULL && !parse_columns_option(reading->ctx, option, &columns))
        return false;
    *labels = (struct fst_labels){reading, option != NULL, columns.place[LABEL] - LABEL,
                                  option_is(reading->options->labels, "list"), NULL};
    return (columns.place[FROM] == FROM && columns.place[TO] == TO && labels->tape < 2) ||
           fail(reading->ctx, GLCP_ERROR_ARGUMENT,
                "here --columns is from,to,label for the input tape, or from,to,-,label for the "
                "output");
}

static struct span without_weight(struct span label)
{
    const char *const slash = memrchr(label.text, '/', label.length);
    return slash != NULL && slash > label.text &&
                   is_real_number(span_trimmed(span_between(slash + 1, label.text + label.length)))
               ? span_between(label.text, slash)
               : label;
}

static bool has_equal_tapes(struct span label)
{
    const size_t half = label.length / 2;
    return label.length % 2 == 1 && half > 0 && label.text[half] == ':' &&
           memcmp(label.text, label.text + half + 1, half) == 0;
}

static bool cut_to_symbol(const struct fst_labels *labels, struct span *label)
{
    const struct span tapes = *label = without_weight(*label);
    const char *const colon =
        tapes.length > 2 ? memchr(tapes.text + 1, ':', tapes.length - 2) : NULL;
    if (has_equal_tapes(tapes))
        label->length /= 2;
    else if (colon != NULL && !labels->chooses_tape)
        return fail_input(labels->reading->ctx,
                          "the label '%.*s' has two tapes; give --columns from,to,label for the "
                          "input, or from,to,-,label for the output",
                          SHOWN(tapes));
    else if (colon != NULL)
        *label = labels->tape == 0 ? span_between(tapes.text, colon)
                                   : span_between(colon + 1, tapes.text + tapes.length);
    return true;
}

/* Up to a comma that is no symbol on a tape, and with the blanks around it. */
static struct span first_item(struct span list)
{
    size_t length = 0;
    for (char last = ':'; length < list.length && (list.text[length] != ',' || last == ':');
         length++)
        if (!is_blank(list.text[length]))
            last = list.text[length];
    return (struct span){list.text, length};
}

bool take_fst_symbol(struct fst_labels *labels, struct span *label)
{
    if (!labels->has_lists || !span_has(*label, ','))
        return cut_to_symbol(labels, label);
    if (!RESERVE(labels->reading->ctx, labels->room, label->length))
        return false;
    char *end = labels->room;
    for (struct span rest = *label; rest.length > 0;) {
        const struct span item = first_item(rest);
        const struct span whole = span_trimmed(item);
        struct span symbol = whole;
        if (!cut_to_symbol(labels, &symbol))
            return false;
        if (symbol.length == whole.length)
            symbol = item;
        end = mempcpy(end, symbol.text, symbol.length);
        rest = span_after(rest, item.length);
        if (rest.length > 0) {
            *end++ = ',';
            rest = span_after(rest, 1);
        }
    }
    *label = span_between(labels->room, end);
    return true;
}

/* A Mealy machine's `0/1` is no weight, so only one with a point counts. */
void doubt_fst_labels(struct reading *reading, const struct string_list *names)
{
    const struct read_options *const options = reading->options;
    const bool has_lists = option_is(options->labels, "list");
    const bool is_settled = (has_lists ? options->from : options->labels) != NULL;
    for (uint32_t i = 0; !is_settled && i < names->count; i++) {
        const struct span label = string_span(names, i);
        const struct span tapes = without_weight(label);
        if (has_equal_tapes(tapes) || span_has(span_after(label, tapes.length), '.') ||
            (span_has(tapes, ':') && memmem(tapes.text, tapes.length, "<eps>", 5) != NULL)) {
            warn_at(reading, NO_LINE,
                    "the label '%.*s' is taken as one symbol: give --from fstdraw if it has a "
                    "weight or two tapes, or else %s",
                    SHOWN(label), has_lists ? "--from dot" : "--labels whole");
            return;
        }
    }
}
