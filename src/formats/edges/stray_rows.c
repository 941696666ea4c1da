#include "formats/edges/stray_rows.h"

#include "formats/text/labels.h"

/* At most this many lines at either end of a list may be suspected of being a title or a footer. */
enum { MAX_ODD_LINES = 4 };

bool is_real_number(struct span field)
{
    bool digits = false;
    for (size_t i = 0; i < field.length; i++) {
        digits |= is_digit(field.text[i]);
        if (!is_digit(field.text[i]) && strchr(i > 0 ? ".,eE+-" : ".+-", field.text[i]) == NULL)
            return field.length >= 3 && (field.text[field.text[0] == '-'] | 0x20) == 'i' &&
                   span_is_one_of(field, "inf infinity -inf -infinity");
    }
    return digits;
}

/* Negative integers are names like any other. */
static void watch_node(struct stray_rows *strays, struct span name, uint64_t line)
{
    uint32_t number = 0;
    if (parse_handle_number(name, &number) || is_number(span_after(name, name.text[0] == '-')))
        strays->has_integers = true;
    else if (strays->mangled_line == 0 &&
             (is_real_number(name) || span_is(name, "-") || is_missing_value(name)))
        strays->mangled_line = line;
}

void watch_row(struct stray_rows *strays, const struct columns *columns, const struct row *row,
               uint64_t line)
{
    const size_t *const place = columns->place;
    for (enum role role = FROM; role <= TO; role++)
        if (!row->quoted[place[role]])
            watch_node(strays, row->fields[place[role]], line);
    if (strays->rows++ == 0)
        strays->first_line = line;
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
