/* A node per base, entered by edges that carry that base, as a GFA file is read. The reference is
 * random, with copies of earlier stretches; along it lie substitutions, insertions and deletions.
 */
#include "base/random.h"
#include "common/parameters.h"
#include "succinct/bits.h"

enum { N, SPACING, REPEATS, SEED };

static const struct parameter parameters[] = {
    [N] = {"n", "nodes", 2, MAX_NODES, 1000, false},
    [SPACING] = {"spacing", "mean bases between variants", 2, MAX_NODES, 100, false},
    [REPEATS] = {"repeats", "percent of the reference that is copied", 0, 100, 10, false},
    [SEED] = SEED_PARAMETER,
};

enum { LONGEST_STRETCH = 2000, COPY_ERROR_SPACING = 100, LONGEST_INDEL = 12, INDEL_SHARE = 5 };

static void draw_bases(struct random *random, uint32_t repeats, uint8_t *bases, uint32_t size)
{
    for (uint32_t i = 0; i < size;) {
        const uint32_t end = min_u32(size, i + 1 + random_below(random, LONGEST_STRETCH));
        const bool is_copy = i > 0 && random_below(random, 100) < repeats;
        for (uint32_t from = is_copy ? random_below(random, i) : 0; i < end; i++, from++)
            bases[i] = is_copy && random_below(random, COPY_ERROR_SPACING) > 0
                           ? bases[from]
                           : (uint8_t)random_below(random, 4);
    }
}

/* The nodes that the next base follows: one, or the two ends of a bubble. */
struct front {
    uint32_t nodes[2];
    uint32_t count;
};

static uint32_t add_node(struct graph *graph, struct front front, uint32_t base)
{
    for (uint32_t k = 0; k < front.count; k++) {
        graph->from[graph->edges] = front.nodes[k];
        graph->label[graph->edges++] = base;
    }
    graph->first_in[++graph->nodes] = graph->edges;
    return graph->nodes - 1;
}

static struct front single(uint32_t node)
{
    return (struct front){{node}, 1};
}

static uint32_t other_base(struct random *random, uint32_t base)
{
    return (base + 1 + random_below(random, 3)) % 4;
}

/* A bubble from `node`, whose two ways start with different bases. `next` is the base after it. */
static struct front add_variant(struct random *random, struct graph *graph, uint32_t node,
                                uint32_t next)
{
    if (random_below(random, INDEL_SHARE) > 0) {
        const uint32_t reference = add_node(graph, single(node), next);
        return (struct front){{reference, add_node(graph, single(node), other_base(random, next))},
                              2};
    }
    uint32_t last = add_node(graph, single(node), other_base(random, next));
    for (uint32_t more = random_below(random, LONGEST_INDEL); more > 0; more--)
        last = add_node(graph, single(last), random_below(random, 4));
    return (struct front){{node, last}, 2};
}

static bool generate(struct context *ctx, const struct parameter_values *arguments,
                     struct graph *graph)
{
    const uint32_t n = (uint32_t)arguments->numbers[N];
    struct random random = random_seeded(arguments->numbers[SEED]);
    uint8_t *bases = NULL;
    /* A bubble has at least two nodes, counting its end, for its one edge more. */
    bool ok = ALLOCATE(ctx, bases, n) && graph_allocate(ctx, n, (uint64_t)n + n / 2, graph);
    if (ok) {
        draw_bases(&random, (uint32_t)arguments->numbers[REPEATS], bases, n);
        graph->nodes = 1;
        graph->edges = 0;
    }
    struct front front = single(0);
    for (uint32_t i = 0; ok && graph->nodes < n; i++) {
        front = single(add_node(graph, front, bases[i]));
        if (n - graph->nodes > LONGEST_INDEL &&
            random_below(&random, (uint32_t)arguments->numbers[SPACING]) == 0) {
            const uint32_t node = front.nodes[0];
            front = add_variant(&random, graph, node, bases[i + 1]);
            i += front.nodes[0] != node;
        }
    }
    release(ctx, bases);
    for (const char *base = "ACGT"; ok && *base != '\0'; base++)
        ok = string_list_add(ctx, &graph->alphabet.names, base, 1);
    return ok && RESIZE(ctx, graph->from, graph->edges) &&
           RESIZE(ctx, graph->label, graph->edges) && graph_drop_unused_labels(ctx, graph);
}

const struct generator pangenome_generator = {
    .name = "pangenome",
    .summary = "a DNA sequence with repeats and variant bubbles",
    .parameters = parameters,
    .parameter_count = COUNT_OF(parameters),
    .generate = generate,
};
