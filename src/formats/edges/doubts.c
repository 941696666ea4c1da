#include "formats/edges/doubts.h"

#include "base/text.h"

#include <inttypes.h>

static bool is_signed_number(struct span name)
{
    return is_number(span_after(name, name.text[0] == '-'));
}

static bool is_letter(struct span name)
{
    return name.length == 1 || span_is(name, "ε");
}

/* What a spreadsheet or a keyboard makes of an integer. The last are the full-width digits. */
static bool is_mangled(struct span name)
{
    return is_real_number(name) || span_is(name, "-") || is_missing_value(name) ||
           (name.length >= 3 && span_starts_with(name, "\xef\xbc") &&
            (uint8_t)(name.text[2] - 0x90) < 10);
}

static bool note_word(struct doubts *doubts, struct builder *builder, struct span name,
                      struct word word)
{
    if (doubts->word_count >= (word.starts_prose ? MAX_WORDS : FEW_WORDS + 1))
        return true;
    if (!builder_handle(builder, name, &word.node))
        return false;
    for (size_t i = 0; i < doubts->word_count; i++)
        if (doubts->words[i].node == word.node)
            return true;
    doubts->words[doubts->word_count++] = word;
    return true;
}

bool watch_row(struct doubts *doubts, const struct columns *columns, const struct row *row,
               struct builder *builder, uint32_t first)
{
    const uint64_t line = builder->reading->text.lines;
    if (doubts->top_line == 0) {
        doubts->top_line = line;
        doubts->count_fields = row->count < ROLES ? row->count : ROLES;
        for (size_t i = 0; i < doubts->count_fields; i++)
            if (!parse_decimal(row->fields[i].text, row->fields[i].length, &doubts->counts[i]))
                doubts->count_fields = 0;
    }
    if (first == builder->edges.count)
        return true;
    const size_t *const place = columns->place;
    const struct span names[] = {row->fields[place[FROM]], row->fields[place[TO]],
                                 row->fields[place[LABEL]]};
    const bool is_quoted[] = {row->quoted[place[FROM]], row->quoted[place[TO]]};
    const bool is_numbered[] = {ends_in_digit(names[FROM]), ends_in_digit(names[TO])};
    const bool is_integer[] = {!is_quoted[FROM] && is_signed_number(names[FROM]),
                               !is_quoted[TO] && is_signed_number(names[TO])};
    const bool is_long = names[LABEL].length > LONGEST_USUAL_LABEL;
    const bool is_prose = !is_numbered[FROM] && !is_quoted[FROM] && (!is_numbered[TO] || is_long);
    for (enum role end = FROM; end <= TO; end++) {
        if (is_integer[end] || is_quoted[end])
            continue;
        note_line(&doubts->mangled_line, is_mangled(names[end]), line);
        note_line(&doubts->tuple_line, is_tuple(names[end]), line);
        const bool may_start =
            doubts->numbered_rows == 0 && (!is_integer[!end] || is_letter(names[end]));
        const struct word word = {
            line, 0, first, builder->edges.count, may_start, is_prose && end == FROM, is_long};
        if ((!is_numbered[end] || is_integer[!end]) &&
            !note_word(doubts, builder, names[end], word))
            return false;
    }
    doubts->top_counts_up |= doubts->rows == 0 && counts_up(row->fields);
    note_line(&doubts->first_line, doubts->rows++ == 0, line);
    doubts->numbered_rows += is_numbered[FROM] && is_numbered[TO];
    doubts->integer_rows += is_integer[FROM] && is_integer[TO];
    doubts->has_integers |= is_integer[FROM] || is_integer[TO];
    doubts->prose_rows += is_prose;
    doubts->long_labels += is_long && !is_prose;
    doubts->labels_between += !is_numbered[TO] && !is_quoted[TO] &&
                              doubts->labels_between + 1 == doubts->rows &&
                              ((is_numbered[FROM] && ends_in_digit(names[LABEL])) ||
                               span_is_one_of(names[TO], "-> --> => -- →"));
    return true;
}

