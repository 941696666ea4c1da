#include "formats/edges/stray_rows.h"

#include "base/text.h"
#include "formats/text/labels.h"

#include <stdio.h>

/* At most this many lines at either end of a list may be suspected of being a title or a footer. */
enum { MAX_ODD_LINES = 4 };

static bool starts_with_wide_digit(struct span name)
{
    return name.length >= 3 && span_starts_with(name, "\xef\xbc") &&
           (uint8_t)(name.text[2] - 0x90) < 10;
}

/* Gives whether it is an integer. Negative ones are names like any other. */
static bool watch_node(struct stray_rows *strays, struct span name, uint64_t line)
{
    uint32_t number = 0;
    if (parse_handle_number(name, &number) || is_number(span_after(name, name.text[0] == '-')))
        return strays->has_integers = true;
    if (strays->mangled_line == 0 && (is_real_number(name) || span_is(name, "-") ||
                                      is_missing_value(name) || starts_with_wide_digit(name)))
        strays->mangled_line = line;
    return false;
}

/* As in V1,V2,V3 or A,B,C. */
static bool follows(struct span a, struct span b)
{
    return a.length == b.length && memcmp(a.text, b.text, a.length - 1) == 0 &&
           a.text[a.length - 1] + 1 == b.text[a.length - 1];
}

static void watch_top(struct stray_rows *strays, const struct columns *columns,
                      const struct row *row)
{
    const struct span *const fields = row->fields;
    strays->top_counts_up =
        fields[0].length > 0 && follows(fields[0], fields[1]) && follows(fields[1], fields[2]);
    strays->top_is_zero_to_two = strays->top_counts_up && span_is(fields[0], "0");
    strays->top_fields = row->count;
    strays->top_has_numbers = is_number(fields[columns->place[FROM]]);
    strays->top_label_length = fields[columns->place[LABEL]].length;
    for (enum role role = FROM; role < ROLES; role++) {
        bool strong = false;
        const struct span field = fields[columns->place[role]];
        strays->top_roles += field.length > 1 && role_of(field, &strong) != ROLES;
    }
}

void watch_top_numbers(struct stray_rows *strays, const struct row *row, uint64_t line)
{
    size_t count = 0;
    while (count < row->count && count < ROLES && !row->quoted[count] &&
           parse_decimal(row->fields[count].text, row->fields[count].length,
                         &strays->top_numbers[count]))
        count++;
    strays->top_line = line;
    strays->top_number_count = count == row->count || count == ROLES ? count : 0;
}

/* Drawings of automata often name a state or two among the numbered ones. */
static void watch_word(struct stray_rows *strays, struct span name, uint64_t line)
{
    if (!span_is_one_of(name,
                        "start init initial root source sink end final accept reject dead trap") &&
        strays->word_rows++ == 0) {
        strays->word_line = line;
        snprintf(strays->word, sizeof strays->word, "%.*s", SHOWN(name));
    }
}

