/* A plain BWT as a pseudoforest: a node per row, with one out-edge unless the row's symbol is a
 * terminator, and a source for each of those. */
#include "base/text.h"
#include "formats/detect.h"
#include "formats/indexes/byte_kernels.h"
#include "formats/indexes/signatures.h"
#include "formats/reading.h"
#include "graph/room.h"
#include "succinct/bit_writer.h"

#include <ctype.h>
#include <stdio.h>

struct bwt {
    struct context *ctx;
    const struct read_options *options;
    struct origin *origin;
    uint8_t *symbols;
    uint64_t size;
    bool occurs[256]; /* but for the terminators, once they are known */
    uint8_t terminator;
    uint8_t label_of[256];
};

static bool occurs_once(const struct bwt *bwt, uint8_t byte)
{
    return bwt->occurs[byte] &&
           memchr(bwt->symbols, byte, bwt->size) == memrchr(bwt->symbols, byte, bwt->size);
}

static bool has_only(const struct bwt *bwt, const char *symbols)
{
    for (int byte = 0; byte < 256; byte++)
        if (bwt->occurs[byte] && (byte == 0 || strchr(symbols, byte) == NULL))
            return false;
    return true;
}

/* ropebwt ends its file as a line, and an editor may add more to DNA. Blanks and line breaks are
 * symbols if they also occur earlier, or beside a byte 0 or 1. */
static void drop_line_end(struct bwt *bwt)
{
    const char *const blanks = has_only(bwt, "ACGTN$# \t\r\n") ? " \t\r\n" : "\r\n";
    if (bwt->occurs[0] || bwt->occurs[1])
        return;
    uint64_t size = bwt->size;
    while (size > 0 && strchr(blanks, bwt->symbols[size - 1]) != NULL)
        size--;
    for (const char *blank = blanks; *blank != '\0'; blank++)
        if (bwt->occurs[(uint8_t)*blank] && memchr(bwt->symbols, *blank, size) != NULL)
            return;
    for (; bwt->size > size; bwt->size--)
        bwt->occurs[bwt->symbols[bwt->size - 1]] = false;
}

static bool has_byte_order_mark(const struct input *input)
{
    const struct span head = {(const char *)input->head, input->head_size};
    return span_starts_with(head, BYTE_ORDER_MARK) || span_starts_with(head, "\xff\xfe") ||
           span_starts_with(head, "\xfe\xff");
}

static bool parse_terminator(struct bwt *bwt, const char *option)
{
    uint64_t byte = (uint8_t)option[0];
    if (strlen(option) != 1 && !(strlen(option) == 4 && strncmp(option, "0x", 2) == 0 &&
                                 parse_hexadecimal(span_of(option + 2), 2, &byte)))
        return fail(bwt->ctx, GLCP_ERROR_ARGUMENT,
                    "--terminator takes one character, or a byte such as 0x00, not '%.100s'",
                    option);
    bwt->terminator = (uint8_t)byte;
    return bwt->occurs[byte] || fail_input(bwt->ctx, "the BWT has no terminator '%s'", option);
}

/* Without the option it is the least byte, if that is one that tools use and the other is absent.
 */
static bool find_terminator(struct bwt *bwt)
{
    if (bwt->options->terminator != NULL)
        return parse_terminator(bwt, bwt->options->terminator);
    const bool *const least = memchr(bwt->occurs, true, sizeof bwt->occurs);
    bwt->terminator = (uint8_t)(least - bwt->occurs);
    return bwt->terminator == 0 || bwt->terminator == '$' ||
           (bwt->terminator == '#' && !bwt->occurs['$']) ||
           fail_input(bwt->ctx,
                      "the BWT's terminator is unclear, or the file is cut; name it as in "
                      "--terminator '$' or --terminator 0x01");
}

/* gsufsort ends each string with a byte 1 and all with a byte 0, whose row comes first. */
static void merge_terminators(struct bwt *bwt)
{
    if (bwt->terminator == 1
            ? occurs_once(bwt, 0)
            : bwt->options->terminator == NULL && bwt->symbols[0] == 1 && occurs_once(bwt, 0)) {
        uint8_t *const zero = memchr(bwt->symbols, 0, bwt->size);
        *zero = bwt->terminator = 1;
        bwt->occurs[0] = false;
    }
    bwt->occurs[bwt->terminator] = false;
}