/* Whether a node is in no row but that of the edges from `first` to `end`. A copy of that row is no
 * other: files that were joined with cat repeat their header. */
static bool is_lone(const struct builder *builder, uint32_t first, uint32_t end, uint32_t node)
{
    const struct edge_list *const edges = &builder->edges;
    for (uint32_t e = 0; e < edges->count; e++)
        if ((edges->from[e] == node || edges->to[e] == node) && (e < first || e >= end) &&
            (edges->from[e] != edges->from[first] || edges->to[e] != edges->to[first] ||
             edges->label[e] != edges->label[first]))
            return false;
    return true;
}

/* Among numbered nodes, a word that no other row has. If it starts the list's one line of prose, at
 * either end, and another field speaks against an edge too, that is a title or a footer. */
static bool doubt_words(const struct doubts *doubts, const struct columns *columns,
                        struct builder *builder, uint64_t *line)
{
    const struct edge_list *const edges = &builder->edges;
    for (size_t i = 0; i < doubts->word_count && doubts->word_count < MAX_WORDS; i++) {
        const struct word word = doubts->words[i];
        if (!is_lone(builder, word.first, word.end, word.node))
            continue;
        char room[HANDLE_TEXT_ROOM];
        const struct span name = handle_text(&builder->handles, word.node, room);
        const uint32_t target = edges->to[word.first];
        const bool is_outer = word.first == 0 || word.end == edges->count;
        const bool is_odd = (word.has_long_label && doubts->long_labels == 0) ||
                            (target != word.node && is_lone(builder, word.first, word.end, target));
        const bool is_start = span_is_one_of(name, "start begin init initial root");
        /* A line of words, unless it may be the start's one edge, or a loop. */
        const bool is_prose =
            word.starts_prose && 2 * doubts->prose_rows < doubts->rows &&
            (is_odd || (is_outer && !is_start && !is_letter(name) && target != word.node)) &&
            !(word.first == 0 ? columns->top_is_data : columns->named > 0);
        /* A single cell, where three rows in four are in order. */
        const bool is_spoiled =
            doubts->word_count <= FEW_WORDS && columns->named == 0 && !word.may_start &&
            !is_start &&
            4 * (ends_in_digit(name) ? doubts->integer_rows : doubts->numbered_rows) >=
                3 * doubts->rows &&
            !span_is_one_of(name, "source sink end final accept reject dead trap");
        if (is_prose || is_spoiled)
            return doubt_line(
                builder->reading, *line = word.line,
                is_prose && is_odd && is_outer && doubts->prose_rows == 1,
                "other nodes are numbered, but '%.*s' is not, and no other row has it; "
                "if the line is a title, a footer or the like, put a # and a blank before it, and "
                "if it is an edge, quote the name or give %s",
                SHOWN(name), is_prose && word.first == 0 ? "--skip-lines 0" : "--columns");
    }
    return true;
}

enum { FIRST = 1 << FROM, SECOND = 1 << TO, THIRD = 1 << LABEL, FEW_NAMES = 64 };

struct census {
    uint64_t in[1 << ROLES]; /* for a set of columns, how many names are in all of them */
    bool is_middle_dfa;      /* there are few names, and no two rows start with the same two */
    bool may_be_swapped; /* the first target has no number, or some label has one or is a node */
};

/* Counts the names from edge `top` on, taking the labels as nodes too. Unless `always`, it leaves
 * all at zero for numbered nodes with letters for labels, whose columns are in no doubt. */
