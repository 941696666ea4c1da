/* Edge lists, CSV, TSV and OpenFst text, a row at a time. */
#include "formats/edges/dictionary.h"
#include "formats/edges/shape.h"

#include <inttypes.h>
#include <stdio.h>

struct edge_reader {
    struct context *ctx;
    struct reading *reading;
    struct columns columns;
    struct span line;
    struct row row;
    char *room; /* for the fields of a row that have quotes inside */
    struct stray_rows strays;
    size_t margin; /* the empty columns before the first row of a list without a header */
    bool has_weights;
    bool has_final_states;
    uint64_t
        whole_weight_line; /* the first with two integers: a final state, or an edge cut short */
    uint64_t
        fraction_line; /* the first whose last field is taken as a label, but could be a weight */
    uint64_t dictionaries, empty_dictionaries, empty_dictionary_line;
    bool has_doubted_comment;
    struct builder builder;
};

static bool refuse_row(struct edge_reader *reader, const char *fault)
{
    return fail_input(reader->ctx, "'%.*s' %s", SHOWN(reader->line), fault);
}

static bool refuse_short_row(struct edge_reader *reader)
{
    const bool at_top = reader->builder.edges.count == 0 && reader->columns.header == NULL;
    return refuse_row(reader, at_top ? "is no edge: it needs from, to and a label; a title needs a "
                                       "header below it, a # before it, or --skip-lines"
                                     : "is no edge: it needs from, to and a label");
}

/* Takes the fields of the first `roles` roles. */
static bool take_fields(struct edge_reader *reader, size_t roles, struct span *fields)
{
    const struct row *const row = &reader->row;
    for (size_t role = 0; role < roles; role++) {
        const size_t column = reader->columns.place[role];
        fields[role] = row->fields[column];
        if (!row->quoted[column] && fields[role].text[0] != '{')
            continue;
        if (!RESERVE(reader->ctx, reader->room, reader->line.length))
            return false;
        fields[role] =
            unquoted_field(row, column, reader->room + (fields[role].text - reader->line.text));
    }
    return true;
}

static bool has_field(const struct edge_reader *reader, enum role role)
{
    const size_t column = reader->columns.place[role];
    return column < reader->row.count && reader->row.fields[column].length > 0;
}

/* `{}` is a symbol, unless the other rows show that it is a dictionary. */
static bool watch_label(struct edge_reader *reader, struct span *label)
{
    const uint64_t line = reader->reading->text.lines;
    const size_t column = reader->columns.place[LABEL];
    if (label->length == 1 || reader->row.quoted[column])
        return true;
    if (reader->fraction_line == 0 && reader->row.count == ROLES && column == LABEL &&
        span_has(*label, '.') && is_real_number(*label))
        reader->fraction_line = line;
    if (!is_dictionary(*label))
        return true;
    if (label->length == 2) {
        reader->empty_dictionary_line =
            reader->empty_dictionaries++ == 0 ? line : reader->empty_dictionary_line;
        return true;
    }
    reader->dictionaries++;
    return take_dictionary_label(reader->reading, label,
                                 reader->room + (label->text - reader->line.text));
}

static bool add_edge(struct edge_reader *reader)
{
    struct span fields[ROLES];
    watch_row(&reader->strays, &reader->columns, &reader->row, reader->reading->text.lines);
    return take_fields(reader, ROLES, fields) && watch_label(reader, &fields[LABEL]) &&
           builder_add_edge(&reader->builder, fields[FROM], fields[TO], fields[LABEL]);
}

/* A word alone might be a title or a footer, so it must be a number, or a node that edges have
 * named, or under a header be quoted or end in a digit. */
static bool add_lone_node(struct edge_reader *reader)
{
    struct builder *const builder = &reader->builder;
    struct span name;
    uint32_t handle = 0;
    if (!take_fields(reader, 1, &name) || !builder_settle(builder))
        return false;
    const bool listed =
        reader->columns.header != NULL && (reader->row.quoted[reader->columns.place[FROM]] ||
                                           (ends_in_digit(name) && count_words(name) == 1));
    if (!listed && !is_number(name) && !name_table_find(&builder->handles.others, name, &handle) &&
        !(builder->handles.has_prefix && numbered_handle(&builder->handles, name, &handle)))
        return refuse_short_row(reader);
    return builder_handle(builder, name, &handle) &&
           handle_list_add(reader->ctx, &builder->declared, handle);
}

