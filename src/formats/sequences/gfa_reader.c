/* The lines of GFA 1. Only segments and links matter; the rest is passed over, however long. */
#include "base/text.h"
#include "formats/sequences/gfa.h"
#include "succinct/bits.h"

#include <inttypes.h>

/* What is left of a line. Names may hold spaces where tabs split the fields. */
struct fields {
    struct span rest;
    bool by_tabs;
};

/* The place of the first `a` or `b`, or the length. It reads up to seven bytes past the span, which
 * the text's window has room for. Most fields are too short to be worth a call of memchr. */
ALWAYS_INLINE size_t find_either(struct span span, char a, char b)
{
    for (size_t at = 0; at < span.length; at += 8) {
        uint64_t word;
        memcpy(&word, span.text + at, sizeof word);
        const uint64_t x = word ^ EACH_BYTE * (uint8_t)a;
        const uint64_t y = word ^ EACH_BYTE * (uint8_t)b;
        const uint64_t zeros = (((x - EACH_BYTE) & ~x) | ((y - EACH_BYTE) & ~y)) & EACH_BYTE << 7;
        if (zeros != 0)
            return min_u64(at + lowest_one(zeros) / 8, span.length);
    }
    return span.length;
}

ALWAYS_INLINE struct fields fields_of(struct span rest, size_t least_tabs)
{
    for (size_t at = 0; least_tabs > 0; least_tabs--, at++)
        if ((at += find_either(span_after(rest, at), '\t', '\t')) == rest.length)
            break;
    return (struct fields){rest, least_tabs == 0 && rest.text[0] == '\t'};
}

/* Empty only at the end. */
ALWAYS_INLINE struct span next_field(struct fields *fields)
{
    if (!fields->by_tabs)
        return span_next_word(&fields->rest);
    struct span field = {fields->rest.text, 0};
    while (field.length == 0 && fields->rest.length > 0) {
        const size_t length =
            fields->rest.text[0] == '\t' ? 0 : find_either(fields->rest, '\t', '\t');
        field = span_trimmed((struct span){fields->rest.text, length});
        fields->rest = span_after(fields->rest, length + (length < fields->rest.length));
    }
    return field;
}

static bool refuse_version_2(struct context *ctx)
{
    return fail_input(ctx, "this is GFA 2, and glcp reads GFA 1; convert the file first");
}

static bool is_tag(struct span word)
{
    return word.length >= 5 && word.text[2] == ':' && word.text[4] == ':';
}

/* Takes the bases at the start of `rest`, up to a blank. */
static bool add_bases(struct gfa *gfa, struct span *rest)
{
    struct context *const ctx = gfa->reading->ctx;
    if (rest->length == 0 || is_blank(rest->text[0]))
        return true;
    const struct span word = {rest->text, find_either(*rest, '\t', ' ')};
    *rest = span_after(*rest, word.length);
    return sequences_append(ctx, &gfa->bases, word.text, word.length) &&
           tidy_bases(ctx, gfa->bases.bytes + gfa->bases.size - word.length, word.length);
}

/* Without bases, a segment is empty if its length says so, or if it has an empty field and none. */
static bool is_empty_segment(struct span rest, bool has_field)
{
    for (struct span word; (word = span_next_word(&rest)).length > 0;) {
        if (span_starts_with(word, "LN:i:"))
            return span_is(word, "LN:i:0");
        has_field = has_field && is_tag(word);
    }
    return has_field;
}

/* Where the line goes on in another piece, its last tag here may be cut. */
static void doubt_length(struct gfa *gfa, struct fields tags, bool ends_line)
{
    const uint64_t bases = gfa->bases.size - record_start(&gfa->bases, gfa->bases.count);
    struct span tag = next_field(&tags);
    while (tag.length > 0 && !span_starts_with(tag, "LN:i:"))
        tag = next_field(&tags);
    uint64_t stated = 0;
    if (tag.length == 0 || (tags.rest.length == 0 && !ends_line) ||
        !parse_decimal(tag.text + 5, tag.length - 5, &stated) || stated == bases)
        return;
    gfa->checks_lengths = false;
    warn_at(gfa->reading, line_in_hand(gfa->reading),
            "the segment has %.*s, but a sequence of length %" PRIu64
            ": mend the line if it is damaged, or give --from gfa to go by the sequences",
            SHOWN(tag), bases);
}

/* The sequence may run on through further pieces of the line. */
static bool read_segment(struct gfa *gfa, struct fields fields, bool *ends_line)
{
    struct context *const ctx = gfa->reading->ctx;
    const struct span name = next_field(&fields);
    struct span rest = fields.rest;
    while (rest.length > 0 && is_blank(rest.text[0]))
        rest = span_after(rest, 1);
    if (rest.length > 0 && is_digit(rest.text[0]))
        return refuse_version_2(ctx);
    const bool has_bases = rest.length > 0 && rest.text[0] != '*' && !is_tag(rest);
    if (name.length == 0 || (!has_bases && !is_empty_segment(rest, fields.by_tabs)))
        return fail_input(ctx, "the segment '%.*s' has no sequence, and glcp needs its bases",
                          SHOWN(name));
    bool ok = gfa_add_segment(gfa, name) && (!has_bases || add_bases(gfa, &rest));
    while (ok && has_bases && rest.length == 0 && !*ends_line)
        ok = text_next_piece(&gfa->reading->text, &rest, ends_line) && add_bases(gfa, &rest);
    if (ok && has_bases && rest.length > 0 && gfa->checks_lengths)
        doubt_length(gfa, (struct fields){rest, fields.by_tabs}, *ends_line);
    if (ok && fields.by_tabs && span_starts_with(rest, " ")) {
        struct span field = span_cut(&rest, '\t');
        const struct span word = span_next_word(&field);
        ok = word.length == 0 || is_tag(word) || fail_input(ctx, "the sequence has a space in it");
    }
    return ok && sequences_end_record(ctx, &gfa->bases);
}

