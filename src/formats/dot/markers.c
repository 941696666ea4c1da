#include "formats/dot/markers.h"

struct node_mention {
    uint32_t node;
    struct look defaults;
    struct look own;
};

struct bare_edge {
    uint32_t from;
    uint32_t to;
    uint64_t line;
};

/* A node that an edge without a label leaves. */
struct candidate {
    struct look look;
    bool mentioned;
    bool has_other_edges;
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
                      struct look defaults, struct look own)
{
    if (!RESERVE(ctx, markers->mentions, markers->mention_count + 1))
        return false;
    markers->mentions[markers->mention_count++] = (struct node_mention){node, defaults, own};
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
    ok = ok && numbering_create(ctx, &tails, 1, &candidates->numbering) &&
         ALLOCATE(ctx, candidates->items, numbering_count(&candidates->numbering));
    release(ctx, tails.items);
    return ok;
}

static void note_edge_end(const struct candidates *candidates, uint32_t node)
{
    struct candidate *const candidate = candidate_for(candidates, node);
    if (candidate != NULL)
        candidate->has_other_edges = true;
}

static bool replay_mentions(const struct markers *markers, const struct candidates *candidates,
                            struct builder *builder)
{
    for (size_t i = 0; i < markers->mention_count; i++) {
        const struct node_mention mention = markers->mentions[i];
        struct candidate *const candidate = candidate_for(candidates, mention.node);
        if (candidate != NULL) {
            candidate->look =
                look_over(candidate->mentioned ? candidate->look : mention.defaults, mention.own);
            candidate->mentioned = true;
        } else if (!handle_list_add(builder->ctx, &builder->declared, mention.node)) {
            return false;
        }
    }
    return true;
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
    bool ok = builder_settle(builder) && find_candidates(builder->ctx, markers, &candidates) &&
              replay_mentions(markers, &candidates, builder);
    for (uint32_t e = 0; ok && markers->edge_count > 0 && e < builder->edges.count; e++) {
        note_edge_end(&candidates, builder->edges.from[e]);
        note_edge_end(&candidates, builder->edges.to[e]);
    }
    for (size_t i = 0; ok && i < markers->edge_count; i++)
        note_edge_end(&candidates, markers->edges[i].to);
    for (size_t i = 0; ok && i < markers->edge_count; i++) {
        const struct bare_edge edge = markers->edges[i];
        const struct candidate tail = candidates.items[number_of(&candidates.numbering, edge.from)];
        ok = tail.look.hidden != 0 && !tail.has_other_edges
                 ? handle_list_add(builder->ctx, &builder->declared, edge.to)
                 : refuse_edge(builder, edge, tail.look.hidden != 0);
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
