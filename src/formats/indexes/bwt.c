/* A plain BWT as a pseudoforest: a node per row, with one out-edge unless the row's symbol is a
 * terminator, and a source for each of those. */
#include "formats/detect.h"
#include "formats/indexes/bwt_symbols.h"
#include "formats/indexes/byte_kernels.h"
#include "formats/indexes/signatures.h"
#include "graph/room.h"
#include "succinct/bit_writer.h"

#include <ctype.h>
#include <stdio.h>

/* Labels are named in ascending order, so symbols in any other get their ranks for names. */
static bool name_labels(const struct bwt *bwt, struct dataset *dataset, uint8_t label_of[256])
{
    struct context *const ctx = bwt->reading->ctx;
    struct alphabet *const alphabet = &dataset->forest.alphabet;
    bool ascends = true;
    uint8_t count = 0;
    for (uint8_t last = 0, i = 0; bwt->order != NULL && bwt->order[i] != '\0'; i++) {
        const uint8_t byte = (uint8_t)bwt->order[i];
        if (!bwt->occurs[byte])
            continue;
        ascends = ascends && byte > last;
        label_of[last = byte] = count++;
    }
    if (ascends && !alphabet_of_bytes(ctx, bwt->occurs, alphabet, label_of))
        return false;
    for (uint32_t c = 0; !ascends && c < count; c++)
        if (!alphabet_add_number(ctx, alphabet, c + 1))
            return false;
    for (size_t byte = 0; !ascends && byte < 256; byte++)
        if (bwt->occurs[byte])
            dataset->origin.order[label_of[byte]] = (char)byte;
    for (size_t byte = 0; byte < 256; byte++)
        label_of[byte] = bwt->occurs[byte] ? label_of[byte] : 0;
    return true;
}

/* Writes OUT, and closes the gaps that the terminators leave among the symbols. */
static void write_out(struct bwt *bwt, struct forest *forest)
{
    struct bit_writer out = {forest->out, 0};
    for (uint64_t row = 0, edges = 0; row < bwt->size; row++) {
        const uint8_t *const next = memchr(bwt->symbols + row, bwt->terminator, bwt->size - row);
        const uint64_t run = (next != NULL ? (uint64_t)(next - bwt->symbols) : bwt->size) - row;
        memmove(bwt->symbols + edges, bwt->symbols + row, run);
        for (uint64_t done = 0; done < run; done += 32) {
            const uint64_t bits = 2 * min_u64(32, run - done);
            write_bits(&out, PATH_OUT >> (64 - bits), bits);
        }
        write_bits(&out, next != NULL, next != NULL);
        edges += run;
        row += run;
    }
}

static bool make_forest(struct bwt *bwt, struct dataset *dataset)
{
    struct context *const ctx = bwt->reading->ctx;
    struct forest *const forest = &dataset->forest;
    uint8_t label_of[256] = {0};
    if (!name_labels(bwt, dataset, label_of) ||
        !forest_allocate(ctx, bwt->size, bwt->strings, forest))
        return false;
    write_out(bwt, forest);
    const uint64_t blocks = forest_edges(forest) / KERNEL_BLOCK;
    byte_kernels(ctx)->pack_labels(bwt->symbols, blocks, label_of, forest->labels.width,
                                   (uint8_t *)forest->labels.words);
    for (uint64_t e = blocks * KERNEL_BLOCK; e < forest_edges(forest); e++)
        packed_set(forest->labels, e, label_of[bwt->symbols[e]]);
    forest->is_classic = true;
    return forest_count_labels(ctx, forest);
}

static bool has_byte_order_mark(const struct input *input)
{
    const struct span head = {(const char *)input->head, input->head_size};
    return span_starts_with(head, BYTE_ORDER_MARK) || span_starts_with(head, "\xff\xfe") ||
           span_starts_with(head, "\xfe\xff");
}

static void report_layout(const struct bwt *bwt, struct read_report *report)
{
    const int used = snprintf(report->layout, sizeof report->layout,
                              isgraph(bwt->terminator) ? "terminator: %c" : "terminator: 0x%02x",
                              bwt->terminator);
    if (bwt->order != NULL)
        snprintf(report->layout + used, sizeof report->layout - (size_t)used, ", before %s",
                 bwt->order);
}

bool read_bwt(struct reading *reading, struct dataset *dataset)
{
    struct context *const ctx = reading->ctx;
    struct input *const input = &reading->input;
    struct bwt bwt = {.reading = reading};
    dataset->is_forest = true;
    if (foreign_bwt(input) != NULL)
        return fail_input(ctx, "%s: the file is %s", input->name, foreign_bwt(input));
    if (reading->options->terminator == NULL && has_byte_order_mark(input))
        return fail_input(ctx,
                          "%s: the file starts with a byte-order mark; save it as ASCII, or give "
                          "--terminator if those bytes are symbols",
                          input->name);
    if (!check_not_foreign(input))
        return false;
    const bool ok =
        (!reading->options->computes || check_room(ctx, INPUT_FOREST, input_size(input))) &&
        (bwt.symbols = input_load(input, MAX_FOREST_NODES + 2, CACHE_LINE, &bwt.size)) != NULL &&
        settle_symbols(&bwt) && make_forest(&bwt, dataset);
    release(ctx, bwt.symbols);
    report_layout(&bwt, &reading->report);
    if (!ok && !input->failed)
        locate_error(ctx, "%s", input->name);
    return ok;
}