/* A deletion covers bases of the first segment alone, and an insertion of the second. */
static bool parse_overlap(struct context *ctx, struct span cigar, uint32_t *overlap)
{
    cigar = span_next_word(&cigar);
    if (span_is(cigar, "0M") || span_is(cigar, "*") || is_tag(cigar))
        return true;
    for (struct span rest = cigar; rest.length > 0;) {
        size_t digits = 0;
        while (digits < rest.length && is_digit(rest.text[digits]))
            digits++;
        uint64_t length = 0;
        if (digits == rest.length || strchr("MmXxDdIi=", rest.text[digits]) == NULL ||
            !parse_decimal(rest.text, digits, &length) ||
            length > UINT32_MAX - max_u32(overlap[0], overlap[1]))
            return fail_input(ctx,
                              "the overlap '%.*s' is not a CIGAR of M, =, X, I and D, such as 30M",
                              SHOWN(cigar));
        const char operation = (char)(rest.text[digits] | 0x20);
        overlap[0] += operation != 'i' ? (uint32_t)length : 0;
        overlap[1] += operation != 'd' ? (uint32_t)length : 0;
        rest = span_after(rest, digits + 1);
    }
    return true;
}

static bool read_link(struct gfa *gfa, struct fields fields)
{
    struct context *const ctx = gfa->reading->ctx;
    struct gfa_link link = {0};
    for (size_t end = 0; end < 2; end++) {
        const struct span name = next_field(&fields);
        const struct span strand = span_next_word(&fields.rest);
        link.reverse[end] = span_is(strand, "-");
        if (!link.reverse[end] && !span_is(strand, "+"))
            return fail_input(ctx, "expected a link as 'L from + to - overlap', with + or - for "
                                   "each strand");
        if (!numbered_handle(&gfa->handles, name, &link.segment[end]) &&
            !handle_of(ctx, &gfa->handles, name, &link.segment[end]))
            return false;
    }
    return parse_overlap(ctx, fields.rest, link.overlap) && gfa_add_link(gfa, link);
}

static bool read_header(struct context *ctx, struct span rest)
{
    for (struct span tag; (tag = span_next_word(&rest)).length > 0;)
        if (span_starts_with(tag, "VN:Z:2"))
            return refuse_version_2(ctx);
    return true;
}

static const char *kind_of_line(char letter)
{
    static const char *const kinds[128] = {
        ['#'] = "comments", ['H'] = "header",       ['P'] = "paths",
        ['W'] = "walks",    ['C'] = "containments", ['J'] = "jumps"};
    return kinds[(uint8_t)letter] != NULL ? kinds[(uint8_t)letter] : "other records";
}

/* Assemblers add record types of their own, each a single letter. */
static bool read_line(struct gfa *gfa, struct span rest, bool *ends_line)
{
    struct context *const ctx = gfa->reading->ctx;
    const struct span type = span_next_word(&rest);
    if (type.length == 0)
        return true;
    const char letter = (char)(type.length == 1 || type.text[0] == '#' ? type.text[0] : '\0');
    if (letter == 'S')
        return read_segment(gfa, fields_of(rest, 2), ends_line);
    if (letter == 'L')
        return read_link(gfa, fields_of(rest, 4));
    if (letter != '\0' && strchr("EFGOU", letter) != NULL)
        return refuse_version_2(ctx);
    const char lower = (char)(letter | 0x20);
    if (letter != '#' && (lower < 'a' || lower > 'z' || lower == 's' || lower == 'l'))
        return fail_input(ctx, "'%.*s' is no GFA record type, such as S or L", SHOWN(type));
    pass_over(gfa->reading, kind_of_line(letter), gfa->reading->error_line);
    return letter != 'H' || read_header(ctx, rest);
}

bool read_gfa(struct reading *reading, struct dataset *dataset)
{
    struct gfa gfa = {.reading = reading,
                      .bases.nodes_per_byte = 2 * reading->options->computes,
                      .checks_lengths = reading->options->from == NULL};
    bool ok = true;
    bool ends_line = true;
    for (struct span piece; ok;) {
        const bool starts_line = ends_line;
        reading->error_line = reading->text.lines + 1;
        if (!text_next_piece(&reading->text, &piece, &ends_line))
            break;
        ok = !starts_line || read_line(&gfa, piece, &ends_line);
    }
    ok = ok && !reading->text.failed && gfa_to_graph(&gfa, &dataset->graph);
    gfa_free(&gfa);
    return ok;
}
