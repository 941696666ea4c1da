#include "formats/indexes/bwt_symbols.h"

#include "base/text.h"
#include "formats/detect.h"
#include "formats/indexes/bwt_check.h"
#include "formats/indexes/byte_kernels.h"

static uint64_t count_of(const struct bwt *bwt, uint8_t byte)
{
    uint64_t count = 0;
    const uint8_t *const end = bwt->symbols + bwt->size;
    for (const uint8_t *at = bwt->symbols; (at = memchr(at, byte, (size_t)(end - at))) != NULL;
         at++)
        count++;
    return count;
}

static bool has_only(const struct bwt *bwt, const char *symbols, uint8_t terminator)
{
    for (int byte = 0; byte < 256; byte++)
        if (bwt->occurs[byte] && byte != terminator && (byte == 0 || strchr(symbols, byte) == NULL))
            return false;
    return true;
}

/* Control characters but for blanks, bytes that UTF-8 never has, and zeros that look like padding
 * or like a hole in DNA that has its own terminator. */
static bool is_binary(const struct bwt *bwt, uint8_t terminator)
{
    for (int byte = 0; byte < 256; byte++)
        if (bwt->occurs[byte] && byte != terminator &&
            (byte < '\t' || (byte > '\r' && byte < ' ') || byte == 0x7f || byte == 0xc0 ||
             byte == 0xc1 || byte > 0xf4))
            return true;
    return terminator == 0 && bwt->strings > 1 &&
           (2 * bwt->strings >= bwt->size ||
            ((bwt->occurs['$'] || bwt->occurs['#']) && has_only(bwt, "ACGTN$#\n", 0)));
}

static void find_bytes(struct bwt *bwt)
{
    const uint64_t blocks = bwt->size / KERNEL_BLOCK;
    byte_kernels(bwt->reading->ctx)->mark_bytes(bwt->symbols, blocks, bwt->occurs);
    for (uint64_t i = blocks * KERNEL_BLOCK; i < bwt->size; i++)
        bwt->occurs[bwt->symbols[i]] = true;
}

static bool parse_options(struct bwt *bwt)
{
    struct context *const ctx = bwt->reading->ctx;
    const char *const order = bwt->reading->options->order;
    for (const char *at = order; at != NULL && *at != '\0'; at++)
        if (strchr(order, *at) != at)
            return fail(ctx, GLCP_ERROR_ARGUMENT, "--order names '%c' twice", *at);
    const char *const option = bwt->reading->options->terminator;
    if (option == NULL)
        return true;
    uint64_t byte = (uint8_t)option[0];
    if (strlen(option) != 1 && !(strlen(option) == 4 && strncmp(option, "0x", 2) == 0 &&
                                 parse_hexadecimal(span_of(option + 2), 2, &byte)))
        return fail(ctx, GLCP_ERROR_ARGUMENT,
                    "--terminator takes one character, or a byte such as 0x00, not '%.100s'",
                    option);
    bwt->terminator = (uint8_t)byte;
    return true;
}

/* ropebwt ends its file as a line, and an editor may add more to DNA. Blanks and line breaks are
 * symbols if they also occur earlier, or beside a byte 0, or in text beside a byte 1. A named
 * terminator stays. */
static void drop_line_end(struct bwt *bwt)
{
    const uint8_t named = bwt->terminator;
    const bool is_dna = has_only(bwt, "ACGTN$#\1 \t\r\n", named);
    const char *const blanks = is_dna ? " \t\r\n" : "\r\n";
    if (bwt->occurs[0] || (bwt->occurs[1] && !is_dna))
        return;
    uint64_t size = bwt->size;
    while (size > 0 && bwt->symbols[size - 1] != named &&
           strchr(blanks, bwt->symbols[size - 1]) != NULL)
        size--;
    for (const char *blank = blanks; *blank != '\0'; blank++)
        if (bwt->occurs[(uint8_t)*blank] && (uint8_t)*blank != named &&
            memchr(bwt->symbols, *blank, size) != NULL)
            return;
    for (; bwt->size > size; bwt->size--)
        bwt->occurs[bwt->symbols[bwt->size - 1]] = false;
}

/* gsufsort ends each string with a byte 1 and all with a byte 0, whose row comes first. */
static void merge_terminators(struct bwt *bwt)
{
    if ((bwt->reading->options->terminator == NULL || bwt->terminator == 1) && bwt->occurs[0] &&
        bwt->symbols[0] == 1 && count_of(bwt, 0) == 1) {
        *(uint8_t *)memchr(bwt->symbols, 0, bwt->size) = bwt->terminator = 1;
        bwt->occurs[0] = false;
    }
}

static void add_choices(const struct bwt *bwt, uint8_t terminator, struct bwt_choices *choices)
{
    struct bwt_choice choice = {terminator, bwt->reading->options->order};
    if (!bwt->occurs[terminator] ||
        (choice.order != NULL && !has_only(bwt, choice.order, terminator)))
        return;
    if (choice.order == NULL && bwt->occurs['N'] && bwt->occurs['T'] && terminator != 'N' &&
        terminator != 'T' && has_only(bwt, "ACGTN", terminator)) {
        choice.order = terminator == '$' ? "ACGTN" : "ACGNT";
        choices->items[choices->count++] = choice;
        choice.order = terminator == '$' ? "ACGNT" : "ACGTN";
    }
    choices->items[choices->count++] = choice;
}