/* OpenFst's `state` or `state weight`. */
static bool read_final_state(struct edge_reader *reader)
{
    const struct row *const row = &reader->row;
    if (span_is(span_trimmed(reader->line), "--"))
        return fail_input(
            reader->ctx,
            "'--' starts another machine, and glcp reads one at a time; split the file there");
    struct span rest = reader->line;
    span_cut(&rest, reader->columns.separator);
    const bool has_third_field = strchr(",;\t", reader->columns.separator) != NULL &&
                                 span_has(span_trimmed(rest), reader->columns.separator);
    if (row->count == 2 && is_number(row->fields[1]) &&
        (has_third_field || (reader->columns.separator == '\t' && rest.length > 0 &&
                             rest.text[rest.length - 1] == '\t')))
        return refuse_short_row(reader);
    if (row->count > 2 || !has_field(reader, FROM) ||
        (row->count == 2 && !is_real_number(row->fields[1])))
        return refuse_short_row(reader);
    if (row->count == 2 && is_number(row->fields[1]) && reader->whole_weight_line == 0)
        reader->whole_weight_line = reader->reading->text.lines;
    reader->has_final_states = true;
    return add_lone_node(reader);
}

/* R and pandas number the rows, in a column that their header does not name. */
static bool starts_with_row_name(const struct edge_reader *reader)
{
    const struct stray_rows *const strays = &reader->strays;
    return strays->rows == 1 && strays->top_counts_up && strays->top_fields == ROLES &&
           (reader->margin > 0 || !strays->top_has_numbers) && !reader->columns.top_is_data &&
           reader->row.count == ROLES + 1 && span_is_one_of(reader->row.fields[0], "0 1");
}

static bool refuse_row_names(struct edge_reader *reader, uint64_t header_line)
{
    return fail_input(reader->ctx,
                      "'%.*s' has more fields than the header; if the first numbers the rows, as R "
                      "and pandas do, give --columns -,from,to,label --skip-lines %" PRIu64,
                      SHOWN(reader->line), header_line);
}

/* After the label there may be a weight, and before that the label again, as fstprint shows an
 * acceptor unless it is told that it is one. */
static bool check_extra_fields(struct edge_reader *reader)
{
    const struct row *const row = &reader->row;
    const size_t next = ROLES + spans_equal(row->fields[LABEL], row->fields[ROLES]);
    if (starts_with_row_name(reader))
        return refuse_row_names(reader, reader->strays.first_line);
    if (reader->columns.separator == BY_BLANKS && row->count <= MAX_COLUMNS &&
        is_dictionary(row->fields[row->count - 1]))
        return refuse_row(reader,
                          "has more than two nodes before its dictionary; if names hold "
                          "blanks, write the list with tabs between its fields, and if not, "
                          "say which columns count, as in --columns from,to,-,label");
    reader->has_weights |= row->count > next;
    return row->count == next || (row->count == next + 1 && is_real_number(row->fields[next])) ||
           refuse_row(reader, "has more than from, to, label and a weight; say which columns "
                              "count, as in --columns from,to,label");
}

/* Without a header, tabs may line the columns up, and a line typed later may be split otherwise. */
static void tidy_row(struct edge_reader *reader)
{
    struct row *const row = &reader->row;
    if (reader->builder.edges.count == 0)
        reader->margin = leading_empty_fields(row);
    const bool weight_only = row->count == ROLES + 1 && row->fields[LABEL].length == 0 &&
                             row->fields[TO].length > 0 && is_real_number(row->fields[ROLES]);
    drop_empty_fields(row, reader->margin, reader->columns.separator == '\t' && !weight_only);
    if (row->count >= ROLES || row->count == 0)
        return;
    const char separator = likely_separator(reader->line);
    if (separator == NO_SEPARATOR || (separator == BY_ANY && row->count == 2 &&
                                      is_real_number(row->fields[1]) && is_number(row->fields[0])))
        return;
    struct row other;
    split_row(reader->line, separator, &other);
    if (ends_in_digit(other.fields[FROM]) && ends_in_digit(other.fields[TO]))
        *row = other;
}

