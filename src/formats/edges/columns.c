#include "formats/edges/columns.h"

#include "base/text.h"

#include <inttypes.h>
#include <stdio.h>

/* How far down a header is looked for, and how many lines vote on the separator. */
enum { HEADER_LINES = 32, VOTING_LINES = 200, LONGEST_WORD = 24 };

static const char separators[] = {'\t', ';', ',', BY_BLANKS, BY_ANY};

bool is_comment_or_blank(struct span line)
{
    line = span_trimmed(line);
    return line.length == 0 || line.text[0] == '#';
}

bool could_be_row(struct span line)
{
    const char separator = likely_separator(line);
    struct row row;
    if (separator == NO_SEPARATOR || separator == BY_ANY)
        return false;
    split_row(line, separator, &row);
    if (row.count < ROLES || count_words(row.fields[FROM]) != 1)
        return false;
    return separator != BY_BLANKS ||
           (row.fields[LABEL].length <= LONGEST_USUAL_LABEL &&
            (row.count == ROLES || (row.count == ROLES + 1 && is_real_number(row.fields[ROLES]) &&
                                    row.fields[FROM].length > 1)) &&
            (row.fields[FROM].length > 1 || ends_in_digit(row.fields[TO])));
}

bool counts_up(const struct span *fields)
{
    const size_t last = fields[0].length - 1;
    for (size_t i = 1; i < ROLES; i++)
        if (fields[0].length == 0 || fields[i].length != fields[0].length ||
            memcmp(fields[i].text, fields[0].text, last) != 0 ||
            fields[i].text[last] != fields[i - 1].text[last] + 1)
            return false;
    return true;
}

/* A column's name without its signs and blanks, nor a last word as in "Source node" or "src_id". */
static struct span simplified(struct span name, char room[LONGEST_WORD])
{
    static const char *const endings[] = {"id", "name", "node", "state", "vertex"};
    struct span word = {room, 0};
    for (size_t i = 0; i < name.length && word.length < LONGEST_WORD; i++)
        if (strchr(" _-.:", name.text[i]) == NULL)
            room[word.length++] = name.text[i];
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        const size_t length = strlen(endings[i]);
        if (word.length > length &&
            span_is_any_case(span_after(word, word.length - length), endings[i]))
            word.length -= length;
    }
    return word;
}

enum role role_of(struct span name, bool *strong)
{
    static const char *const names[2][ROLES] = {
        {"tail start u node1 state", "head end v node2 next",
         "char character sym input ilabel base"},
        {"from source src origin", "to target dst dest destination",
         "label edgelabel symbol letter"},
    };
    char room[LONGEST_WORD];
    const struct span word = simplified(name, room);
    for (size_t rank = 0; rank < COUNT_OF(names); rank++) {
        *strong = rank == 1;
        for (enum role role = FROM; role < ROLES; role++)
            if (span_is_one_of(word, names[rank][role]))
                return role;
    }
    return ROLES;
}

struct naming {
    size_t place[ROLES];
    size_t found[ROLES]; /* among the strong names if there is one, else among the weak */
    bool strong[ROLES];
};

static struct naming name_columns(const struct row *row)
{
    struct naming naming = {0};
    for (size_t column = 0; column < row->count && column < MAX_COLUMNS; column++) {
        bool strong = false;
        const enum role role = role_of(row->fields[column], &strong);
        if (role == ROLES || (naming.strong[role] && !strong))
            continue;
        naming.found[role] = strong && !naming.strong[role] ? 1 : naming.found[role] + 1;
        naming.place[role] = column;
        naming.strong[role] = strong;
    }
    return naming;
}

static bool names_each_once(struct naming naming)
{
    return naming.found[FROM] == 1 && naming.found[TO] == 1 && naming.found[LABEL] == 1;
}

/* The window's whole lines, without taking them. */
static struct span lines_ahead(const struct text_reader *text)
{
    const char *const last = memrchr(text->at, '\n', (size_t)(text->end - text->at));
    return span_between(text->at, last != NULL ? last + 1 : text->at);
}

static bool skip_lines(struct reading *reading, uint64_t count, const char *kind)
{
    struct text_reader *const text = &reading->text;
    struct span piece;
    bool ends_line = false;
    for (const uint64_t last = text->lines + count;
         text->lines < last && text_next_piece(text, &piece, &ends_line);)
        if (ends_line && piece.length > 0)
            pass_over(reading, kind, text->lines);
    return !text->failed;
}

static bool is_plain_comment(struct span line)
{
    return is_comment_or_blank(line) && !could_be_row(line);
}

