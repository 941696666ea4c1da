#include "formats/sequences/records.h"

#include "formats/text/builder.h"

#include <inttypes.h>

/* Passes over what is left of a long line. */
static bool finish_line(struct records *records)
{
    while (!records->ends_line)
        if (!text_next_piece(&records->reading->text, &records->piece, &records->ends_line))
            return false;
    return true;
}

/* Moves to the next line that is not blank. False only on an error. */
static bool next_line(struct records *records)
{
    struct reading *const reading = records->reading;
    if (!finish_line(records))
        return false;
    do {
        reading->error_line = reading->text.lines + 1;
        records->at_end = !text_next_piece(&reading->text, &records->piece, &records->ends_line);
        records->piece = records->at_end ? span_of("") : span_trimmed(records->piece);
    } while (!records->at_end && records->piece.length == 0);
    return !reading->text.failed;
}

static bool line_starts_with(const struct records *records, char c)
{
    return !records->at_end && records->piece.text[0] == c;
}

/* A record is named by the first word of its header. A name that came before gets a blank, which
 * no word has, and the record's number, so that no two nodes share a name. */
static bool name_record(struct records *records)
{
    struct context *const ctx = records->reading->ctx;
    if (!records->reading->options->keep_names)
        return true;
    struct span header = span_after(records->piece, 1);
    struct span name = span_next_word(&header);
    const uint32_t known = records->names.names.count;
    uint32_t index = 0;
    if (!check_name_with_suffix(ctx, name) || !check_name_encoding(ctx, name) ||
        !name_table_add(ctx, &records->names, name, &index))
        return false;
    if (index == known)
        return true;
    char *const unique = format_text(ctx, "%.*s (%u)", (int)name.length, name.text, known + 1);
    const bool ok = unique != NULL && name_table_add(ctx, &records->names, span_of(unique), &index);
    release(ctx, unique);
    return ok;
}

/* FASTG ends a header with ';', and names a reverse strand with a prime. */
static bool is_fastg(struct span header)
{
    return header.length > 0 && header.text[header.length - 1] == ';' && !span_has(header, '=') &&
           count_words(header) == 1 &&
           (span_starts_with(header, "EDGE_") || span_starts_with(header, "NODE_") ||
            span_has(header, '\''));
}

static bool refuse_fastg(struct context *ctx)
{
    return fail_input(ctx, "this is FASTG, whose links glcp does not read; use the assembler's GFA "
                           "file, or give --from fasta for the sequences alone");
}

static bool has_link(struct span header)
{
    const char *const end = header.text + header.length;
    for (const char *at = header.text; (at = memchr(at, 'L', (size_t)(end - at))) != NULL; at++) {
        const struct span rest = span_between(at, end);
        if (is_blank(at[-1]) && (span_starts_with(rest, "L:+:") || span_starts_with(rest, "L:-:")))
            return true;
    }
    return false;
}

static bool take_header(struct records *records)
{
    struct reading *const reading = records->reading;
    const struct span header = span_after(records->piece, 1);
    if (records->take_header != NULL)
        return (records->ends_line || fail(reading->ctx, GLCP_ERROR_LIMIT,
                                           "the header is longer than the limit of 1 MiB")) &&
               records->take_header(records->user, header);
    if (records->doubts_links && is_fastg(header))
        return refuse_fastg(reading->ctx);
    if (records->doubts_links && has_link(header)) {
        warn_at(
            reading, reading->error_line,
            "the headers have links, which FASTA leaves out; give --from unitigs -k K for their "
            "graph, or --from fasta for the sequences alone");
        records->doubts_links = false;
    }
    return name_record(records);
}

/* Besides FASTA's own comments, there are those of scripts, and the `--` that grep puts between
 * matches. In an alignment, `--` may be the end of a sequence. */
static bool is_comment(struct records *records)
{
    struct reading *const reading = records->reading;
    const char *const option = reading->options->comments;
    const bool is_dashes = span_is(records->piece, "--");
    bool skips = line_starts_with(records, ';');
    if (is_dashes || line_starts_with(records, '#') || (skips && records->spelling >= VERBATIM)) {
        skips = option != NULL ? option_is(option, "skip") : !is_dashes || !records->has_had_gaps;
        if (records->doubts_comments)
            warn_at(reading, reading->error_line,
                    "'%.*s' is taken as %s; for such lines give --comments skip, or keep if they "
                    "are sequence",
                    SHOWN(records->piece), skips ? "no sequence, and passed over" : "two gaps");
        records->doubts_comments = false;
    }
    if (skips)
        pass_over(reading, "comments", reading->error_line);
    return skips;
}

/* Takes the blanks out of bytes that are not all letters, and checks the rest. */
static bool tidy_symbols(struct records *records, struct span piece)
{
    struct context *const ctx = records->reading->ctx;
    struct sequences *const sequences = records->sequences;
    records->has_had_gaps |= span_has(piece, '-');
    sequences->size -= piece.length;
    const bool spaced = span_has(piece, ' ') || span_has(piece, '\t');
    for (size_t i = 0; i < piece.length; i++) {
        const uint8_t byte = (uint8_t)piece.text[i];
        if (is_blank((char)byte))
            continue;
        if (byte == '>')
            return fail_input(ctx, "'>' inside a sequence: a header must start its own line");
        if (spaced && is_digit((char)byte))
            return fail_input(ctx, "the sequence line holds blanks and digits; remove its numbers");
        if (byte < '!' || byte > '~')
            return fail_input(
                ctx, "the byte 0x%02x in a sequence is not a printable ASCII character%s", byte,
                records->take_header == NULL ? "; --from text takes any bytes" : "");
        sequences->bytes[sequences->size++] =
            (uint8_t)(records->spelling == TIDY && byte >= 'a' && byte <= 'z' ? byte - ('a' - 'A')
                                                                              : byte);
    }
    return true;
}