static bool is_edge(const struct edge_reader *reader)
{
    return has_field(reader, FROM) && has_field(reader, TO) && has_field(reader, LABEL);
}

static bool read_positional_row(struct edge_reader *reader)
{
    if (!is_edge(reader) || reader->margin > 0)
        tidy_row(reader);
    if (!is_edge(reader))
        return read_final_state(reader);
    return (reader->row.count == ROLES || check_extra_fields(reader)) && add_edge(reader);
}

static bool read_named_row(struct edge_reader *reader)
{
    const struct columns *const columns = &reader->columns;
    /* Files that were joined with cat repeat their header. */
    if (columns->header != NULL && span_is(reader->line, columns->header)) {
        pass_over(reader->reading, "header", reader->reading->text.lines);
        return true;
    }
    if (reader->row.count == columns->count + 1 && reader->strays.rows == 0 &&
        reader->row.quoted[0] && span_is(reader->row.fields[0], "1") && columns->count == ROLES &&
        columns->place[FROM] == FROM && columns->place[TO] == TO)
        return refuse_row_names(reader, reader->reading->text.lines - 1);
    if (reader->row.count > columns->count)
        return refuse_row(reader, "has more fields than the header; quote a field that holds the "
                                  "separator, or name the columns with --columns");
    if (is_edge(reader)) {
        reader->has_weights |= columns->header == NULL && reader->row.count > ROLES;
        return add_edge(reader);
    }
    if (columns->place[FROM] == 0 && columns->header == NULL)
        return read_final_state(reader);
    if (has_field(reader, FROM) && !has_field(reader, TO) && !has_field(reader, LABEL))
        return add_lone_node(reader);
    return refuse_short_row(reader);
}

/* The paper's # is a label even in the first column, and a spreadsheet's #N/A is no comment. */
static bool is_comment(const struct edge_reader *reader)
{
    struct span rest = reader->line;
    if (!is_comment_or_blank(rest))
        return false;
    const char separator = reader->columns.separator;
    const struct span first = span_cut(&rest, separator);
    return !is_missing_value(first) &&
           !(reader->columns.place[LABEL] == 0 && separator != BY_BLANKS && rest.length > 0 &&
             span_is(first, "#"));
}

/* Gives false for a comment that --comments keep makes a row. */
static bool skip_comment(struct edge_reader *reader)
{
    struct reading *const reading = reader->reading;
    const struct columns *const columns = &reader->columns;
    if (span_trimmed(reader->line).length == 0)
        return true;
    const bool doubts = reading->options->comments == NULL && !reader->has_doubted_comment;
    if ((doubts || columns->keeps_hashes) && could_be_row(reader->line) &&
        (likely_separator(reader->line) == columns->separator || columns->separator == BY_ANY) &&
        (columns->header == NULL || !span_is(reader->line, columns->header))) {
        if (columns->keeps_hashes)
            return false;
        warn_at(
            reading, reading->text.lines,
            "'%.*s' is passed over as a comment, but looks like an edge: give --comments keep if "
            "such lines are edges, or else --comments skip",
            SHOWN(reader->line));
        reader->has_doubted_comment = true;
    }
    pass_over(reading, "comments", reading->text.lines);
    return true;
}

/* Between blanks, `1 2 a;` ends like a statement, and its sign is no part of the label. */
static struct span without_terminator(struct span line)
{
    line = span_trimmed(line);
    const char *const end = line.text + line.length;
    if (line.length > 1 && (end[-1] == ';' || end[-1] == ',') &&
        (!is_blank(end[-2]) || count_words(line) > ROLES))
        line.length--;
    return line;
}