/* Takes a long run of comments, but for the last few, which may hold the header. */
static bool skip_preamble(struct reading *reading)
{
    struct text_reader *const text = &reading->text;
    for (uint64_t comments = VOTING_LINES; comments > HEADER_LINES / 2;) {
        while (text->end - text->at < INPUT_HEAD && text_refill(text))
            continue;
        struct span rest = lines_ahead(text);
        for (comments = 0; rest.length > 0 && is_plain_comment(span_cut(&rest, '\n'));)
            comments++;
        if (comments > HEADER_LINES / 2 &&
            !skip_lines(reading, comments - HEADER_LINES / 2, "comments"))
            return false;
    }
    return !text->failed;
}

static char vote_on_separator(struct span rest, bool keeps_hashes)
{
    size_t votes[COUNT_OF(separators)] = {0};
    size_t best = COUNT_OF(separators) - 1;
    for (size_t voters = 0; rest.length > 0 && voters < VOTING_LINES; voters++) {
        const struct span line = span_cut(&rest, '\n');
        const char choice = (char)((keeps_hashes ? is_plain_comment : is_comment_or_blank)(line)
                                       ? NO_SEPARATOR
                                       : likely_separator(line));
        for (size_t i = 0; i < COUNT_OF(separators); i++)
            if (separators[i] == choice && ++votes[i] > votes[best])
                best = i;
    }
    return separators[best];
}

/* Splits the line by `separator`, or else by its own, to which `separator` is then set. No other
 * is tried: a label may hold anything. */
static struct naming read_as_header(struct span line, struct row *row, char *separator)
{
    split_row(line, *separator, row);
    const struct naming naming = name_columns(row);
    const char own = likely_separator(line);
    if (names_each_once(naming) || own == NO_SEPARATOR)
        return naming;
    *separator = own;
    split_row(line, own, row);
    return name_columns(row);
}

/* What stands above a header is a title, unless it is as wide and looks like an edge: it has
 * numbered nodes or, in a table, a short label. */
static bool take_header(struct reading *reading, uint64_t above, struct columns *columns)
{
    const size_t *const place = columns->place;
    struct row row;
    struct span line = span_of("");
    for (; text_next_line(&reading->text, &line) && above > 0; above--) {
        split_row(line, columns->separator, &row);
        if (!is_comment_or_blank(line) && row.count == columns->count &&
            ((ends_in_digit(row.fields[place[FROM]]) && ends_in_digit(row.fields[place[TO]])) ||
             (columns->separator != BY_BLANKS && row.fields[place[LABEL]].length > 0 &&
              row.fields[place[LABEL]].length <= LONGEST_USUAL_LABEL)))
            return fail_input(reading->ctx,
                              "this line is above the header but looks like an edge; move it, or "
                              "pass over it with --skip-lines");
        if (line.length > 0)
            pass_over(reading, "title", reading->text.lines);
    }
    pass_over(reading, "header", reading->text.lines);
    columns->top_is_data = true;
    columns->header = format_text(reading->ctx, "%.*s", (int)line.length, line.text);
    return columns->header != NULL;
}

/* To graph theory an edge runs from its tail to its head, and to knowledge graphs the other way. */
static bool has_head_first(struct naming naming, const struct row *row)
{
    char room[LONGEST_WORD];
    return naming.found[FROM] == 1 && naming.found[TO] == 1 &&
           naming.place[TO] < naming.place[FROM] &&
           span_is_any_case(simplified(row->fields[naming.place[TO]], room), "head") &&
           span_is_any_case(simplified(row->fields[naming.place[FROM]], room), "tail");
}

/* Splits the next line of data, and gives how many lines that took; 0 if there is none. */
static uint64_t next_row(struct span *rest, char separator, struct row *row)
{
    for (uint64_t lines = 1; rest->length > 0; lines++) {
        const struct span line = span_cut(rest, '\n');
        split_row(line, separator, row);
        if (!is_comment_or_blank(line) && row->count > 0)
            return lines;
    }
    return 0;
}

/* Whether `top` stands above rows that begin with distinct names: states in a transition table, or
 * the numbers that R and pandas write. Its own first field is "state", empty or left out. */
static bool heads_named_rows(const struct row *top, struct span rest, char separator)
{
    struct row row;
    if (top->count < ROLES || next_row(&rest, separator, &row) == 0)
        return false;
    struct span corner = top->fields[0];
    const size_t margin = corner.length == 0;
    if (top->count == ROLES + margin && row.count == ROLES + 1 && !is_number(corner) &&
        counts_up(top->fields + margin) && span_is_one_of(row.fields[0], "0 1"))
        return true;
    while (count_words(corner) > 1)
        span_next_word(&corner);
    if (margin ? top->count > ROLES
               : !span_is_one_of(span_trimmed(corner), "state states δ") ||
                     top->fields[1].length > LONGEST_USUAL_LABEL ||
                     top->fields[2].length > LONGEST_USUAL_LABEL)
        return false;
    struct span states[HEADER_LINES] = {top->fields[0]};
    size_t count = 1;
    do {
        for (size_t i = 0; i < count; i++)
            if (spans_equal(states[i], row.fields[0]))
                return false;
        states[count++] = row.fields[0];
    } while (count < COUNT_OF(states) && next_row(&rest, separator, &row) > 0);
    return count > 2;
}

