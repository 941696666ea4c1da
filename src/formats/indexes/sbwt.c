/* The SBWT files of algbio/SBWT and of sbwt-rs. Their rank tables are passed over, and their counts
 * checked against the rows. */
#include "formats/indexes/sbwt.h"

#include "formats/indexes/signatures.h"
#include "graph/room.h"

#include <inttypes.h>
#include <stdio.h>

/* Errors are sticky: after one, all reads give 0. */
static bool is_sound(const struct sbwt *sbwt)
{
    return sbwt->reading->ctx->status == GLCP_OK;
}

static void expect(struct sbwt *sbwt, bool condition, const char *fault)
{
    if (!condition)
        set_error(sbwt->reading->ctx, GLCP_ERROR_INPUT, "the SBWT is %s", fault);
}

static void skip(struct sbwt *sbwt, uint64_t count, uint64_t width)
{
    uint8_t chunk[INPUT_HEAD];
    for (uint64_t left = min_u64(count, UINT64_MAX / width) * width; left > 0 && is_sound(sbwt);) {
        const size_t size = min_u64(left, sizeof chunk);
        expect(sbwt, input_read(&sbwt->reading->input, chunk, size) == size, "truncated");
        left -= size;
    }
}

static uint64_t take_number(struct sbwt *sbwt)
{
    uint64_t number = 0;
    expect(sbwt,
           !is_sound(sbwt) ||
               input_read(&sbwt->reading->input, &number, sizeof number) == sizeof number,
           "truncated");
    return is_sound(sbwt) ? number : 0;
}

static void take_row(struct sbwt *sbwt, uint32_t c, uint64_t bits)
{
    struct reading *const reading = sbwt->reading;
    expect(sbwt, bits > 0 && bits <= MAX_FOREST_NODES && (c == 0 || bits == sbwt->rows.nodes),
           "inconsistent: its rows are empty or differ in length");
    const uint64_t known = input_size(&reading->input);
    expect(sbwt, known == 0 || known >= bits / 8 * (DNA_ROWS - c), "truncated");
    if (!is_sound(sbwt) ||
        (known > 0 && reading->options->computes && !check_room(reading->ctx, INPUT_FOREST, bits)))
        return;
    struct dna_rows *const rows = &sbwt->rows;
    const uint64_t bytes = 8 * words_filled_by(bits);
    const size_t words = words_for(bits);
    uint64_t size = 0;
    if (c == 0) {
        /* One block takes huge pages where four would not. A stream must first bear out a row. */
        *rows = (struct dna_rows){.nodes = bits, .is_one_block = true};
        rows->rows[0] =
            input_load(&reading->input, bytes, known > 0 ? 8 * words * DNA_ROWS - bytes : 0, &size);
        if (rows->rows[0] != NULL && size == bytes)
            RESIZE(reading->ctx, rows->rows[0], DNA_ROWS * words);
    } else {
        rows->rows[c] = rows->rows[0] + c * words;
        size = input_read(&reading->input, rows->rows[c], bytes);
    }
    expect(sbwt, size == bytes, "truncated");
    if (rows->rows[c] != NULL && is_sound(sbwt))
        rows->rows[c][bits / 64] &= bits_below(bits % 64);
}

static void take_first_nodes(struct sbwt *sbwt, uint64_t count)
{
    expect(sbwt, count == DNA_ROWS, "inconsistent: its array C has not four entries");
    for (uint32_t c = 0; c < DNA_ROWS; c++)
        sbwt->first_with[c] = take_number(sbwt);
}

static void read_binary(struct sbwt *sbwt)
{
    for (uint32_t c = 0; c < DNA_ROWS; c++)
        take_row(sbwt, c, take_number(sbwt));
    for (uint32_t table = 0; table < DNA_ROWS + 1; table++)
        skip(sbwt, words_filled_by(take_number(sbwt)), 8);
    take_first_nodes(sbwt, take_number(sbwt) / 8);
    skip(sbwt, take_number(sbwt), 1);
    take_number(sbwt);
    sbwt->nodes = take_number(sbwt);
    sbwt->kmers = take_number(sbwt);
    sbwt->k = take_number(sbwt);
}

