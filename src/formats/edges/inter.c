/* Automata as `n m source finals`, m lines `from label to`, and the final states. The source and
 * the final states are checked, but play no part in the LCP array. */
#include "base/text.h"
#include "formats/text/builder.h"

#include <inttypes.h>

/* The header may count this many states beyond those that the lines could name. */
enum { MAX_UNNAMED_STATES = 1 << 20 };

struct automaton {
    struct builder builder;
    uint64_t states;
    uint64_t edges;
    uint64_t finals;
};

/* The next line that is neither blank nor a comment. False at the end. */
static bool next_content(struct reading *reading, struct span *line)
{
    struct text_reader *const text = &reading->text;
    while (text_next_line(text, line)) {
        *line = span_trimmed(*line);
        if (line->length > 0 && line->text[0] != '#')
            return true;
        if (line->length > 0)
            pass_over(reading, "comments", text->lines);
    }
    return false;
}

static bool parse_state(const struct automaton *automaton, struct span word, uint32_t *state)
{
    uint64_t value = 0;
    if (parse_handle_number(word, state) && *state < automaton->states)
        return true;
    if (!parse_decimal(word.text, word.length, &value) || value >= automaton->states)
        return fail_input(automaton->builder.ctx,
                          "'%.*s' is no state: the header has them from 0 to %" PRIu64, SHOWN(word),
                          automaton->states - 1);
    *state = (uint32_t)value;
    return true;
}

/* A title may come first, so long as it does not start with a digit. */
static bool read_header(struct automaton *automaton, struct text_reader *text)
{
    struct context *const ctx = text->ctx;
    struct span line;
    for (;; pass_over(automaton->builder.reading, "title", text->lines)) {
        if (!next_content(automaton->builder.reading, &line))
            return fail_input(ctx, "the file is empty, or has no line 'n m source finals'");
        if (is_digit(line.text[0]))
            break;
    }
    const struct span whole = line;
    struct span words[4];
    uint64_t numbers[COUNT_OF(words)];
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        words[i] = span_next_word(&line);
        if (!is_number(words[i]) || count_words(whole) != COUNT_OF(words))
            return fail_input(ctx, "expected the four numbers 'n m source finals', not '%.*s'",
                              SHOWN(whole));
        if (!parse_decimal(words[i].text, words[i].length, &numbers[i]))
            return fail(ctx, GLCP_ERROR_LIMIT, "%.*s is past every limit", SHOWN(words[i]));
    }
    automaton->states = numbers[0];
    automaton->edges = numbers[1];
    automaton->finals = numbers[3];
    if (!check_graph_size(ctx, automaton->states, automaton->edges))
        return false;
    if (automaton->states == 0)
        return fail_input(ctx, "the automaton is empty: it has no states");
    if (automaton->finals > automaton->states)
        return fail_input(ctx, "the header has more final states than states");
    if (automaton->states > 2 * automaton->edges + automaton->finals + MAX_UNNAMED_STATES)
        return fail(ctx, GLCP_ERROR_LIMIT,
                    "%" PRIu64 " states leave more than the limit of %d without any edge",
                    automaton->states, MAX_UNNAMED_STATES);
    uint32_t source = 0;
    return parse_state(automaton, words[2], &source);
}

static bool read_edge(struct automaton *automaton, struct span line)
{
    struct builder *const builder = &automaton->builder;
    struct span rest = line;
    const struct span from = span_next_word(&rest);
    const struct span label = span_next_word(&rest);
    const struct span to = span_next_word(&rest);
    if (to.length == 0 || rest.length > 0)
        return fail_input(builder->ctx,
                          "expected 'from label to', one of the header's %" PRIu64
                          " edges, not '%.*s'",
                          automaton->edges, SHOWN(line));
    uint32_t origin = 0;
    uint32_t target = 0;
    return parse_state(automaton, from, &origin) && parse_state(automaton, to, &target) &&
           builder_read_label(builder, label) && builder_connect(builder, origin, target);
}

static bool read_finals(struct automaton *automaton, struct text_reader *text)
{
    uint64_t count = 0;
    for (struct span line; next_content(automaton->builder.reading, &line);) {
        for (struct span word; (word = span_next_word(&line)).length > 0;) {
            uint32_t state = 0;
            if (++count > automaton->finals)
                return fail_input(text->ctx,
                                  "the file goes on after the header's %" PRIu64
                                  " edges and %" PRIu64 " final states",
                                  automaton->edges, automaton->finals);
            if (!parse_state(automaton, word, &state))
                return false;
        }
    }
    return count == automaton->finals ||
           fail_input(text->ctx,
                      "the file ends after %" PRIu64 " of the header's %" PRIu64 " final states",
                      count, automaton->finals);
}

bool read_inter(struct reading *reading, struct dataset *dataset)
{
    struct context *const ctx = reading->ctx;
    struct automaton automaton = {0};
    builder_start(reading, &automaton.builder);
    bool ok = read_header(&automaton, &reading->text);
    for (uint64_t e = 0; ok && e < automaton.edges; e++) {
        struct span line;
        ok = next_content(reading, &line)
                 ? read_edge(&automaton, line)
                 : fail_input(ctx,
                              "the file ends after %" PRIu64 " of the header's %" PRIu64 " edges",
                              e, automaton.edges);
    }
    ok = ok && read_finals(&automaton, &reading->text) &&
         builder_order_labels(&automaton.builder, &dataset->graph) &&
         graph_from_edges(ctx, automaton.states, &automaton.builder.edges, &dataset->graph) &&
         (!reading->options->keep_names ||
          node_names_add(ctx, &dataset->graph.names, "", 0, (struct name_run){.step = 1}));
    builder_free(&automaton.builder);
    return ok;
}
