/* The grammar of DOT, by recursive descent that MAX_NESTING bounds. It keeps the edges and little
 * else. Unlike in Graphviz, `strict` merges no parallel edges. */
#include "formats/dot/plain.h"
#include "formats/dot/scanner.h"
#include "formats/dot/subgraphs.h"
#include "formats/text/formulas.h"

struct parser {
    struct context *ctx;
    struct dot_scanner scanner;
    struct subgraphs subgraphs;
    struct markers markers;
    struct name_table default_labels;
    struct operand *operands; /* a stack: those of each edge statement that is open */
    size_t operand_count;
    struct node_set ends[2];
    struct string_list label; /* the one that the latest attributes gave, if any */
    bool is_fst;
    struct fst_labels fst;
    struct builder builder;
};

/* Any number of bracketed lists, of which only the label and the look matter. */
static bool parse_attributes(struct parser *parser, struct look *look)
{
    struct dot_scanner *const scanner = &parser->scanner;
    parser->label.count = 0;
    *look = (struct look){0};
    while (dot_accept(scanner, '[')) {
        while (!dot_accept(scanner, ']')) {
            if (!dot_expect_id(scanner, "an attribute or ']'"))
                return false;
            const bool is_label = span_is(scanner->id, "label");
            const bool is_shape = span_is(scanner->id, "shape");
            const bool is_style = span_is(scanner->id, "style");
            if (!dot_expect_value(scanner))
                return false;
            if (is_shape || is_style)
                *look = look_over(*look, (is_shape ? look_of_shape : look_of_style)(scanner->id));
            if (is_label) {
                parser->label.count = 0;
                if (!string_list_add(parser->ctx, &parser->label, scanner->id.text,
                                     scanner->id.length))
                    return false;
            }
            if (!dot_accept(scanner, ','))
                dot_accept(scanner, ';');
        }
    }
    return true;
}

static bool parse_defaults(struct parser *parser, struct scope *scope)
{
    const enum dot_keyword kind = parser->scanner.keyword;
    struct look look;
    if (dot_peek(&parser->scanner) != '[')
        return dot_unexpected(&parser->scanner,
                              "'[' after node, edge or graph, which as names need quotes");
    if (!parse_attributes(parser, &look))
        return false;
    if (kind == DOT_NODE)
        scope->own.look = look_over(scope->own.look, look);
    if (kind != DOT_EDGE || parser->label.count == 0)
        return true;
    if (!name_table_add(parser->ctx, &parser->default_labels, string_span(&parser->label, 0),
                        &scope->own.label))
        return false;
    scope->own.label++;
    return true;
}

static bool parse_statements(struct parser *parser, struct scope *scope);

/* The keyword, if there was one, has been taken. */
static bool parse_subgraph(struct parser *parser, const struct scope *parent,
                           struct operand *operand)
{
    struct dot_scanner *const scanner = &parser->scanner;
    const bool named = dot_peek(scanner) != '{';
    struct scope scope;
    if ((named && !dot_expect_id(scanner, "a subgraph's name or '{'")) ||
        !subgraph_open(parser->ctx, &parser->subgraphs, parent, named ? &scanner->id : NULL,
                       &scope) ||
        !dot_expect(scanner, '{', "'{'") || !parse_statements(parser, &scope) ||
        !subgraph_close(parser->ctx, &parser->subgraphs, &scope))
        return false;
    *operand = scope.nodes;
    return true;
}

/* The node's name has been taken; its ports may follow. */
static bool parse_node(struct parser *parser)
{
    struct dot_scanner *const scanner = &parser->scanner;
    uint32_t handle = 0;
    if (scanner->keyword != DOT_NO_KEYWORD)
        return fail_input(parser->ctx, "'%.*s' is a keyword; as a node's name it needs quotes",
                          SHOWN(scanner->id));
    bool ok = builder_handle(&parser->builder, scanner->id, &handle) &&
              handle_list_add(parser->ctx, &parser->subgraphs.members, handle);
    for (int part = 0; ok && part < 2 && dot_accept(scanner, ':'); part++)
        ok = dot_expect_id(scanner, "a port");
    return ok;
}

/* A subgraph, or nodes with commas between them. `has_id` if its first word has been taken. */
static bool parse_operand(struct parser *parser, const struct scope *scope, bool has_id)
{
    struct dot_scanner *const scanner = &parser->scanner;
    struct operand operand = {.start = parser->subgraphs.members.count};
    const bool brace = !has_id && dot_peek(scanner) == '{';
    bool ok = has_id || brace || dot_expect_id(scanner, "a node or a subgraph");
    if (ok && (brace || scanner->keyword == DOT_SUBGRAPH)) {
        ok = parse_subgraph(parser, scope, &operand);
    } else {
        ok = ok && parse_node(parser);
        while (ok && dot_accept(scanner, ','))
            ok = dot_expect_id(scanner, "a node after ','") && parse_node(parser);
        operand.end = parser->subgraphs.members.count;
    }
    if (!ok || !RESERVE(parser->ctx, parser->operands, parser->operand_count + 1))
        return false;
    parser->operands[parser->operand_count++] = operand;
    return true;
}

