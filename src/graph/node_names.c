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

static uint32_t run_of(const struct node_names *names, uint32_t node)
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

void node_names_free(struct context *ctx, struct node_names *names)
{
    string_list_free(ctx, &names->stems);
    RELEASE(ctx, names->runs);
}