static bool read_row(struct edge_reader *reader)
{
    if (is_comment(reader) && skip_comment(reader))
        return true;
    const char separator = reader->columns.separator;
    const struct span line = reader->line;
    if (separator == '\t' && reader->columns.header == NULL &&
        (span_has(line, ' ') || span_has(line, '"')) && is_att_row(line))
        split_att_row(line, &reader->row);
    else
        split_row(separator == BY_BLANKS ? without_terminator(line) : line, separator,
                  &reader->row);
    if (reader->row.bad_quotes)
        return refuse_row(reader, "has a quote that is unclosed, or text after a closing one");
    if (reader->row.count == 0)
        return true;
    const bool ok =
        reader->columns.count > 0 ? read_named_row(reader) : read_positional_row(reader);
    if (reader->strays.top_line == 0)
        watch_top_numbers(&reader->strays, &reader->row, reader->reading->text.lines);
    return ok;
}

/* Rows whose label is missing are easily taken for something else. */
static bool check_labels(struct edge_reader *reader)
{
    static const char two_numbers[] =
        "two numbers alone are an edge that lacks its label, or a final state and its weight; for "
        "the latter give --columns from,to,label,weight";
    struct reading *const reading = reader->reading;
    reading->error_line = reader->empty_dictionary_line;
    if (reader->empty_dictionaries > 0 &&
        (reader->dictionaries > 0 || reader->empty_dictionaries == reader->strays.rows))
        return refuse_unlabeled(reading);
    reading->error_line = reader->whole_weight_line;
    if (reader->whole_weight_line != 0 && !reader->has_weights && reader->columns.named <= ROLES) {
        if (reader->columns.count == 0 && reader->whole_weight_line == reader->strays.top_line)
            return fail_input(reader->ctx,
                              "if this line counts the nodes and edges, give --skip-lines %" PRIu64
                              "; otherwise %s",
                              reader->whole_weight_line, two_numbers);
        if (reader->columns.count == 0)
            return fail_input(reader->ctx, "%s", two_numbers);
        warn_at(reading, reader->whole_weight_line, "the line is taken as no edge: %s",
                two_numbers);
    }
    if (reader->fraction_line != 0 && reader->has_weights && reading->options->labels == NULL)
        warn_at(reading, reader->fraction_line,
                "this line's label looks like the other lines' weights; add the label if it is "
                "missing, or else give --labels whole");
    reading->error_line = NO_LINE;
    if (reader->has_final_states && reader->builder.edges.count == 0)
        return fail_input(reader->ctx, "no line is an edge with from, to and a label");
    return !reader->has_final_states || check_no_zero_label(reader->ctx, &reader->builder.labels);
}

static void describe_columns(const struct columns *columns, struct read_report *report)
{
    char room[COLUMNS_TEXT_ROOM];
    const char separator = columns->separator;
    snprintf(report->layout, sizeof report->layout, "columns: %s, by %s, between %s",
             columns_text(columns->place, room),
             columns->header != NULL ? "the header"
             : columns->named > 0    ? "--columns"
                                     : "position",
             separator == '\t'  ? "tabs"
             : separator == ',' ? "commas"
             : separator == ';' ? "semicolons"
                                : "blanks");
}

bool read_edges(struct reading *reading, struct dataset *dataset)
{
    struct edge_reader reader = {.ctx = reading->ctx, .reading = reading};
    builder_start(reading, &reader.builder);
    bool ok = find_columns(reading, &reader.columns);
    while (ok && text_next_line(&reading->text, &reader.line))
        ok = read_row(&reader);
    ok = ok && !reading->text.failed &&
         check_stray_rows(&reader.strays, &reader.columns, reading) && check_labels(&reader) &&
         doubt_shape(&reader.builder, &reader.strays, &reader.columns) &&
         builder_finish(&reader.builder, &dataset->graph);
    describe_columns(&reader.columns, &reading->report);
    builder_free(&reader.builder);
    release(reading->ctx, reader.columns.header);
    release(reading->ctx, reader.room);
    return ok;
}