/* A subgraph's nodes were noted by their own statements. */
static bool note_nodes(struct parser *parser, struct operand operand, struct look defaults,
                       struct look own)
{
    for (size_t i = operand.start; !operand.is_subgraph && i < operand.end; i++)
        if (!markers_add_node(parser->ctx, &parser->markers, parser->subgraphs.members.items[i],
                              defaults, own, parser->builder.reading->error_line))
            return false;
    return true;
}

/* From each node of one end to each of the other, an edge per symbol, or one without a label. */
static bool connect(struct parser *parser, struct span label, uint64_t line)
{
    struct builder *const builder = &parser->builder;
    const struct node_set from = parser->ends[0];
    const struct node_set to = parser->ends[1];
    if (from.count == 0 || to.count == 0)
        return builder_expand(builder, from.count + to.count);
    /* A default label is written once but looked up at each use, which costs by its length. */
    const bool labeled = label.length > 0;
    if (labeled &&
        !(builder_expand(builder, label.length / CACHE_LINE) && builder_read_label(builder, label)))
        return false;
    uint64_t edges = 0;
    if (__builtin_mul_overflow(from.count, to.count, &edges) ||
        __builtin_mul_overflow(edges, labeled ? builder->symbols.count : 1, &edges))
        edges = UINT64_MAX;
    bool ok = builder_expand(builder, edges);
    for (size_t i = 0; ok && i < from.count; i++) {
        for (size_t j = 0; ok && j < to.count; j++) {
            const uint32_t origin = (uint32_t)from.handles[i];
            const uint32_t target = (uint32_t)to.handles[j];
            ok = labeled ? builder_connect(builder, origin, target)
                         : markers_add_edge(parser->ctx, &parser->markers, origin, target, line);
        }
    }
    return ok;
}

static bool make_edges(struct parser *parser, struct defaults defaults, size_t first, uint64_t line)
{
    struct span label = span_of("");
    if (parser->label.count > 0)
        label = string_span(&parser->label, 0);
    else if (defaults.label != 0)
        label = string_span(&parser->default_labels.names, defaults.label - 1);
    bool ok = !parser->is_fst || take_fst_symbol(&parser->fst, &label);
    for (const struct operand *operand = parser->operands + first;
         ok && operand + 1 < parser->operands + parser->operand_count; operand++) {
        for (size_t k = 0; ok && k < 2; k++)
            ok = gather_nodes(&parser->builder, &parser->subgraphs, operand[k], &parser->ends[k]);
        /* Labeled edges bring their nodes along; otherwise the nodes must be noted. */
        if (label.length == 0 || parser->ends[0].count == 0 || parser->ends[1].count == 0)
            for (size_t k = 0; ok && k < 2; k++)
                ok = note_nodes(parser, operand[k], defaults.look, (struct look){0});
        ok = ok && connect(parser, label, line);
    }
    if (!ok)
        parser->scanner.error_line = line;
    return ok;
}

static bool parse_nodes_or_edges(struct parser *parser, const struct scope *scope, bool has_id,
                                 uint64_t line)
{
    const size_t first = parser->operand_count;
    const struct defaults defaults = defaults_over(scope->inherited, scope->own);
    struct look look;
    bool ok = parse_operand(parser, scope, has_id);
    while (ok && dot_accept_arrow(&parser->scanner))
        ok = parse_operand(parser, scope, false);
    parser->builder.reading->error_line = line;
    ok = ok && parse_attributes(parser, &look) &&
         (parser->operand_count - first > 1
              ? make_edges(parser, defaults, first, line)
              : note_nodes(parser, parser->operands[first], defaults.look, look));
    parser->operand_count = first;
    return ok;
}

/* Under a title that is an acceptance condition, even `a` and `1` are formulas. */
static bool parse_graph_attribute(struct parser *parser)
{
    struct label_table *const labels = &parser->builder.labels;
    const bool is_title = span_is(parser->scanner.id, "label");
    if (!dot_expect_value(&parser->scanner))
        return false;
    if (is_title && labels->formulas == SOME_FORMULAS && names_acceptance(parser->scanner.id))
        labels->formulas = ALL_FORMULAS;
    return true;
}

