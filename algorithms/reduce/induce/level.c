#include "reduce/induce/level.h"

#define ON_WALK (INHERITED - 1)

void inherit(position *values, const position *parent, position count, position on_cycle,
             const position *start)
{
    for (position first = 0; first < count; first++) {
        position sum = 0;
        position c = first;
        for (; values[c] == INHERITED; c = parent[c]) {
            values[c] = ON_WALK;
            sum += start != NULL ? start[c + 1] - start[c] : 0;
        }
        const position found = values[c] == ON_WALK ? on_cycle : values[c];
        for (c = first; values[c] == ON_WALK; c = parent[c]) {
            values[c] = found == NO_POSITION ? found : found + sum;
            sum -= start != NULL ? start[c + 1] - start[c] : 0;
        }
    }
}

/* A counting sort of the chains by parent. The cells come later, with the types. */
static bool list_children(struct context *ctx, struct level *level)
{
    if (!ALLOCATE(ctx, level->first_child, (size_t)level->chains + 2) ||
        !ALLOCATE(ctx, level->children, level->chains))
        return false;
    position *const first = level->first_child;
    for (position c = 0; c < level->chains; c++)
        if (level->parent[c] != NO_POSITION)
            first[level->parent[c] + 2]++;
    for (position c = 0; c < level->chains; c++)
        first[c + 2] += first[c + 1];
    for (position c = 0; c < level->chains; c++)
        if (level->parent[c] != NO_POSITION)
            level->children[first[level->parent[c] + 1]++].at = level->start[c];
    return true;
}

struct linking {
    const struct level *level;
    const struct link *links;
};

ALWAYS_INLINE void follow_links(bool vector, const struct linking *linking, struct piece piece)
{
    (void)vector;
    const struct level *const level = linking->level;
    for (size_t i = piece.begin; i < piece.end; i++) {
        const struct link link = linking->links[i];
        level->parent[chain_at(level, link.at)] =
            link.parent == NO_POSITION ? NO_POSITION : chain_at(level, link.parent);
    }
}
DEFINE_PIECE_TWINS(follow_links)

bool level_link(struct context *ctx, struct level *level, const struct link *links, size_t count)
{
    struct ranked_word *const starts = level->starts = ranked_bits_create(ctx, level->size);
    if (starts == NULL)
        return false;
    set_ranked_bit(starts, 0);
    set_ranked_bit(starts, level->size);
    for (size_t i = 0; i < count; i++) {
        set_ranked_bit(starts, links[i].at);
        set_ranked_bit(starts, (position)(links[i].parent + 1));
    }
    level->chains = (position)count_ranks(starts, level->size) - 1;
    if (!ALLOCATE(ctx, level->start, (size_t)level->chains + 1) ||
        !ALLOCATE(ctx, level->parent, level->chains))
        return false;
    position chain = 0;
    for (size_t w = 0; w <= level->size / 64; w++)
        for (uint64_t bits = starts[w].bits; bits != 0; bits &= bits - 1)
            level->start[chain++] = (position)(64 * w) + lowest_one(bits);
    for (position c = 0; c < level->chains; c++)
        level->parent[c] = c - 1;
    team_for(ctx, count, GRAIN, CHOOSE_TWIN(ctx, follow_links), &(struct linking){level, links});
    /* The last chain ends like any other, and the position after it stands for none. */
    put_cell(level->width, level->cells, level->size, STARTS_CHAIN | TYPE_FLAT);
    put_cell(level->width, level->cells, (size_t)level->size + 1, TYPE_FLAT);
    return list_children(ctx, level);
}

void level_free(struct context *ctx, struct level *level)
{
    release(ctx, level->starts);
    release(ctx, level->start);
    release(ctx, level->parent);
    release(ctx, level->first_child);
    release(ctx, level->children);
    release(ctx, level->samples);
    release(ctx, level->flats);
    release(ctx, level->bounds);
    *level = (struct level){0};
}