static void read_rust(struct sbwt *sbwt)
{
    expect(sbwt, take_number(sbwt) == DNA_ROWS, "inconsistent, or not a matrix of four rows");
    for (uint32_t c = 0; c < DNA_ROWS; c++) {
        take_number(sbwt);
        const uint64_t bits = take_number(sbwt);
        expect(sbwt, take_number(sbwt) == words_filled_by(bits),
               "inconsistent: a row's two lengths differ");
        take_row(sbwt, c, bits);
        for (uint32_t table = 0; table < 3; table++)
            skip(sbwt, take_number(sbwt), 8);
    }
    sbwt->nodes = sbwt->rows.nodes;
    sbwt->kmers = take_number(sbwt);
    sbwt->k = take_number(sbwt);
    take_first_nodes(sbwt, take_number(sbwt));
    take_number(sbwt);
    skip(sbwt, take_number(sbwt), 16);
}

bool check_sbwt_version(struct context *ctx, struct span version, const char *known)
{
    return span_is(version, known) ||
           fail_input(ctx, "the SBWT has version %.*s of its format, and glcp reads %s",
                      SHOWN(version), known);
}

static bool read_kind(struct sbwt *sbwt, struct sbwt_kind kind)
{
    struct context *const ctx = sbwt->reading->ctx;
    const bool is_rust = kind.writer == SBWT_RUST;
    if (kind.writer == NO_SBWT)
        return fail_input(ctx,
                          "the file is empty, truncated, or no SBWT of algbio/SBWT or sbwt-rs");
    if (kind.variant.length > 0 &&
        !span_is(kind.variant, is_rust ? "SubsetMatrix" : "plain-matrix"))
        return fail_input(ctx, "the SBWT is of the variant %.*s, and glcp reads plain matrices%s",
                          SHOWN(kind.variant),
                          is_rust ? "" : "; convert it with `sbwt ascii-export -i FILE -o OUT`");
    if (!check_sbwt_version(ctx, kind.version, is_rust ? "sbwtfile-v0.3.0" : "v0.1"))
        return false;
    skip(sbwt, kind.size, 1);
    (is_rust ? read_rust : read_binary)(sbwt);
    char more = 0;
    expect(sbwt, !is_sound(sbwt) || input_read(&sbwt->reading->input, &more, 1) == 0,
           "followed by other bytes, or of another variant");
    return is_sound(sbwt);
}

static bool check_counts(struct sbwt *sbwt, const struct forest *forest)
{
    expect(sbwt,
           sbwt->nodes == forest->nodes && sbwt->kmers < forest->nodes && sbwt->k > 0 &&
               sbwt->k < UINT32_MAX - 1,
           "inconsistent: its counts do not fit its rows");
    for (uint32_t c = 0, label = 0; sbwt->first_with[0] != 0 && c < DNA_ROWS; c++) {
        expect(sbwt, sbwt->first_with[c] == forest->first_with[label],
               "inconsistent: its array C does not fit its rows");
        label += label < alphabet_size(&forest->alphabet) &&
                 label_name(&forest->alphabet, label)[0] == "ACGT"[c];
    }
    return is_sound(sbwt);
}

bool read_sbwt(struct reading *reading, struct dataset *dataset)
{
    struct sbwt sbwt = {.reading = reading};
    const struct sbwt_kind kind = sbwt_kind_of(&reading->input);
    dataset->is_forest = true;
    const bool ok = (kind.writer == SBWT_ASCII ? read_ascii_sbwt(&sbwt) : read_kind(&sbwt, kind)) &&
                    forest_from_rows(reading->ctx, &sbwt.rows, &dataset->forest) &&
                    check_counts(&sbwt, &dataset->forest);
    dna_rows_free(reading->ctx, &sbwt.rows);
    dataset->forest.kmer_size = sbwt.k;
    snprintf(reading->report.layout, sizeof reading->report.layout,
             "k: %" PRIu64 "\nk-mers: %" PRIu64, sbwt.k, sbwt.kmers);
    if (!ok && !reading->input.failed && !reading->text.failed)
        locate_error(reading->ctx, "%s", reading->input.name);
    return ok;
}