static bool take_census(struct builder *builder, bool always, uint32_t top, struct census *census)
{
    const struct edge_list *const edges = &builder->edges;
    const struct string_list *const labels = &builder->labels.symbols.names;
    const uint32_t named = builder->handles.others.names.count;
    struct handle_list lists[] = {{edges->from + top, edges->count - top},
                                  {edges->to + top, edges->count - top},
                                  {NULL, labels->count}};
    census->may_be_swapped = edges->to[top] >= NAMED;
    bool ok = ALLOCATE(builder->ctx, lists[LABEL].items, labels->count);
    for (uint32_t s = 0; ok && s < labels->count; s++) {
        ok = builder_handle(builder, string_span(labels, s), &lists[LABEL].items[s]);
        census->may_be_swapped |= lists[LABEL].items[s] < NAMED + named;
    }
    struct numbering names = {0};
    uint8_t *columns = NULL;
    if (ok && (always || census->may_be_swapped))
        ok = numbering_create(builder->ctx, lists, ROLES, &names) &&
             ALLOCATE(builder->ctx, columns, numbering_count(&names));
    for (enum role role = FROM; columns != NULL && role < ROLES; role++)
        for (size_t i = 0; i < lists[role].count; i++)
            columns[number_of(&names, lists[role].items[i])] |= (uint8_t)(1 << role);
    for (uint32_t v = 0; columns != NULL && v < numbering_count(&names); v++)
        for (unsigned set = columns[v]; set > 0; set = (set - 1) & columns[v])
            census->in[set]++;
    bool seen[FEW_NAMES][FEW_NAMES] = {0};
    census->is_middle_dfa = columns != NULL && numbering_count(&names) <= FEW_NAMES;
    for (uint32_t e = top; census->is_middle_dfa && e < edges->count; e++) {
        bool *const pair =
            &seen[number_of(&names, edges->from[e])][number_of(&names, edges->to[e])];
        census->is_middle_dfa = !*pair;
        *pair = true;
    }
    release(builder->ctx, lists[LABEL].items);
    release(builder->ctx, columns);
    numbering_free(builder->ctx, &names);
    return ok;
}

/* The third column looks more like nodes than the second if
 * - it shares far more names with the first, and has more names than the second or none of those;
 * - no edge would follow another, and the second's few names are no more like nodes than its many;
 * - it has more names, nearly all in the first too, and the rows are a DFA that way. */
static bool has_label_in_middle(const struct census *census)
{
    const uint64_t *const in = census->in;
    const uint64_t inner = in[FIRST | SECOND], outer = in[FIRST | THIRD];
    return (outer > 2 * inner && (in[SECOND] < in[THIRD] || inner + in[SECOND | THIRD] == 0)) ||
           (inner == 0 && in[SECOND] > 1 && 2 * in[SECOND] <= in[THIRD] &&
            census->may_be_swapped) ||
           (census->is_middle_dfa && in[SECOND] > 1 && 3 * in[SECOND] <= 2 * in[THIRD] &&
            outer > in[SECOND] && outer + 1 >= in[THIRD]);
}

/* The names in a header occur nowhere below it, unless they are the usual ones, or 0,1,2. */
static bool could_be_header(const struct doubts *doubts, const struct builder *builder,
                            char separator, bool has_own_label)
{
    const struct edge_list *const edges = &builder->edges;
    const struct string_list *const labels = &builder->labels.symbols.names;
    char rooms[2][HANDLE_TEXT_ROOM];
    const struct span names[] = {handle_text(&builder->handles, edges->from[0], rooms[0]),
                                 handle_text(&builder->handles, edges->to[0], rooms[1]),
                                 string_span(labels, edges->label[0])};
    if (doubts->top_counts_up && is_number(names[FROM]) &&
        ((span_is(names[FROM], "0") && strchr(",;", separator) != NULL) ||
         (has_own_label && !all_numbers(labels))))
        return true;
    size_t roles = 0;
    for (enum role role = FROM; role < ROLES; role++)
        roles += names[role].length > 1 && role_of(names[role], &(bool){0}) != ROLES;
    const bool has_words =
        doubts->top_counts_up ||
        !(is_number(names[FROM]) || (names[LABEL].length == 1 && edges->count == 2));
    return has_own_label && ((roles > 1 && names[LABEL].length > 1) ||
                             (has_words && is_lone(builder, 0, 1, edges->from[0]) &&
                              is_lone(builder, 0, 1, edges->to[0])));
}

