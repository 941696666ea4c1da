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

const char *columns_text(const size_t *place, char *room)
{
    static const char *const names[] = {"from", "to", "label", "-"};
    size_t used = 0;
    for (size_t column = 0, found = 0; found < ROLES && used + 8 < COLUMNS_TEXT_ROOM; column++) {
        enum role role = FROM;
        while (role < ROLES && place[role] != column)
            role++;
        found += role < ROLES;
        used += (size_t)sprintf(room + used, "%s%s", column > 0 ? "," : "", names[role]);
    }
    return room;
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

static void adopt(struct naming naming, const struct row *row, struct columns *columns)
{
    memcpy(columns->place, naming.place, sizeof columns->place);
    columns->count = row->count;
    columns->top_is_data = true;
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

static void fill_window(struct text_reader *text)
{
    while (text->end - text->at < INPUT_HEAD && text_refill(text))
        continue;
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
        fill_window(text);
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

/* A row as wide as the header, with numbered nodes or, in a table, a short label. */
static bool looks_like_edge(const struct columns *columns, const struct row *row)
{
    if (row->count != columns->count || row->count > MAX_COLUMNS)
        return false;
    const size_t label = row->fields[columns->place[LABEL]].length;
    return (ends_in_digit(row->fields[columns->place[FROM]]) &&
            ends_in_digit(row->fields[columns->place[TO]])) ||
           (columns->separator != BY_BLANKS && label > 0 && label <= LONGEST_USUAL_LABEL);
}

/* What stands above a header is a title, unless it looks like an edge. */
static bool skip_title(struct reading *reading, const struct columns *columns, uint64_t lines)
{
    struct row row;
    for (struct span line; lines > 0 && text_next_line(&reading->text, &line); lines--) {
        split_row(line, columns->separator, &row);
        if (!is_comment_or_blank(line) && looks_like_edge(columns, &row))
            return fail_input(reading->ctx,
                              "this line is above the header but looks like an edge; move it, or "
                              "pass over it with --skip-lines");
        if (line.length > 0)
            pass_over(reading, "title", reading->text.lines);
    }
    return skip_lines(reading, 1, "header");
}

static bool take_header(struct reading *reading, struct span line, uint64_t lines_above,
                        struct columns *columns)
{
    columns->header = format_text(reading->ctx, "%.*s", (int)line.length, line.text);
    return columns->header != NULL && skip_title(reading, columns, lines_above);
}

/* To graph theory an edge runs from its tail to its head, and to knowledge graphs the other way. */
static bool has_head_first(struct naming naming, const struct row *row)
{
    char rooms[2][LONGEST_WORD];
    return naming.found[FROM] == 1 && naming.found[TO] == 1 &&
           naming.place[TO] < naming.place[FROM] &&
           span_is_any_case(simplified(row->fields[naming.place[TO]], rooms[0]), "head") &&
           span_is_any_case(simplified(row->fields[naming.place[FROM]], rooms[1]), "tail");
}

/* With no column named as the label, the first of the others is proposed, and the file refused. */
static bool doubt_head_first(struct reading *reading, struct naming naming, uint64_t line)
{
    size_t *const place = naming.place;
    for (place[LABEL] *= naming.found[LABEL] == 1;
         place[LABEL] == place[FROM] || place[LABEL] == place[TO];)
        place[LABEL]++;
    char rooms[2][COLUMNS_TEXT_ROOM];
    char advice[4 * COLUMNS_TEXT_ROOM];
    snprintf(advice, sizeof advice,
             "give --skip-lines %" PRIu64 ", with --columns %s if edges run from head to tail, or "
             "--columns %s if from tail to head",
             line, columns_text((size_t[]){place[TO], place[FROM], place[LABEL]}, rooms[0]),
             columns_text(place, rooms[1]));
    if (naming.found[LABEL] == 1) {
        warn_at(reading, line,
                "the header has head before tail, and edges are taken from the tail: %s", advice);
        return true;
    }
    reading->error_line = line;
    return fail_input(reading->ctx, "the header has head before tail: %s", advice);
}

/* A corner such as "state" and then symbols, above rows that each begin with another state. */
static bool heads_transition_table(struct span line, struct span rest, char separator)
{
    struct row row;
    split_row(line, separator, &row);
    if (row.count < ROLES)
        return false;
    struct span corner = row.fields[0];
    while (count_words(corner) > 1)
        span_next_word(&corner);
    if (corner.length == 0 ? row.count > ROLES
                           : !span_is_one_of(span_trimmed(corner), "state states δ"))
        return false;
    for (size_t column = 1; column < ROLES; column++) {
        bool strong = false;
        const struct span symbol = row.fields[column];
        if (symbol.length == 0 || symbol.length > LONGEST_USUAL_LABEL ||
            (symbol.length > 1 && role_of(symbol, &strong) != ROLES))
            return false;
    }
    struct span states[HEADER_LINES] = {row.fields[0]};
    size_t count = 1;
    while (rest.length > 0 && count < COUNT_OF(states)) {
        line = span_cut(&rest, '\n');
        split_row(line, separator, &row);
        if (is_comment_or_blank(line) || row.count == 0)
            continue;
        for (size_t i = 0; i < count; i++)
            if (spans_equal(states[i], row.fields[0]))
                return false;
        states[count++] = row.fields[0];
    }
    return count > 2;
}

static bool refuse_transition_table(struct reading *reading, uint64_t line)
{
    reading->error_line = line;
    return fail_input(reading->ctx,
                      "this looks like a transition table, with a row per state and a column per "
                      "symbol; write a line 'from to label' for each cell, or if the rows below "
                      "are edges already, give --columns from,to,label --skip-lines %" PRIu64,
                      line);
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
        if (has_head_first(naming, &row) && row.count >= ROLES && only_comments &&
            (!comment || names_each_once(naming)) &&
            !doubt_head_first(reading, naming, reading->text.lines + above + 1))
            return false;
        if (names_each_once(naming) && fits &&
            (!comment || (only_comments && naming.place[FROM] < ROLES && naming.place[TO] < ROLES &&
                          naming.place[LABEL] < ROLES))) {
            adopt(naming, &row, columns);
            if (separator != BY_BLANKS && !comment)
                columns->separator = separator;
            if (comment)
                columns->count = MAX_COLUMNS;
            return take_header(reading, line, above, columns);
        }
        if (!comment && only_comments && !columns->top_is_data &&
            heads_transition_table(line, rest, columns->separator))
            return refuse_transition_table(reading, reading->text.lines + above + 1);
        if (!comment && partial_line == 0 &&
            naming.strong[FROM] + naming.strong[TO] + naming.strong[LABEL] > 1 &&
            likely_separator(line) == columns->separator)
            partial_line = reading->text.lines + above + 1;
        only_comments = only_comments && is_comment_or_blank(line);
    }
    reading->error_line = partial_line;
    return partial_line == 0 ||
           fail_input(reading->ctx, "the header does not name each of from, to and label once; "
                                    "name them as in --columns from,to,label, and pass over the "
                                    "header with --skip-lines");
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
    adopt(naming, &row, columns);
    columns->named = row.count;
    columns->count = MAX_COLUMNS;
    return true;
}

/* With --columns a header has no say, but one that is plainly there is still no edge. */
static bool skip_overruled_header(struct reading *reading, struct columns *columns)
{
    struct span rest = lines_ahead(&reading->text);
    for (uint64_t lines = 1; rest.length > 0; lines++) {
        const struct span line = span_cut(&rest, '\n');
        if (is_comment_or_blank(line))
            continue;
        struct row row;
        split_row(line, columns->separator, &row);
        const struct naming naming = name_columns(&row);
        columns->top_is_data = naming.strong[FROM] && naming.strong[TO];
        return !columns->top_is_data || skip_lines(reading, lines, "header");
    }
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
    columns->top_is_data = options->skip_lines != NULL;
    return options->skip_lines != NULL || skip_overruled_header(reading, columns);
}