#define BINARY_CAUSE "another tool's binary index, such as a run-length BWT"

/* The tools that end a text with byte 0 or 1 allow $ and # in it. */
static bool list_choices(const struct bwt *bwt, struct bwt_choices *choices)
{
    struct context *const ctx = bwt->reading->ctx;
    const struct read_options *const options = bwt->reading->options;
    const bool is_known = options->terminator != NULL || bwt->terminator == 1 || bwt->occurs[0];
    const uint8_t *const usual = is_known ? &bwt->terminator : (const uint8_t *)"\1#$";
    bool has_any = false;
    for (size_t i = 0; i < (is_known ? 1 : 3); i++) {
        has_any |= bwt->occurs[usual[i]];
        add_choices(bwt, usual[i], choices);
    }
    if (choices->count > 0)
        return true;
    if (has_any)
        return fail_input(ctx, "the BWT has a symbol that --order %.100s lacks", options->order);
    if (options->terminator != NULL)
        return fail_input(ctx, "the BWT has no terminator '%s'", options->terminator);
    return fail_input(ctx,
                      "the file has no terminator: no $, #, byte 0 or byte 1. Name another with "
                      "--terminator; or else it is cut, or %s",
                      is_binary(bwt, 0) ? BINARY_CAUSE
                                        : "a plain text (--from text), or an extended BWT without "
                                          "terminators, which glcp does not read");
}

/* Such a file may well pass the check. The tools that write byte 0 or 1 take lines of text. */
static bool check_one_line(const struct bwt *bwt, uint8_t terminator)
{
    return !bwt->occurs['\n'] || terminator <= 1 || terminator == '\n' ||
           !has_only(bwt, "ACGTN \t\r\n", terminator) ||
           fail_input(bwt->reading->ctx, "the BWT has line breaks inside it; remove them");
}

static bool refuse_rows(const struct bwt *bwt)
{
    struct context *const ctx = bwt->reading->ctx;
    const struct read_options *const options = bwt->reading->options;
    const char *const fault = "this is no BWT, as some rows never lead to a terminator";
    if (is_binary(bwt, bwt->terminator))
        return fail_input(
            ctx,
            "%s: with bytes that are no text it is likely " BINARY_CAUSE
            "; or else it is cut or damaged, or needs another --terminator or --order",
            fault);
    return fail_input(ctx,
                      "%s: it may be cut, damaged or one part of several, need another %s, or be a "
                      "plain text, which "
                      "--from text reads",
                      fault, options->order != NULL ? "--order" : "--order or --terminator");
}

static bool ask(const struct bwt *bwt, const struct bwt_choices *choices, bool is_checked)
{
    struct context *const ctx = bwt->reading->ctx;
    if (choices->items[0].terminator != choices->items[1].terminator)
        return fail_input(ctx, "%s; name it as in --terminator '$' or --terminator 0x01",
                          is_checked ? "the file is a BWT with more than one choice of terminator"
                                     : "the BWT's terminator is unclear");
    return fail_input(ctx,
                      "%s; give --order ACGTN for ropebwt, or --order ACGNT for bwt2lcp, gsufsort, "
                      "eGap and Big-BWT",
                      is_checked ? "the file is a BWT whether N sorts before T or after it"
                                 : "tools disagree on where N sorts");
}

/* Any bytes pass the check about as often as one of them is a terminator. */
static void doubt_chance(const struct bwt *bwt)
{
    struct reading *const reading = bwt->reading;
    if (reading->options->terminator != NULL)
        return;
    if (is_binary(bwt, bwt->terminator))
        warn_at(reading, NO_LINE,
                "the file has bytes that are no text, so it may be damaged, or " BINARY_CAUSE
                "; if it is a plain BWT, give --terminator 0x%02x",
                bwt->terminator);
    else if (bwt->strings == 1 && bwt->symbols[bwt->size - 1] == bwt->terminator &&
             reading->options->from == NULL &&
             !span_is_one_of(extension_of(reading->path), "bwt ebwt"))
        warn_at(reading, NO_LINE,
                "the file is read as a BWT, but ends in its only terminator as a text would: give "
                "--from text or --from bwt");
}

bool settle_symbols(struct bwt *bwt)
{
    const bool checks = !is_on(bwt->reading->options->no_check);
    if (!parse_options(bwt))
        return false;
    find_bytes(bwt);
    drop_line_end(bwt);
    if (bwt->size == 0)
        return fail_input(bwt->reading->ctx, "the file is empty");
    merge_terminators(bwt);
    struct bwt_choices choices = {0};
    if (!list_choices(bwt, &choices))
        return false;
    const uint8_t least = choices.items[0].terminator;
    if (!check_one_line(bwt, least) ||
        (checks && !check_bwt_rows(bwt->reading->ctx, bwt->symbols, bwt->size, &choices)))
        return false;
    if (choices.count > 1)
        return ask(bwt, &choices, checks);
    bwt->terminator = choices.count > 0 ? choices.items[0].terminator : least;
    bwt->strings = count_of(bwt, bwt->terminator);
    if (choices.count == 0)
        return refuse_rows(bwt);
    bwt->order = choices.items[0].order;
    bwt->occurs[bwt->terminator] = false;
    doubt_chance(bwt);
    return true;
}
