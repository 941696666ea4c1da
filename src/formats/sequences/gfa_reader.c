/* The lines of GFA 1. Only segments and links matter; the rest is passed over, however long. */
#include "base/text.h"
#include "formats/sequences/gfa.h"

static bool refuse_version_2(struct context *ctx)
{
    return fail_input(ctx, "this is GFA 2, and glcp reads GFA 1; convert the file first");
}

/* Takes the bases at the start of `rest`, up to a blank. RNA's U is read as T. */
static bool add_bases(struct gfa *gfa, struct span *rest)
{
    struct context *const ctx = gfa->reading->ctx;
    if (rest->length == 0 || is_blank(rest->text[0]))
        return true;
    const struct span word = span_next_word(rest);
    if (!check_graph_size(ctx, 2 * (gfa->bases.size + word.length) + 1, 0) ||
        !sequences_append(ctx, &gfa->bases, word.text, word.length))
        return false;
    uint8_t *const added = gfa->bases.bytes + gfa->bases.size - word.length;
    for (size_t i = 0; i < word.length; i++) {
        const uint8_t base = added[i] & (uint8_t) ~('a' - 'A');
        added[i] = base == 'U' ? 'T' : base;
        if (complement_of(added[i]) == 0)
            return fail_input(
                ctx, "'%.*s' in the sequence is no nucleotide code, so it has no complement",
                SHOWN(((struct span){word.text + i, 1})));
    }
    return true;
}

/* The sequence may run on through further pieces of the line. */
static bool read_segment(struct gfa *gfa, struct span rest, bool *ends_line)
{
    struct context *const ctx = gfa->reading->ctx;
    const struct span name = span_next_word(&rest);
    while (rest.length > 0 && is_blank(rest.text[0]))
        rest = span_after(rest, 1);
    if (rest.length > 0 && is_digit(rest.text[0]))
        return refuse_version_2(ctx);
    if (rest.length == 0 || rest.text[0] == '*')
        return fail_input(ctx, "the segment '%.*s' has no sequence, and glcp needs its bases",
                          SHOWN(name));
    uint32_t handle = 0;
    bool ok = check_name_with_suffix(ctx, name) && handle_of(ctx, &gfa->handles, name, &handle) &&
              handle_list_add(ctx, &gfa->segments, handle) &&
              RESERVE(ctx, gfa->segment_lines, gfa->segments.count) && add_bases(gfa, &rest);
    while (ok && rest.length == 0 && !*ends_line)
        ok = text_next_piece(&gfa->reading->text, &rest, ends_line) && add_bases(gfa, &rest);
    if (!ok)
        return false;
    gfa->segment_lines[gfa->segments.count - 1] = gfa->reading->error_line;
    return sequences_end_record(ctx, &gfa->bases);
}

static bool is_tag(struct span word)
{
    return word.length >= 5 && word.text[2] == ':' && word.text[4] == ':';
}

/* M, = and X all pair a base with a base, so the overlap is as long on both segments. */
static bool parse_overlap(struct context *ctx, struct span cigar, uint32_t *overlap)
{
    *overlap = 0;
    if (span_is(cigar, "*") || is_tag(cigar))
        return true;
    for (struct span rest = cigar; rest.length > 0;) {
        size_t digits = 0;
        while (digits < rest.length && is_digit(rest.text[digits]))
            digits++;
        uint64_t length = 0;
        if (digits == rest.length || strchr("Mm=Xx", rest.text[digits]) == NULL ||
            !parse_decimal(rest.text, digits, &length) || length > MAX_NODES - *overlap)
            return fail_input(ctx,
                              "the overlap '%.*s' is not a CIGAR of matches alone, such as 30M",
                              SHOWN(cigar));
        *overlap += (uint32_t)length;
        rest = span_after(rest, digits + 1);
    }
    return true;
}

static bool read_link(struct gfa *gfa, struct span rest)
{
    struct context *const ctx = gfa->reading->ctx;
    struct gfa_link link = {.line = gfa->reading->error_line};
    for (size_t end = 0; end < 2; end++) {
        const struct span name = span_next_word(&rest);
        const struct span strand = span_next_word(&rest);
        link.reverse[end] = span_is(strand, "-");
        if (!link.reverse[end] && !span_is(strand, "+"))
            return fail_input(ctx, "expected a link as 'L from + to - overlap', with + or - for "
                                   "each strand");
        if (!handle_of(ctx, &gfa->handles, name, &link.segment[end]))
            return false;
    }
    if (!parse_overlap(ctx, span_next_word(&rest), &link.overlap) ||
        !check_graph_size(ctx, 0, gfa->link_count + 1) ||
        !RESERVE(ctx, gfa->links, gfa->link_count + 1))
        return false;
    gfa->links[gfa->link_count++] = link;
    return true;
}

static bool read_header(struct context *ctx, struct span rest)
{
    for (struct span tag; (tag = span_next_word(&rest)).length > 0;)
        if (span_starts_with(tag, "VN:Z:2"))
            return refuse_version_2(ctx);
    return true;
}

/* Assemblers add record types of their own, each a single letter. */
static bool read_line(struct gfa *gfa, struct span rest, bool *ends_line)
{
    struct context *const ctx = gfa->reading->ctx;
    const struct span type = span_next_word(&rest);
    if (type.length == 0 || type.text[0] == '#')
        return true;
    const char letter = (char)(type.length == 1 ? type.text[0] : '\0');
    if (letter == 'S')
        return read_segment(gfa, rest, ends_line);
    if (letter == 'L')
        return read_link(gfa, rest);
    if (letter == 'H')
        return read_header(ctx, rest);
    if (letter != '\0' && strchr("EFGOU", letter) != NULL)
        return refuse_version_2(ctx);
    const char lower = (char)(letter | 0x20);
    return (lower >= 'a' && lower <= 'z' && lower != 's' && lower != 'l') ||
           fail_input(ctx, "'%.*s' is no GFA record type, such as S or L", SHOWN(type));
}

bool read_gfa(struct reading *reading, struct dataset *dataset)
{
    struct context *const ctx = reading->ctx;
    struct gfa gfa = {.reading = reading};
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
    name_table_free(ctx, &gfa.handles.others);
    sequences_free(ctx, &gfa.bases);
    release(ctx, gfa.segments.items);
    release(ctx, gfa.segment_lines);
    release(ctx, gfa.links);
    return ok;
}