static bool add_symbols(struct records *records, struct span piece)
{
    struct context *const ctx = records->reading->ctx;
    struct sequences *const sequences = records->sequences;
    if (!sequences_append(ctx, sequences, piece.text, piece.length))
        return false;
    if (records->spelling >= VERBATIM) {
        records->has_had_gaps |= span_has(piece, '-');
        return records->spelling == VERBATIM || !records->ends_line ||
               sequences_append(ctx, sequences, "\n", 1);
    }
    uint8_t *const added = sequences->bytes + sequences->size - piece.length;
    const uint8_t upper_bits = (uint8_t) ~('a' - 'A');
    const uint8_t kept_bits = records->spelling == TIDY ? upper_bits : UINT8_MAX;
    uint8_t others = 0;
    for (size_t i = 0; i < piece.length; i++) {
        added[i] &= kept_bits;
        others |= (uint8_t)((added[i] & upper_bits) - 'A') > 'Z' - 'A';
    }
    return others == 0 || tidy_symbols(records, piece);
}

static bool add_line(struct records *records)
{
    while (add_symbols(records, records->piece)) {
        if (records->ends_line)
            return true;
        if (!text_next_piece(&records->reading->text, &records->piece, &records->ends_line))
            break;
    }
    return false;
}

/* Reads the lines after a header, up to one that starts with `stop`. */
static bool read_sequence(struct records *records, char stop)
{
    bool ok = take_header(records) && next_line(records);
    while (ok && !records->at_end && !line_starts_with(records, stop))
        ok = (is_comment(records) || add_line(records)) && next_line(records);
    return ok && sequences_end_record(records->reading->ctx, records->sequences);
}

/* Qualities may be wrapped, and their lines may start with '@', so only their count ends them. */
static bool skip_qualities(struct records *records)
{
    struct reading *const reading = records->reading;
    const struct sequences *const sequences = records->sequences;
    const uint64_t start = record_start(sequences, sequences->count - 1);
    uint64_t length = sequences->size - start;
    for (uint64_t i = start; records->spelling >= VERBATIM && i < sequences->size; i++)
        length -= is_blank((char)sequences->bytes[i]) || sequences->bytes[i] == '\n';
    if (records->at_end)
        return fail_input(reading->ctx, "the FASTQ record is truncated: it has no '+' line");
    uint64_t qualities = 0;
    while (qualities < length && !records->at_end) {
        if (!next_line(records))
            return false;
        qualities += records->piece.length;
        while (!records->ends_line &&
               text_next_piece(&reading->text, &records->piece, &records->ends_line))
            qualities += span_trimmed(records->piece).length;
    }
    if (qualities != length)
        return fail_input(reading->ctx,
                          "the FASTQ record has %" PRIu64 " bases but %" PRIu64 " qualities",
                          length, qualities);
    return next_line(records);
}

bool records_open(struct records *records)
{
    struct reading *const reading = records->reading;
    records->ends_line = true;
    records->doubts_links = reading->options->from == NULL;
    records->doubts_comments = reading->options->comments == NULL;
    bool ok = next_line(records);
    if (ok && records->doubts_links && span_starts_with(records->piece, "#FASTG"))
        ok = refuse_fastg(reading->ctx);
    while (ok && (line_starts_with(records, ';') || line_starts_with(records, '#'))) {
        pass_over(reading, "comments", reading->error_line);
        ok = next_line(records);
    }
    records->is_fastq = ok && line_starts_with(records, '@');
    return ok;
}

bool records_next(struct records *records)
{
    const bool fastq = records->is_fastq;
    if (!line_starts_with(records, fastq ? '@' : '>') && is_comment(records))
        return next_line(records);
    if (!line_starts_with(records, fastq ? '@' : '>'))
        return fail_input(
            records->reading->ctx, "expected a header, which starts with %s%s",
            fastq ? "'@'" : "'>' or '@'",
            fastq || records->take_header != NULL ? "" : "; --from text reads a bare sequence");
    return fastq ? read_sequence(records, '+') && skip_qualities(records)
                 : read_sequence(records, '>');
}

bool read_records(struct reading *reading, struct sequences *sequences, header_function *take,
                  void *user)
{
    struct records records = {
        .reading = reading, .sequences = sequences, .take_header = take, .user = user};
    bool ok = records_open(&records) &&
              (!records.at_end || fail_input(reading->ctx, "the file is empty: it has no records"));
    while (ok && !records.at_end)
        ok = records_next(&records);
    if (reading->options->keep_names) {
        sequences->names = records.names.names;
        records.names.names = (struct string_list){0};
    }
    name_table_free(reading->ctx, &records.names);
    return ok;
}
