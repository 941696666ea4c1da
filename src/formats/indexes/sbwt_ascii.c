/* Four lines `key: value`, then each node's set: its letters with the last in lower case, or $. */
#include "base/text.h"
#include "formats/indexes/sbwt.h"

#include <inttypes.h>

static bool take_line(struct text_reader *text, const char *key, struct span *value)
{
    if (!text_next_line(text, value) || !span_is(span_cut(value, ':'), key))
        return fail_input(text->ctx, "the SBWT's header lacks its line '%s: ...'", key);
    *value = span_trimmed(*value);
    return true;
}

static bool take_count(struct text_reader *text, const char *key, uint64_t *count)
{
    struct span value;
    return take_line(text, key, &value) &&
           (parse_decimal(value.text, value.length, count) ||
            fail_input(text->ctx, "the SBWT's %s is no number", key));
}

/* `set` has the letters so far of the node in hand. */
static bool add_sets(struct context *ctx, struct span piece, uint32_t *set, struct dna_rows *rows)
{
    static const char letters[] = "ACGTacgt$";
    for (uint32_t c = 0; c < DNA_ROWS; c++)
        if (!RESERVE(ctx, rows->rows[c], words_for(rows->nodes + piece.length)))
            return false;
    for (size_t i = 0; i < piece.length; i++) {
        const char *const found = strchr(letters, piece.text[i]);
        const uint32_t place = found != NULL ? (uint32_t)(found - letters) : 0;
        const uint32_t c = place % DNA_ROWS;
        if (found == NULL || *set >> c != 0)
            return fail_input(ctx,
                              "the SBWT is inconsistent: set %" PRIu64
                              " is not $, or letters of ACGT in order",
                              rows->nodes + 1);
        if (*found != '$')
            set_bit(rows->rows[c], rows->nodes);
        *set = place < DNA_ROWS ? *set | 1U << c : 0;
        rows->nodes += place >= DNA_ROWS;
    }
    return true;
}

bool read_ascii_sbwt(struct sbwt *sbwt)
{
    struct context *const ctx = sbwt->reading->ctx;
    struct text_reader *const text = &sbwt->reading->text;
    struct span piece;
    uint32_t set = 0;
    bool ok = text_open(&sbwt->reading->input, NULL, text) && take_line(text, "version", &piece) &&
              check_sbwt_version(ctx, piece, "v0.1") && take_count(text, "k", &sbwt->k) &&
              take_count(text, "number_of_sets", &sbwt->nodes) &&
              take_count(text, "number_of_kmers", &sbwt->kmers);
    for (bool ends_line; ok && text_next_piece(text, &piece, &ends_line);)
        ok = add_sets(ctx, span_trimmed(piece), &set, &sbwt->rows);
    return ok && !text->failed &&
           ((set == 0 && sbwt->rows.nodes == sbwt->nodes && sbwt->nodes > 0) ||
            fail_input(ctx,
                       "the SBWT is truncated or inconsistent: it has %" PRIu64
                       " sets, and its header %" PRIu64,
                       sbwt->rows.nodes, sbwt->nodes));
}