/* Labels are named in ascending order, so symbols in any other get their ranks for names. */
static bool take_order(struct bwt *bwt, struct alphabet *alphabet)
{
    const char *const order = bwt->options->order;
    if (bwt->occurs['\n'] && bwt->terminator > 1 && has_only(bwt, "ACGTN \t\r\n"))
        return fail_input(bwt->ctx, "the BWT has line breaks inside it; remove them");
    if (order == NULL && bwt->occurs['N'] && bwt->occurs['T'] && has_only(bwt, "ACGTN"))
        return fail_input(bwt->ctx,
                          "tools disagree on where N sorts; give --order ACGTN for ropebwt, or "
                          "--order ACGNT for bwt2lcp, gsufsort, eGap and Big-BWT");
    if (order != NULL && !has_only(bwt, order))
        return fail_input(bwt->ctx, "the BWT has a symbol that --order %.100s lacks", order);
    bool ascends = true;
    uint8_t count = 0;
    for (uint8_t last = 0, i = 0; order != NULL && order[i] != '\0'; i++) {
        const uint8_t byte = (uint8_t)order[i];
        if (strchr(order, byte) != order + i)
            return fail(bwt->ctx, GLCP_ERROR_ARGUMENT, "--order names '%c' twice", byte);
        if (!bwt->occurs[byte])
            continue;
        ascends = ascends && byte > last;
        bwt->label_of[last = byte] = count++;
    }
    if (ascends && !alphabet_of_bytes(bwt->ctx, bwt->occurs, alphabet, bwt->label_of))
        return false;
    for (uint32_t c = 0; !ascends && c < count; c++)
        if (!alphabet_add_number(bwt->ctx, alphabet, c + 1))
            return false;
    for (size_t byte = 0; !ascends && byte < 256; byte++)
        if (bwt->occurs[byte])
            bwt->origin->order[bwt->label_of[byte]] = (char)byte;
    for (size_t byte = 0; byte < 256; byte++)
        bwt->label_of[byte] = bwt->occurs[byte] ? bwt->label_of[byte] : 0;
    return true;
}

static uint64_t count_terminators(const struct bwt *bwt)
{
    uint64_t count = 0;
    const uint8_t *const end = bwt->symbols + bwt->size;
    for (const uint8_t *at = bwt->symbols;
         (at = memchr(at, bwt->terminator, (size_t)(end - at))) != NULL; at++)
        count++;
    return count;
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

static bool make_forest(struct bwt *bwt, struct forest *forest)
{
    const struct byte_kernels *const kernels = byte_kernels(bwt->ctx);
    kernels->mark_bytes(bwt->symbols, bwt->size / KERNEL_BLOCK, bwt->occurs);
    for (uint64_t i = bwt->size / KERNEL_BLOCK * KERNEL_BLOCK; i < bwt->size; i++)
        bwt->occurs[bwt->symbols[i]] = true;
    drop_line_end(bwt);
    if (bwt->size == 0)
        return fail_input(bwt->ctx, "the file is empty");
    if (!find_terminator(bwt))
        return false;
    merge_terminators(bwt);
    if (!take_order(bwt, &forest->alphabet) ||
        !forest_allocate(bwt->ctx, bwt->size, count_terminators(bwt), forest))
        return false;
    write_out(bwt, forest);
    const uint64_t blocks = forest_edges(forest) / KERNEL_BLOCK;
    kernels->pack_labels(bwt->symbols, blocks, bwt->label_of, forest->labels.width,
                         (uint8_t *)forest->labels.words);
    for (uint64_t e = blocks * KERNEL_BLOCK; e < forest_edges(forest); e++)
        packed_set(forest->labels, e, bwt->label_of[bwt->symbols[e]]);
    forest->is_classic = true;
    return forest_count_labels(bwt->ctx, forest);
}

bool read_bwt(struct reading *reading, struct dataset *dataset)
{
    struct context *const ctx = reading->ctx;
    struct input *const input = &reading->input;
    struct bwt bwt = {.ctx = ctx, .options = reading->options, .origin = &dataset->origin};
    dataset->is_forest = true;
    if (foreign_bwt(input) != NULL)
        return fail_input(ctx, "%s: the file is %s", input->name, foreign_bwt(input));
    if (bwt.options->terminator == NULL && has_byte_order_mark(input))
        return fail_input(ctx,
                          "%s: the file starts with a byte-order mark; save it as ASCII, or give "
                          "--terminator if those bytes are symbols",
                          input->name);
    if (!check_not_foreign(input))
        return false;
    const bool ok = (!bwt.options->computes || check_room(ctx, INPUT_FOREST, input_size(input))) &&
                    (bwt.symbols = input_load(input, MAX_FOREST_NODES + 2, 0, &bwt.size)) != NULL &&
                    make_forest(&bwt, &dataset->forest);
    release(ctx, bwt.symbols);
    snprintf(reading->report.layout, sizeof reading->report.layout,
             isgraph(bwt.terminator) ? "terminator: %c" : "terminator: 0x%02x", bwt.terminator);
    if (!ok && !input->failed)
        locate_error(ctx, "%s", input->name);
    return ok;
}
