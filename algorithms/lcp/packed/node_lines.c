#include "lcp/packed/node_lines.h"

struct sampling {
    const struct forest *forest;
    struct node_lines *nodes;
};

ALWAYS_INLINE void take_samples(bool vector, struct sampling *sampling)
{
    const position whole_lines = (position)(sampling->forest->nodes / 64);
    const uint64_t *const out = sampling->nodes->out;
    struct node_line *const lines = sampling->nodes->lines;
    for (position i = 0; i < whole_lines; i++) {
        const uint64_t bit = (uint64_t)lines[i].first_edge + 64 * (uint64_t)i;
        lines[i].is_path = word_at(out, bit) == PATH_OUT && word_at(out, bit + 64) == PATH_OUT;
        /* The line ends with the first 1 after its last node's edges begin. */
        const position last = 64 * i + 63;
        uint64_t end = (uint64_t)gap_of(vector, sampling->nodes, last) + last;
        while (word_at(out, end) == 0)
            end += 64;
        lines[i + 1].first_edge = (position)(end + lowest_one(word_at(out, end)) - last);
    }
}
DEFINE_TWINS(take_samples, struct sampling)

bool node_lines_build(struct context *ctx, const struct forest *forest, struct node_lines *nodes)
{
    const size_t words = words_for(forest_out_bits(forest));
    if (!ALLOCATE(ctx, nodes->lines, (size_t)forest->nodes / 64 + 1) ||
        !ALLOCATE(ctx, nodes->out, words + 1))
        return false;
    memcpy(nodes->out, forest->out, words * sizeof *nodes->out);
    CHOOSE_TWIN(ctx, take_samples)(&(struct sampling){forest, nodes});
    nodes->lines[0].seen |= 1;
    nodes->lines[forest->nodes / 64].seen |= (uint64_t)1 << forest->nodes % 64;
    return true;
}

void node_lines_free(struct context *ctx, struct node_lines *nodes)
{
    RELEASE(ctx, nodes->lines);
    RELEASE(ctx, nodes->out);
}