/* Counts are m and enough nodes, in either order, and then perhaps σ or a number that is no label;
 * or one of the two alone, where that is no node. The labels may be in the middle meanwhile. */
static bool doubt_shape(const struct doubts *doubts, bool top_is_data,
                        const struct columns *columns, struct builder *builder)
{
    const struct edge_list *const edges = &builder->edges;
    const uint64_t *const top = doubts->counts;
    const size_t fields = doubts->count_fields;
    const uint64_t rows = doubts->rows - (fields == ROLES), n = top[fields > 1 && top[0] == rows];
    const bool may_count =
        fields > 0 && rows > 1 && (fields == 1 || top[0] == rows || top[1] == rows);
    struct census all = {0}, below = {0};
    if (!take_census(builder, false, 0, &all) ||
        (may_count && !take_census(builder, true, fields == ROLES, &below)))
        return false;
    bool has_own_label = true;
    for (uint32_t e = 1; has_own_label && e < edges->count; e++)
        has_own_label = edges->label[e] != edges->label[0];
    const uint64_t *const in = below.in;
    const bool fits = n >= in[FIRST] + in[SECOND] - in[FIRST | SECOND];
    const bool counts =
        may_count &&
        (fields == 1 ? (fits || n == rows) && n < NAMED && is_lone(builder, 0, 0, (uint32_t)n)
                     : (fits && (fields == 2 || has_own_label || top[2] == in[THIRD])) ||
                           (top[2] == in[SECOND] && top[2] > 1 && top[2] < in[THIRD] &&
                            n + 1 >= in[THIRD]));
    const uint64_t line = counts ? doubts->top_line : doubts->first_line;
    if (!top_is_data &&
        (counts || could_be_header(doubts, builder, columns->separator, has_own_label)))
        warn_at(builder->reading, line,
                "this line is taken as %s, but could be %s: give --skip-lines %" PRIu64
                " if it is one, or else --skip-lines %" PRIu64,
                line == doubts->first_line ? "an edge" : "a node",
                counts ? "a count of what follows" : "a header", line, line - 1);
    if (columns->named == 0 && has_label_in_middle(&all))
        warn_at(builder->reading, doubts->first_line,
                "the third column is taken as the label, but looks more like nodes than the second "
                "does: give --columns from,label,to if the label is in the middle, or else "
                "--columns from,to,label");
    return true;
}

bool weigh_doubts(const struct doubts *doubts, const struct columns *columns,
                  struct builder *builder)
{
    struct reading *const reading = builder->reading;
    if (columns->count == 0 && doubts->rows > 0 && doubts->labels_between == doubts->rows)
        return doubt_line(reading, doubts->first_line, true,
                          "the label seems to stand between the nodes, but an edge is 'from to "
                          "label', without an arrow; give --columns from,label,to, "
                          "or from,-,to,label to pass over an arrow, or else from,to,label");
    if (columns->named == 0 && doubts->mangled_line != 0 && doubts->has_integers)
        return doubt_line(reading, doubts->mangled_line, true,
                          "other nodes are integers, but one here is a missing value or a number "
                          "in another form, like NaN or 2.0; mend it, or if it is a name of its "
                          "own, quote it or give --columns");
    if (columns->named == 0 && doubts->tuple_line != 0)
        warn_at(reading, doubts->tuple_line,
                "a tuple in parentheses is taken as one node's name; --columns confirms that");
    uint64_t word_line = 0;
    return builder_settle(builder) && doubt_words(doubts, columns, builder, &word_line) &&
           (doubts->rows < 2 || columns->header != NULL ||
            doubt_shape(doubts, columns->top_is_data || word_line == doubts->first_line, columns,
                        builder));
}
