#include "graph/node_names.h"

#include "base/memory.h"
#include "base/text.h"

#include <string.h>

bool node_names_add(struct context *ctx, struct node_names *names, const char *stem, size_t length,
                    struct name_run run)
{
    if (!RESERVE(ctx, names->runs, (size_t)names->stems.count + 1))
        return false;
    names->runs[names->stems.count] = run;
    return string_list_add(ctx, &names->stems, stem, length);
}

uint32_t run_of(const struct node_names *names, uint32_t node)
{
    if (node < names->stems.count && names->runs[node].first_node == node)
        return node;
    uint32_t low = 0;
    for (uint32_t high = names->stems.count; high - low > 1;) {
        const uint32_t middle = low + (high - low) / 2;
        if (names->runs[middle].first_node <= node)
            low = middle;
        else
            high = middle;
    }
    return low;
}

bool runs_cover_nodes(const struct node_names *names, uint32_t nodes)
{
    const uint32_t count = names->stems.count;
    const struct name_run *const runs = names->runs;
    for (uint32_t r = 0; r < count; r++) {
        const uint32_t end = r + 1 < count ? runs[r + 1].first_node : nodes;
        if (end <= runs[r].first_node || (runs[r].step == 0 && end - runs[r].first_node != 1))
            return false;
    }
    return count == 0 || runs[0].first_node == 0;
}

size_t node_name(const struct node_names *names, uint32_t node, char *room)
{
    size_t length = 0;
    struct name_run run = {.step = 1};
    if (names->stems.count > 0) {
        const uint32_t index = run_of(names, node);
        run = names->runs[index];
        length = string_length(&names->stems, index);
        memcpy(room, string_at(&names->stems, index), length);
    }
    if (run.step != 0) {
        const int64_t distance = (int64_t)(node - run.first_node) * run.step;
        length += format_decimal(room + length, run.start + (uint64_t)distance);
    }
    room[length] = '\0';
    return length;
}

bool node_names_copy(struct context *ctx, const struct node_names *names, struct node_names *copy)
{
    const struct detours *const detours = &names->detours;
    bool ok = ALLOCATE(ctx, copy->detours.links, detours->count);
    for (; ok && copy->detours.count < detours->count; copy->detours.count++)
        copy->detours.links[copy->detours.count] = detours->links[copy->detours.count];
    for (uint32_t i = 0; ok && i < detours->strands.count; i++)
        ok = string_list_add(ctx, &copy->detours.strands, string_at(&detours->strands, i),
                             string_length(&detours->strands, i));
    for (uint32_t r = 0; ok && r < names->stems.count; r++)
        ok = node_names_add(ctx, copy, string_at(&names->stems, r), string_length(&names->stems, r),
                            names->runs[r]);
    return ok;
}

void node_names_free(struct context *ctx, struct node_names *names)
{
    string_list_free(ctx, &names->stems);
    RELEASE(ctx, names->runs);
    string_list_free(ctx, &names->detours.strands);
    RELEASE(ctx, names->detours.links);
    names->detours.count = 0;
}