/* A comment is a header only if no data precedes it and it is little more than the three names. */
static bool find_header(struct reading *reading, struct columns *columns)
{
    struct span rest = lines_ahead(&reading->text);
    struct row row;
    bool only_comments = true;
    uint64_t partial_line = 0;
    for (uint64_t above = 0; rest.length > 0 && above < HEADER_LINES; above++) {
        const struct span line = span_cut(&rest, '\n');
        const struct span trimmed = span_trimmed(line);
        const bool comment = span_starts_with(trimmed, "#");
        char separator = columns->separator;
        const struct naming naming =
            read_as_header(comment ? span_after(trimmed, 1) : line, &row, &separator);
        const bool fits = separator != BY_BLANKS || columns->separator == BY_BLANKS ||
                          columns->separator == BY_ANY || row.count == ROLES;
        const uint64_t number = reading->text.lines + above + 1;
        const bool head_first = only_comments && has_head_first(naming, &row);
        if (head_first && names_each_once(naming))
            warn_at(reading, number,
                    "the header has head before tail, and edges are taken from the tail: give "
                    "--skip-lines %" PRIu64 ", with --columns in the order that is meant",
                    number);
        if (names_each_once(naming) && fits &&
            (!comment || (only_comments && naming.place[FROM] < ROLES && naming.place[TO] < ROLES &&
                          naming.place[LABEL] < ROLES))) {
            memcpy(columns->place, naming.place, sizeof columns->place);
            columns->count = comment ? MAX_COLUMNS : row.count;
            if (separator != BY_BLANKS && !comment)
                columns->separator = separator;
            return take_header(reading, above, columns);
        }
        note_line(&partial_line,
                  !comment &&
                      (head_first ||
                       (naming.strong[FROM] + naming.strong[TO] + naming.strong[LABEL] > 1 &&
                        likely_separator(line) == columns->separator) ||
                       (only_comments && !columns->top_is_data &&
                        heads_named_rows(&row, rest, columns->separator))),
                  number);
        only_comments = only_comments && is_comment_or_blank(line);
    }
    return partial_line == 0 ||
           doubt_line(
               reading, partial_line, true,
               "the header does not name each of from, to and label once; give their order, "
               "as in --columns from,label,to or, after row numbers, --columns -,from,to,label "
               "--skip-lines %" PRIu64 "; if it heads a transition table, write a line 'from to "
               "label' for each cell",
               partial_line);
}

bool parse_columns_option(struct context *ctx, const char *option, struct columns *columns)
{
    struct row row;
    split_row(span_of(option), ',', &row);
    const struct naming naming = name_columns(&row);
    if (!names_each_once(naming))
        return fail(ctx, GLCP_ERROR_ARGUMENT,
                    "--columns must name each of from, to and label once, as in "
                    "'label,from,to' or '-,from,to,label,-', not '%.100s'",
                    option);
    memcpy(columns->place, naming.place, sizeof columns->place);
    columns->named = row.count;
    columns->count = MAX_COLUMNS;
    return true;
}

bool find_columns(struct reading *reading, struct columns *columns)
{
    const struct read_options *const options = reading->options;
    struct text_reader *const text = &reading->text;
    *columns = (struct columns){.place = {0, 1, 2},
                                .keeps_hashes = option_is(options->comments, "keep"),
                                .top_is_data = options->skip_lines != NULL};
    uint64_t skipped = 0;
    if (options->skip_lines != NULL &&
        (!parse_count(options->skip_lines, &skipped) || skipped > INT64_MAX))
        return fail(reading->ctx, GLCP_ERROR_ARGUMENT, "--skip-lines takes a number, not '%.100s'",
                    options->skip_lines);
    if (options->columns != NULL && !parse_columns_option(reading->ctx, options->columns, columns))
        return false;
    /* Excel takes a first line such as "sep=;" as a hint. */
    if (skipped == 0 && strncmp(text->at, "sep=", 4) == 0 && text->at[5] == '\n')
        skipped = 1;
    if (!skip_lines(reading, skipped, "the top of the file") || !skip_preamble(reading))
        return false;
    columns->separator = vote_on_separator(lines_ahead(text), columns->keeps_hashes);
    if (options->columns == NULL)
        return find_header(reading, columns);
    /* With --columns a header has no say, but one that is plainly there is still no edge. */
    struct span rest = lines_ahead(text);
    struct row row;
    const uint64_t lines = next_row(&rest, columns->separator, &row);
    if (lines == 0 || columns->top_is_data)
        return true;
    const struct naming naming = name_columns(&row);
    columns->top_is_data = naming.strong[FROM] && naming.strong[TO];
    return !columns->top_is_data || skip_lines(reading, lines, "header");
}
