/* Edge lists, CSV, TSV and OpenFst text, a row at a time. */
#include "formats/edges/dictionary.h"
#include "formats/edges/doubts.h"

#include <stdio.h>

struct edge_reader {
    struct context *ctx;
    struct reading *reading;
    struct columns columns;
    struct span line;
    struct row row;
    char *room; /* for the fields of a row that have quotes inside */
    struct doubts doubts;
    size_t margin; /* the empty columns before the first row of a list without a header */
    bool has_weights, has_final_states, has_dictionaries;
    /* The first lines that may lack their label: `1 2`, `1 2 0.5` and `1 2 {}`. */
    uint64_t pair_line, fraction_line, braces_line;
    uint64_t braces;
    bool has_doubted_comment;
    struct builder builder;
};

static bool refuse_row(struct edge_reader *reader, const char *fault)
{
    return fail_input(reader->ctx, "'%.*s' %s", SHOWN(reader->line), fault);
}

static bool refuse_short_row(struct edge_reader *reader)
{
    return refuse_row(reader, "is no edge: it needs from, to and a label; a title needs a header "
                              "below it, a # before it, or --skip-lines");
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
    note_line(&reader->fraction_line,
              reader->row.count == ROLES && column == LABEL && span_has(*label, '.') &&
                  is_real_number(*label),
              line);
    if (!is_dictionary(*label))
        return true;
    if (label->length == 2) {
        note_line(&reader->braces_line, reader->braces++ == 0, line);
        return true;
    }
    reader->has_dictionaries = true;
    return take_dictionary_label(reader->reading, label,
                                 reader->room + (label->text - reader->line.text));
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
    if (row->count > 2 || !has_field(reader, FROM) ||
        (row->count == 2 && !is_real_number(row->fields[1])))
        return refuse_short_row(reader);
    if (row->count == 2 && is_number(row->fields[1])) {
        /* A separator after two numbers leaves a place for the label. */
        const char separator = reader->columns.separator;
        if (separator != BY_BLANKS &&
            span_has(span_between(row->fields[1].text, reader->line.text + reader->line.length),
                     separator))
            return refuse_short_row(reader);
        note_line(&reader->pair_line, true, reader->reading->text.lines);
    }
    reader->has_final_states = true;
    return add_lone_node(reader);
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

/* Without a header a weight may follow the label, and before that the label again, as fstprint
 * shows an acceptor unless it is told that it is one. */
static bool has_extra_fields(struct edge_reader *reader)
{
    const struct row *const row = &reader->row;
    const struct columns *const columns = &reader->columns;
    const bool repeats = columns->count == 0 && row->count > ROLES &&
                         spans_equal(row->fields[LABEL], row->fields[ROLES]);
    const size_t next = repeats ? ROLES + 1 : ROLES;
    reader->has_weights |= columns->header == NULL && row->count > next;
    if (columns->count > 0)
        return row->count > columns->count;
    return row->count > next + 1 || (row->count > next && !is_real_number(row->fields[next]));
}

static bool read_fields(struct edge_reader *reader)
{
    const struct columns *const columns = &reader->columns;
    if (columns->count == 0 && (!is_edge(reader) || reader->margin > 0))
        tidy_row(reader);
    if ((is_edge(reader) || columns->count > 0) && has_extra_fields(reader))
        return refuse_row(
            reader,
            "has more fields than the header, or without one than from, to, label and a weight; "
            "if names hold blanks or the separator, quote them, and if not, say "
            "which columns count, as in --columns from,to,-,label or -,from,to,label");
    struct span fields[ROLES];
    if (is_edge(reader))
        return take_fields(reader, ROLES, fields) && watch_label(reader, &fields[LABEL]) &&
               builder_add_edge(&reader->builder, fields[FROM], fields[TO], fields[LABEL]);
    if (columns->place[FROM] == 0 && columns->header == NULL)
        return read_final_state(reader);
    return has_field(reader, FROM) && !has_field(reader, TO) && !has_field(reader, LABEL)
               ? add_lone_node(reader)
               : refuse_short_row(reader);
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
        (likely_separator(reader->line) == columns->separator || columns->separator == BY_ANY)) {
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
    /* Files that were joined with cat repeat their header. */
    if (reader->columns.header != NULL && span_is(reader->line, reader->columns.header))
        return pass_over(reader->reading, "header", reader->reading->text.lines) > 0;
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
    const uint32_t first = reader->builder.edges.count;
    return read_fields(reader) &&
           watch_row(&reader->doubts, &reader->columns, &reader->row, &reader->builder, first);
}

/* Rows whose label is missing are easily taken for something else. */
static bool check_labels(struct edge_reader *reader)
{
    struct reading *const reading = reader->reading;
    reading->error_line = reader->braces_line;
    if (reader->braces > 0 && (reader->has_dictionaries || reader->braces == reader->doubts.rows))
        return refuse_unlabeled(reading);
    if (reader->pair_line != 0 && !reader->has_weights && reader->columns.named <= ROLES &&
        !doubt_line(
            reading, reader->pair_line, reader->columns.count == 0,
            "two numbers alone are an edge that lacks its label; for a final state and its "
            "weight give --columns from,to,label,weight, and for counts at the top, --skip-lines"))
        return false;
    if (reader->fraction_line != 0 && reader->has_weights && reading->options->labels == NULL)
        warn_at(reading, reader->fraction_line,
                "this line's label looks like the other lines' weights; add the label if it is "
                "missing, or else give --labels whole");
    reading->error_line = NO_LINE;
    if (reader->has_final_states && reader->builder.edges.count == 0)
        return fail_input(reader->ctx, "no line is an edge with from, to and a label");
    return !reader->has_final_states || check_no_zero_label(reader->ctx, &reader->builder.labels);
}

/* As --columns would give them; cut if they do not fit. */
static void describe_columns(const struct columns *columns, struct read_report *report)
{
    static const char *const names[] = {"from,", "to,", "label,", "-,"};
    char list[100], *end = list;
    for (size_t column = 0, found = 0; found < ROLES && end + 8 < list + sizeof list; column++) {
        enum role role = FROM;
        while (role < ROLES && columns->place[role] != column)
            role++;
        found += role < ROLES;
        end = stpcpy(end, names[role]);
    }
    const char separator = columns->separator;
    snprintf(report->layout, sizeof report->layout, "columns: %s by %s, between %s", list,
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
    ok = ok && !reading->text.failed && check_labels(&reader) &&
         weigh_doubts(&reader.doubts, &reader.columns, &reader.builder) &&
         builder_finish(&reader.builder, &dataset->graph);
    describe_columns(&reader.columns, &reading->report);
    builder_free(&reader.builder);
    release(reading->ctx, reader.columns.header);
    release(reading->ctx, reader.room);
    return ok;
}
