#include "lcp/packed/mask_lines.h"

/* A rare edge costs 16 bytes and a slower stab. */
enum { RARE_SHARE = 12 };

struct builder {
    const struct forest *forest;
    struct mask_lines *layout;
    uint32_t labels[MASKS]; /* ascending, so that the buckets are in the order of their targets */
    position rare_count;
};

static position label_count(const struct forest *forest, uint32_t label)
{
    return (position)(forest->first_with[label + 1] - forest->first_with[label]);
}

/* Keeps the labels in hand in order, dropping the least frequent for a more frequent one. Gives
 * the number of edges with other labels. */
static position choose_labels(struct builder *builder)
{
    const struct forest *const forest = builder->forest;
    uint32_t *const labels = builder->labels;
    uint32_t count = 0;
    for (uint32_t c = 0; c < alphabet_size(&forest->alphabet); c++) {
        if (count == MASKS) {
            uint32_t least = 0;
            for (uint32_t k = 1; k < MASKS; k++)
                if (label_count(forest, labels[k]) < label_count(forest, labels[least]))
                    least = k;
            if (label_count(forest, c) <= label_count(forest, labels[least]))
                continue;
            memmove(labels + least, labels + least + 1, (--count - least) * sizeof *labels);
        }
        labels[count++] = c;
    }
    builder->layout->mask_count = count;
    position rare = (position)forest_edges(forest);
    for (uint32_t k = 0; k < count; k++)
        rare -= label_count(forest, labels[k]);
    return rare;
}

static void add_rare_edge(struct builder *builder, position node, position edge)
{
    const position k = builder->rare_count++;
    builder->layout->rare_origin[k] = node;
    builder->layout->rare.edges[k].target = packed_at(builder->forest->labels, edge);
    builder->layout->lines[node / 64].masks[RARE] |= (uint64_t)1 << node % 64;
}

static void fill_masks_scalar(struct builder *builder)
{
    const struct forest *const forest = builder->forest;
    struct edge_cursor cursor = edge_cursor_start(forest->out);
    for (position e = 0; e < forest_edges(forest); e++) {
        const position node = (position)next_edge_origin(&cursor);
        const uint32_t label = packed_at(forest->labels, e);
        uint32_t kind = RARE;
        for (uint32_t k = 0; k < builder->layout->mask_count; k++)
            kind = builder->labels[k] == label ? k : kind;
        if (kind == RARE)
            add_rare_edge(builder, node, e);
        else
            builder->layout->lines[node / 64].masks[kind] |= (uint64_t)1 << node % 64;
    }
}

#if HAVE_VECTOR_KERNELS
/* Which of the 64 edges of a group have each of the chosen labels. Edges past the last have none.
 */
VECTOR_KERNEL ALWAYS_INLINE void match_labels(const struct builder *builder, uint32_t width,
                                              uint64_t group, uint64_t *matches)
{
    const uint64_t *const words = builder->forest->labels.words;
    const uint64_t last_word = words_for((uint64_t)forest_edges(builder->forest) * width) - 1;
    const uint64_t lowest = UINT64_MAX / bits_below(width);
    const uint64_t highest = lowest << (width - 1);
    for (uint32_t k = 0; k < MASKS; k++)
        matches[k] = 0;
    for (uint32_t i = 0; i < width; i++) {
        const uint64_t word = words[min_u64(group * width + i, last_word)];
        for (uint32_t k = 0; k < MASKS; k++) {
            /* A field's top bit ends up set unless the field is zero. */
            const uint64_t different = word ^ builder->labels[k] * lowest;
            const uint64_t nonzero = ((different & ~highest) + ~highest) | different;
            matches[k] |= _pext_u64(~nonzero, highest) << i * (64 / width);
        }
    }
    for (uint32_t k = builder->layout->mask_count; k < MASKS; k++)
        matches[k] = 0;
}

/* A word of OUT at a time. Put on its zeros and added to them, an edge's bit carries to the 1 that
 * ends its node, and the ones are then squeezed together into the nodes' mask. */