static bool parse_statement(struct parser *parser, struct scope *scope)
{
    struct dot_scanner *const scanner = &parser->scanner;
    const uint64_t line = dot_line(scanner);
    if (dot_peek(scanner) == '{')
        return parse_nodes_or_edges(parser, scope, false, line);
    if (!dot_expect_id(scanner, "a statement or '}'"))
        return false;
    if (scanner->keyword == DOT_NODE || scanner->keyword == DOT_EDGE ||
        scanner->keyword == DOT_GRAPH)
        return parse_defaults(parser, scope);
    if (dot_peek(scanner) == '=')
        return parse_graph_attribute(parser);
    return parse_nodes_or_edges(parser, scope, true, line);
}

/* Up to and with the closing brace. */
static bool parse_statements(struct parser *parser, struct scope *scope)
{
    struct dot_scanner *const scanner = &parser->scanner;
    for (;;) {
        if (scope->depth == 0 && !scanner->failed) {
            parser->subgraphs.members.count = parser->subgraphs.pinned;
            if (!read_plain_edges(scanner->text, &parser->builder,
                                  parser->is_fst ? &parser->fst : NULL))
                return false;
            dot_skip_space(scanner);
        }
        if (dot_accept(scanner, '}'))
            return true;
        if (dot_accept(scanner, ';'))
            continue;
        if (!parse_statement(parser, scope))
            return false;
        dot_accept(scanner, ';');
    }
}

/* fstdraw gives every graph the same name. */
static bool parse_heading(struct dot_scanner *scanner, bool *is_fst)
{
    if (dot_peek(scanner) == '\0')
        return fail_input(scanner->ctx, "the file is empty: it has no graph");
    const uint64_t line = dot_line(scanner);
    if (!dot_expect_id(scanner, "'digraph'") ||
        (scanner->keyword == DOT_STRICT && !dot_expect_id(scanner, "'digraph'")))
        return false;
    if (scanner->keyword == DOT_DIGRAPH) {
        if (dot_peek(scanner) != '{' && !dot_expect_id(scanner, "the graph's name or '{'"))
            return false;
        *is_fst |= span_is(scanner->id, "FST");
        return dot_expect(scanner, '{', "'{'");
    }
    scanner->error_line = line;
    if (scanner->keyword == DOT_GRAPH)
        return fail_input(scanner->ctx, "the graph is undirected; glcp needs a directed one, "
                                        "written as 'digraph' with '->'");
    return fail_input(scanner->ctx, "expected 'digraph', not '%.*s'", SHOWN(scanner->id));
}

static bool parse_file(struct parser *parser)
{
    struct dot_scanner *const scanner = &parser->scanner;
    struct scope graph = {0};
    if (!parse_heading(scanner, &parser->is_fst) ||
        !fst_labels_start(parser->builder.reading, parser->is_fst, &parser->fst))
        return false;
    struct label_table *const labels = &parser->builder.labels;
    const bool has_format = parser->builder.reading->options->from != NULL;
    if (!parser->is_fst &&
        (labels->policy == LABELS_PLAIN || (labels->policy == LABELS_LIST && !has_format)))
        labels->formulas = SOME_FORMULAS;
    if (!parse_statements(parser, &graph))
        return false;
    parser->markers.last_defaults = graph.own.look;
    dot_accept(scanner, ';');
    if (dot_peek(scanner) != '\0')
        return dot_unexpected(scanner, "the end of the file after its one graph");
    return !scanner->failed && !scanner->text->failed;
}

static bool read_graph(struct reading *reading, bool is_fst, struct dataset *dataset)
{
    struct context *const ctx = reading->ctx;
    struct parser parser = {.ctx = ctx, .is_fst = is_fst};
    builder_start(reading, &parser.builder);
    bool ok = dot_scanner_start(&reading->text, &parser.scanner) && parse_file(&parser);
    reading->error_line = ok                               ? NO_LINE
                          : parser.scanner.error_line != 0 ? parser.scanner.error_line
                                                           : dot_line(&parser.scanner);
    dot_scanner_free(&parser.scanner);
    subgraphs_free(ctx, &parser.subgraphs);
    name_table_free(ctx, &parser.default_labels);
    string_list_free(ctx, &parser.label);
    release(ctx, parser.fst.room);
    release(ctx, parser.operands);
    release(ctx, parser.ends[0].handles);
    release(ctx, parser.ends[1].handles);
    ok = ok && markers_resolve(&parser.markers, &parser.builder);
    markers_free(ctx, &parser.markers);
    if (ok && !parser.is_fst)
        doubt_fst_labels(reading, &parser.builder.labels.symbols.names);
    ok = ok && (!parser.is_fst || check_no_zero_label(ctx, &parser.builder.labels)) &&
         builder_finish(&parser.builder, &dataset->graph);
    builder_free(&parser.builder);
    return ok;
}

bool read_dot(struct reading *reading, struct dataset *dataset)
{
    return read_graph(reading, false, dataset);
}

bool read_fstdraw(struct reading *reading, struct dataset *dataset)
{
    return read_graph(reading, true, dataset);
}
