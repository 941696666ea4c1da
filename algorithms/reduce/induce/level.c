#include "reduce/induce/level.h"

#define ON_WALK (INHERITED - 1)

void inherit(position *values, const position *parent, position count, position on_cycle,
             const position *steps)
{
    for (position first = 0; first < count; first++) {
        position sum = 0;
        position c = first;
        for (; values[c] == INHERITED; c = parent[c]) {
            values[c] = ON_WALK;
            sum += steps != NULL ? steps[c] : 0;
        }
        const position found = values[c] == ON_WALK ? on_cycle : values[c];
        for (c = first; values[c] == ON_WALK; c = parent[c]) {
            values[c] = found == NO_POSITION ? found : found + sum;
            sum -= steps != NULL ? steps[c] : 0;
        }
    }
}

void level_free(struct context *ctx, struct level *level)
{
    release(ctx, level->starts);
    release(ctx, level->parent);
    release(ctx, level->forks);
    release(ctx, level->children);
    release(ctx, level->samples);
    release(ctx, level->turns);
    release(ctx, level->flats);
    release(ctx, level->bounds);
    *level = (struct level){0};
}