VECTOR_KERNEL ALWAYS_INLINE void fill_masks_of_width(struct builder *builder, uint32_t width)
{
    const struct forest *const forest = builder->forest;
    uint64_t low[MASKS];
    uint64_t high[MASKS];
    uint64_t carry[MASKS] = {0};
    match_labels(builder, width, 0, low);
    match_labels(builder, width, 1, high);
    uint64_t edge = 0;
    position node = 0;
    for (uint64_t bit = 0; bit < forest_out_bits(forest); bit += 64) {
        const uint64_t ones = forest->out[bit / 64];
        const uint64_t left = forest_out_bits(forest) - bit;
        const uint64_t zeros = left < 64 ? ~ones & bits_below(left) : ~ones;
        struct mask_line *const line = &builder->layout->lines[node / 64];
        uint64_t rare = zeros;
        for (uint32_t k = 0; k < MASKS; k++) {
            const uint64_t matches = low[k] >> edge % 64 | high[k] << 1 << (63 - edge % 64);
            const uint64_t placed = _pdep_u64(matches, zeros);
            uint64_t sum;
            const bool overflow = __builtin_add_overflow(zeros, placed | carry[k], &sum);
            const uint64_t nodes = _pext_u64(sum, ones);
            carry[k] = overflow;
            line[0].masks[k] |= nodes << node % 64;
            line[1].masks[k] |= nodes >> 1 >> (63 - node % 64);
            rare &= ~placed;
        }
        for (; rare != 0; rare &= rare - 1) {
            const uint64_t before = bits_below(lowest_one(rare));
            add_rare_edge(builder, node + count_ones(ones & before),
                          (position)edge + count_ones(zeros & before));
        }
        const uint64_t group = edge / 64;
        node += count_ones(ones);
        edge += count_ones(zeros);
        if (edge / 64 > group) {
            memcpy(low, high, sizeof low);
            match_labels(builder, width, group + 2, high);
        }
    }
}

VECTOR_KERNEL static void fill_masks_vector(struct builder *builder)
{
    const uint32_t width = builder->forest->labels.width;
    if (width == 2)
        fill_masks_of_width(builder, 2);
    else if (width == 4)
        fill_masks_of_width(builder, 4);
    else if (width == 8)
        fill_masks_of_width(builder, 8);
    else
        fill_masks_of_width(builder, width);
}
#endif

ALWAYS_INLINE void fill_lines(bool vector, struct builder *builder)
{
    TWIN(vector, fill_masks, builder);
    const struct mask_lines *const layout = builder->layout;
    position target[MASKS] = {0};
    for (uint32_t k = 0; k < layout->mask_count; k++)
        target[k] = (position)builder->forest->first_with[builder->labels[k]];
    for (size_t i = 0; i <= layout->line_count; i++) {
        for (uint32_t k = 0; k < MASKS; k++) {
            if (IS_WIDE && i % SPAN_LINES == 0)
                layout->bases[i / SPAN_LINES][k] = target[k];
            layout->lines[i].first_target[k] =
                (uint32_t)(target[k] - (IS_WIDE ? layout->bases[i / SPAN_LINES][k] : 0));
            target[k] += count_ones(layout->lines[i].masks[k]);
        }
    }
}
DEFINE_TWINS(fill_lines, struct builder)

static bool index_rare_edges(struct context *ctx, const struct forest *forest,
                             struct mask_lines *layout)
{
    layout->rare_origin[layout->rare.count] = NO_POSITION;
    if (!ALLOCATE(ctx, layout->rare_before, layout->line_count))
        return false;
    for (position line = 0, k = 0; line < layout->line_count; line++) {
        while (layout->rare_origin[k] / 64 < line)
            k++;
        layout->rare_before[line] = k;
    }
    return linked_edges_link(ctx, forest, &layout->rare);
}

bool mask_lines_build(struct context *ctx, const struct forest *forest, void *state)
{
    struct mask_lines *const layout = state;
    struct builder builder = {.forest = forest, .layout = layout};
    const position rare = choose_labels(&builder);
    if (rare > forest_edges(forest) / RARE_SHARE)
        return false;
    layout->line_count = forest->nodes / 64 + 1;
    if (!ALLOCATE(ctx, layout->lines, layout->line_count + 1) ||
        (IS_WIDE && !ALLOCATE(ctx, layout->bases, layout->line_count / SPAN_LINES + 1)) ||
        (rare > 0 && !(linked_edges_create(ctx, rare, forest->nodes, &layout->rare) &&
                       ALLOCATE(ctx, layout->rare_origin, (size_t)rare + 1))))
        return false;
    CHOOSE_TWIN(ctx, fill_lines)(&builder);
    for (uint32_t k = 0; k < layout->mask_count; k++)
        if (first_target(layout, layout->line_count, k) !=
            forest->first_with[builder.labels[k] + 1])
            return false;
    layout->lines[0].seen |= 1;
    layout->lines[forest->nodes / 64].seen |= (uint64_t)1 << forest->nodes % 64;
    return rare == 0 || index_rare_edges(ctx, forest, layout);
}

void mask_lines_clear(struct context *ctx, void *state)
{
    struct mask_lines *const layout = state;
    release(ctx, layout->lines);
    release(ctx, layout->bases);
    release(ctx, layout->rare_origin);
    release(ctx, layout->rare_before);
    linked_edges_free(ctx, &layout->rare);
}
