#include "formats/dot/markers.h"

struct node_mention {
    uint32_t node;
    struct look defaults;
    struct look own;
    uint64_t line;
};

struct bare_edge {
    uint32_t from;
    uint32_t to;
    uint64_t line;
};

/* A node that may be invisible, or that an edge without a label leaves. */
struct candidate {
    struct look look;
    uint64_t line; /* of its first mention; 0 for none */
    bool has_bare_edge;
    bool has_other_edges;
    bool is_no_start; /* it is entered, or its labeled edges lead to several nodes */
    uint32_t target;  /* of those */
};

struct look look_of_shape(struct span shape)
{
    const bool hidden = span_is_one_of(span_trimmed(shape), "none point plaintext plain");
    return (struct look){HIDDEN_BY_SHAPE, hidden ? HIDDEN_BY_SHAPE : 0};
}

struct look look_of_style(struct span style)
{
    bool hidden = false;
    while (style.length > 0)
        hidden |= span_is_one_of(span_trimmed(span_cut(&style, ',')), "invis invisible");
    return (struct look){HIDDEN_BY_STYLE, hidden ? HIDDEN_BY_STYLE : 0};
}

bool markers_add_node(struct context *ctx, struct markers *markers, uint32_t node,
                      struct look defaults, struct look own, uint64_t line)
{
    if (!RESERVE(ctx, markers->mentions, markers->mention_count + 1))
        return false;
    markers->mentions[markers->mention_count++] = (struct node_mention){node, defaults, own, line};
    return true;
}

bool markers_add_edge(struct context *ctx, struct markers *markers, uint32_t from, uint32_t to,
                      uint64_t line)
{
    if (!RESERVE(ctx, markers->edges, markers->edge_count + 1))
        return false;
    markers->edges[markers->edge_count++] = (struct bare_edge){from, to, line};
    return true;
}

struct candidates {
    struct numbering numbering;
    struct candidate *items;
};

/* NULL if the node is none. */
static struct candidate *candidate_for(const struct candidates *candidates, uint32_t node)
{
    const uint32_t number = number_of(&candidates->numbering, node);
    return number == NO_NODE ? NULL : &candidates->items[number];
}

static bool find_candidates(struct context *ctx, const struct markers *markers,
                            struct candidates *candidates)
{
    struct handle_list tails = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < markers->edge_count; i++)
        ok = handle_list_add(ctx, &tails, markers->edges[i].from);
    for (size_t i = 0; ok && i < markers->mention_count; i++)
        if ((markers->mentions[i].defaults.hidden | markers->mentions[i].own.hidden) != 0)
            ok = handle_list_add(ctx, &tails, markers->mentions[i].node);
    ok = ok && numbering_create(ctx, &tails, 1, &candidates->numbering) &&
         ALLOCATE(ctx, candidates->items, numbering_count(&candidates->numbering));
    release(ctx, tails.items);
    return ok;
}

static void note_entry(const struct candidates *candidates, uint32_t node)
{
    struct candidate *const candidate = candidate_for(candidates, node);
    if (candidate != NULL)
        candidate->has_other_edges = candidate->is_no_start = true;
}

static void note_edges(const struct markers *markers, const struct candidates *candidates,
                       const struct edge_list *edges)
{
    for (uint32_t e = 0; numbering_count(&candidates->numbering) > 0 && e < edges->count; e++) {
        struct candidate *const tail = candidate_for(candidates, edges->from[e]);
        if (tail != NULL) {
            tail->is_no_start |= tail->has_other_edges && tail->target != edges->to[e];
            tail->has_other_edges = true;
            tail->target = edges->to[e];
        }
        note_entry(candidates, edges->to[e]);
    }
    for (size_t i = 0; i < markers->edge_count; i++) {
        candidates->items[number_of(&candidates->numbering, markers->edges[i].from)].has_bare_edge =
            true;
        note_entry(candidates, markers->edges[i].to);
    }
    for (size_t i = 0; i < markers->mention_count; i++) {
        const struct node_mention mention = markers->mentions[i];
        struct candidate *const candidate = candidate_for(candidates, mention.node);
        if (candidate == NULL)
            continue;
        candidate->look =
            look_over(candidate->line != 0 ? candidate->look : mention.defaults, mention.own);
        candidate->line = candidate->line != 0 ? candidate->line : mention.line;
    }
}

