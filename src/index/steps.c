#include "index/steps.h"

#include "succinct/word_kernels.h"

static uint32_t edges_with(const struct steps *steps, uint32_t label)
{
    return steps->first_with[label + 1] - steps->first_with[label];
}

bool steps_place_labels(struct context *ctx, struct steps *steps)
{
    const uint32_t sigma = steps->sigma;
    if (!ALLOCATE(ctx, steps->slot, (size_t)sigma + 1) ||
        !ALLOCATE(ctx, steps->rare_before, (size_t)sigma + 1))
        return false;
    memset(steps->slot, COMMON_LABELS, (size_t)sigma + 1);
    for (uint32_t slot = 0; slot < min_u32(sigma, COMMON_LABELS); slot++) {
        uint32_t best = sigma;
        for (uint32_t c = 0; c < sigma; c++)
            if (steps->slot[c] == COMMON_LABELS &&
                (best == sigma || edges_with(steps, c) > edges_with(steps, best)))
                best = c;
        steps->slot[best] = (uint8_t)slot;
    }
    for (uint32_t c = 0; c < sigma; c++)
        steps->rare_before[c + 1] =
            steps->rare_before[c] + (steps->slot[c] == COMMON_LABELS ? edges_with(steps, c) : 0);
    return true;
}

/* The forest's labels are some of the alphabet's, in the same order. */
static void find_labels(const struct forest *forest, const struct alphabet *alphabet,
                        uint32_t *label_of, struct steps *steps)
{
    for (uint32_t c = 0, own = 0; c <= steps->sigma; c++) {
        steps->first_with[c] = (uint32_t)forest->first_with[own];
        if (own < alphabet_size(&forest->alphabet) &&
            strcmp(label_name(alphabet, c), label_name(&forest->alphabet, own)) == 0)
            label_of[own++] = c;
    }
}

struct laying {
    const struct forest *forest;
    const uint32_t *label_of;
    uint32_t *next_rare; /* by label */
    struct steps *steps;
    bool has_twins;
};

ALWAYS_INLINE void lay_edges(bool vector, struct laying *laying)
{
    (void)vector;
    const struct steps steps = *laying->steps;
    const struct packed labels = laying->forest->labels;
    const uint32_t *const label_of = laying->label_of;
    struct edge_cursor cursor = edge_cursor_start(laying->forest->out);
    for (uint64_t e = 0, edges = forest_edges(laying->forest); e < edges; e++) {
        const uint32_t label = label_of[packed_at(labels, e)];
        const uint64_t origin = next_edge_origin(&cursor);
        if (steps.slot[label] < COMMON_LABELS)
            steps.lines[origin / 64].has_edge[steps.slot[label]] |= (uint64_t)1 << origin % 64;
        else
            sparse_set_put(&steps.rare, laying->next_rare[label]++,
                           (uint64_t)label * steps.strings + origin);
    }
    for (uint32_t c = 0; c < steps.sigma; c++) {
        const uint32_t slot = steps.slot[c];
        uint32_t target = steps.first_with[c];
        for (uint32_t i = 0; slot < COMMON_LABELS && i < line_count(&steps); i++) {
            steps.lines[i].target[slot] = target;
            target += count_ones(steps.lines[i].has_edge[slot]);
        }
        laying->has_twins |= slot < COMMON_LABELS && target != steps.first_with[c + 1];
    }
}
DEFINE_TWINS(lay_edges, struct laying)

bool steps_build(struct context *ctx, const struct forest *forest, const struct alphabet *alphabet,
                 struct steps *steps)
{
    const uint32_t sigma = alphabet_size(alphabet);
    *steps = (struct steps){.strings = (uint32_t)forest->nodes, .sigma = sigma};
    uint32_t *label_of = NULL;
    struct laying laying = {.forest = forest, .steps = steps};
    bool ok = ALLOCATE(ctx, label_of, sigma) && ALLOCATE(ctx, laying.next_rare, sigma) &&
              ALLOCATE(ctx, steps->first_with, (size_t)sigma + 1);
    if (ok)
        find_labels(forest, alphabet, label_of, steps);
    ok = ok && steps_place_labels(ctx, steps) && ALLOCATE(ctx, steps->lines, line_count(steps)) &&
         sparse_set_create(ctx, (uint64_t)sigma * steps->strings, steps->rare_before[sigma],
                           &steps->rare);
    if (ok) {
        laying.label_of = label_of;
        memcpy(laying.next_rare, steps->rare_before, sigma * sizeof *laying.next_rare);
        CHOOSE_TWIN(ctx, lay_edges)(&laying);
        sparse_set_finish(&steps->rare);
    }
    release(ctx, label_of);
    release(ctx, laying.next_rare);
    return ok && (!laying.has_twins ||
                  fail(ctx, GLCP_ERROR_INPUT, "a node of the BWT or SBWT has one label twice"));
}

void steps_free(struct context *ctx, struct steps *steps)
{
    RELEASE(ctx, steps->first_with);
    RELEASE(ctx, steps->lines);
    sparse_set_free(ctx, &steps->rare);
    RELEASE(ctx, steps->slot);
    RELEASE(ctx, steps->rare_before);
}

uint32_t edge_origin(const struct steps *steps, uint32_t edge, uint32_t label, uint32_t near)
{
    const uint32_t slot = steps->slot[label];
    if (slot == COMMON_LABELS) {
        const uint32_t rank = steps->rare_before[label] + edge - steps->first_with[label];
        return min_u32(steps->rare.lows[rank] - label * steps->strings, steps->strings - 1);
    }
    /* The edge's line is the last whose first target is not past it. */
    const struct step_line *const lines = steps->lines;
    uint32_t low = near / 64;
    uint32_t high = low + 1;
    for (uint32_t stride = 1; lines[low].target[slot] > edge; stride *= 2) {
        high = low;
        low -= min_u32(stride, low);
    }
    for (uint32_t stride = 1; high < line_count(steps) && lines[high].target[slot] <= edge;
         stride *= 2) {
        low = high;
        high = min_u32(high + stride, line_count(steps));
    }
    while (high - low > 1) {
        const uint32_t middle = low + (high - low) / 2;
        *(lines[middle].target[slot] <= edge ? &low : &high) = middle;
    }
    return 64 * low +
           select_in_word(false, lines[low].has_edge[slot], edge - lines[low].target[slot]);
}