void watch_row(struct stray_rows *strays, const struct columns *columns, const struct row *row,
               uint64_t line)
{
    const size_t *const place = columns->place;
    const bool is_integer[] = {
        !row->quoted[place[FROM]] && watch_node(strays, row->fields[place[FROM]], line),
        !row->quoted[place[TO]] && watch_node(strays, row->fields[place[TO]], line)};
    strays->integer_rows += is_integer[FROM] && is_integer[TO];
    for (enum role role = FROM; role <= TO; role++) {
        const struct span name = row->fields[place[role]];
        const bool faces_integer = is_integer[TO - role];
        if (is_integer[role] || row->quoted[place[role]] || (ends_in_digit(name) && !faces_integer))
            continue;
        if (strays->tuple_line == 0 && is_tuple(name))
            strays->tuple_line = line;
        /* At the top, a letter or a sign is the start. */
        if ((strays->numbered > 0 || (faces_integer && name.length > 1 && !span_is(name, "ε"))) &&
            strays->word_rows <= MAX_ODD_LINES)
            watch_word(strays, name, line);
    }
    strays->numbered +=
        ends_in_digit(row->fields[place[FROM]]) && ends_in_digit(row->fields[place[TO]]);
    if (strays->rows++ == 0) {
        strays->first_line = line;
        watch_top(strays, columns, row);
    }
    if (!row->quoted[place[TO]] && !ends_in_digit(row->fields[place[TO]])) {
        strays->label_between +=
            ends_in_digit(row->fields[place[FROM]]) && ends_in_digit(row->fields[place[LABEL]]);
        strays->arrows += span_is_one_of(row->fields[place[TO]], "-> --> => -- →");
    }
    const bool odd = !ends_in_digit(row->fields[place[FROM]]) && !row->quoted[place[FROM]] &&
                     (!ends_in_digit(row->fields[place[TO]]) ||
                      row->fields[place[LABEL]].length > LONGEST_USUAL_LABEL);
    if (!odd) {
        strays->plain++;
        strays->scattered |= strays->trailing > 0;
    } else if (strays->plain == 0 && strays->leading++ == 0) {
        strays->leading_line = line;
    } else if (strays->plain > 0 && strays->trailing++ == 0) {
        strays->trailing_line = line;
    }
}

static bool refuse_line(struct reading *reading, uint64_t line, const char *message)
{
    reading->error_line = line;
    return fail_input(reading->ctx, "%s", message);
}

bool check_stray_rows(const struct stray_rows *strays, const struct columns *columns,
                      struct reading *reading)
{
    const bool trusted = reading->options->columns != NULL;
    const bool by_position = !trusted && columns->header == NULL && strays->rows > 0;
    if (by_position && strays->arrows == strays->rows)
        return refuse_line(reading, strays->first_line,
                           "an edge is 'from to label', without an arrow; to pass over the arrow, "
                           "give --columns from,-,to,label");
    if (by_position && strays->label_between == strays->rows)
        return refuse_line(reading, strays->first_line,
                           "the label seems to stand between the nodes; if so give --columns "
                           "from,label,to, and if not, --columns from,to,label");
    if (strays->mangled_line != 0 && strays->has_integers && !trusted)
        return refuse_line(reading, strays->mangled_line,
                           "other nodes are integers, but one here is a missing value or a number "
                           "in another form, like NaN or 2.0; mend it, or if it is a name of its "
                           "own, quote it or give --columns");
    if (strays->tuple_line != 0 && !trusted)
        warn_at(reading, strays->tuple_line,
                "a tuple in parentheses is taken as one node's name; --columns confirms that");
    const bool has_footer = !strays->scattered && strays->trailing > 0 && strays->leading == 0;
    const uint64_t usual =
        ends_in_digit(span_of(strays->word)) ? strays->integer_rows : strays->numbered;
    if (strays->word_rows > 0 && strays->word_rows <= MAX_ODD_LINES && !has_footer && !trusted &&
        usual >= 3 * (strays->rows - usual))
        warn_at(
            reading, strays->word_line,
            "other nodes are numbered, but '%s' is taken as a node too; if the line is no edge, "
            "put a # and a blank before it, and if it is one, quote the name or give --columns",
            strays->word);
    if (strays->scattered || strays->leading > MAX_ODD_LINES || strays->trailing > MAX_ODD_LINES ||
        strays->plain <= strays->leading + strays->trailing)
        return true;
    if (strays->leading > 0 && !columns->top_is_data)
        return refuse_line(reading, strays->leading_line,
                           "unlike the rest, this line has no numbered nodes; if it is a title or "
                           "header, pass over it with --skip-lines (--columns gives the order), "
                           "and if it is an edge, give --skip-lines 0");
    return strays->trailing == 0 || strays->leading > 0 || trusted ||
           refuse_line(reading, strays->trailing_line,
                       "unlike the rest, this line has no numbered nodes; if it is a footer, put a "
                       "# before it, and if it is an edge, give --columns");
}