/* An invisible node whose one arrow has a label, and points at a node that can be seen. */
static bool has_labeled_arrow(const struct markers *markers, const struct candidates *candidates,
                              uint32_t node)
{
    const struct candidate *const tail = candidate_for(candidates, node);
    if (tail == NULL || tail->look.hidden == 0 || !tail->has_other_edges || tail->is_no_start)
        return false;
    const struct candidate *const head = candidate_for(candidates, tail->target);
    return (head != NULL ? head->look : markers->last_defaults).hidden == 0;
}

static bool drop_labeled_arrows(const struct markers *markers, const struct candidates *candidates,
                                struct builder *builder)
{
    struct edge_list *const edges = &builder->edges;
    uint32_t kept = 0;
    for (uint32_t e = 0; e < edges->count; e++) {
        if (has_labeled_arrow(markers, candidates, edges->from[e])) {
            if (!handle_list_add(builder->ctx, &builder->declared, edges->to[e]))
                return false;
            continue;
        }
        edges->from[kept] = edges->from[e];
        edges->to[kept] = edges->to[e];
        edges->label[kept++] = edges->label[e];
    }
    edges->count = kept;
    builder->labels.may_be_unused = true;
    return true;
}

static bool declare_nodes(const struct markers *markers, const struct candidates *candidates,
                          struct builder *builder)
{
    const char *const option = builder->reading->options->start_arrows;
    bool doubts = option == NULL;
    for (size_t i = 0; i < markers->mention_count; i++) {
        const uint32_t node = markers->mentions[i].node;
        const struct candidate *const candidate = candidate_for(candidates, node);
        if (doubts && has_labeled_arrow(markers, candidates, node)) {
            char room[HANDLE_TEXT_ROOM];
            const struct span name = handle_text(&builder->handles, node, room);
            warn_at(
                builder->reading, markers->mentions[i].line,
                "the arrow from the invisible node '%.*s' has a label, and is taken as an edge: "
                "give --start-arrows drop if it only marks the start, or else keep",
                SHOWN(name));
            doubts = false;
        }
        if ((candidate == NULL || !(candidate->has_bare_edge || candidate->has_other_edges)) &&
            !handle_list_add(builder->ctx, &builder->declared, node))
            return false;
    }
    return !option_is(option, "drop") || drop_labeled_arrows(markers, candidates, builder);
}

static bool refuse_edge(struct builder *builder, struct bare_edge edge, bool hidden)
{
    char rooms[2][HANDLE_TEXT_ROOM];
    const struct span from = handle_text(&builder->handles, edge.from, rooms[0]);
    const struct span to = handle_text(&builder->handles, edge.to, rooms[1]);
    builder->reading->error_line = edge.line;
    return fail_input(builder->ctx, "the edge %.*s -> %.*s has no label%s", SHOWN(from), SHOWN(to),
                      hidden ? ", and is no start marker since its tail has other edges" : "");
}

bool markers_resolve(const struct markers *markers, struct builder *builder)
{
    struct candidates candidates = {0};
    bool ok = builder_settle(builder) && find_candidates(builder->ctx, markers, &candidates);
    if (ok)
        note_edges(markers, &candidates, &builder->edges);
    ok = ok && declare_nodes(markers, &candidates, builder);
    for (size_t i = 0; ok && i < markers->edge_count; i++) {
        const struct bare_edge edge = markers->edges[i];
        const struct candidate tail = candidates.items[number_of(&candidates.numbering, edge.from)];
        ok = tail.look.hidden != 0 && !tail.has_other_edges
                 ? handle_list_add(builder->ctx, &builder->declared, edge.to)
                 : refuse_edge(builder, edge, tail.look.hidden != 0);
        pass_over(builder->reading, "start markers", edge.line);
    }
    numbering_free(builder->ctx, &candidates.numbering);
    release(builder->ctx, candidates.items);
    return ok;
}

void markers_free(struct context *ctx, struct markers *markers)
{
    RELEASE(ctx, markers->mentions);
    RELEASE(ctx, markers->edges);
}
