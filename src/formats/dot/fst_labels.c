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
    *labels = (struct fst_labels){reading, option != NULL, columns.place[LABEL] - LABEL};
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

bool take_fst_symbol(const struct fst_labels *labels, struct span *label)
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

/* A Mealy machine's `0/1` is no weight, so only one with a point counts. */
void doubt_fst_labels(struct reading *reading, const struct string_list *names)
{
    for (uint32_t i = 0; reading->options->labels == NULL && i < names->count; i++) {
        const struct span label = string_span(names, i);
        const struct span tapes = without_weight(label);
        if (has_equal_tapes(tapes) || span_has(span_after(label, tapes.length), '.') ||
            (span_has(tapes, ':') && memmem(tapes.text, tapes.length, "<eps>", 5) != NULL)) {
            warn_at(reading, NO_LINE,
                    "the label '%.*s' is taken as one symbol: give --from fstdraw if it has a "
                    "weight or two tapes, or else --labels whole",
                    SHOWN(label));
            return;
        }
    }
}
