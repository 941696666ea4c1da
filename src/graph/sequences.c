#include "graph/sequences.h"

#include "graph/room.h"

#include <string.h>

bool sequences_append(struct context *ctx, struct sequences *sequences, const void *bytes,
                      size_t size)
{
    const uint64_t nodes = (sequences->size + size) * sequences->nodes_per_byte;
    if ((sequences->size + size > block_size(sequences->bytes) &&
         !check_room(ctx, INPUT_CHAINS, nodes)) ||
        !RESERVE(ctx, sequences->bytes, sequences->size + size))
        return false;
    memcpy(sequences->bytes + sequences->size, bytes, size);
    sequences->size += size;
    return true;
}

bool sequences_end_record(struct context *ctx, struct sequences *sequences)
{
    if (sequences->count == MAX_NODES)
        return fail(ctx, GLCP_ERROR_LIMIT, "more records than the limit of %u", MAX_NODES);
    if (!RESERVE(ctx, sequences->ends, (size_t)sequences->count + 1))
        return false;
    sequences->ends[sequences->count++] = sequences->size;
    return true;
}

static bool name_nodes(struct context *ctx, const struct sequences *sequences, struct graph *graph)
{
    bool ok = node_names_add(ctx, &graph->names, "source", 6, (struct name_run){0});
    for (uint32_t r = 0; ok && r < sequences->count; r++) {
        const uint64_t start = record_start(sequences, r);
        if (start == sequences->ends[r])
            continue;
        const struct name_run run = {
            .first_node = (uint32_t)start + 1, .start = sequences->ends[r] - start - 1, .step = -1};
        char *const stem =
            format_text(ctx, "%.*s:", MAX_NAME_LENGTH - 1, string_at(&sequences->names, r));
        ok = stem != NULL && node_names_add(ctx, &graph->names, stem, strlen(stem), run);
        release(ctx, stem);
    }
    return ok;
}

bool sequences_to_graph(struct context *ctx, const struct sequences *sequences, struct graph *graph)
{
    *graph = (struct graph){0};
    bool occurs[256] = {false};
    uint8_t label_of[256];
    for (uint64_t i = 0; i < sequences->size; i++)
        occurs[sequences->bytes[i]] = true;
    struct chains *const chains = &graph->chains;
    bool ok = alphabet_of_bytes(ctx, occurs, &graph->alphabet, label_of) &&
              chains_begin(ctx, sequences->size + 1, chains) && chains_add_head(ctx, chains, 0);
    for (uint32_t r = 0; ok && r < sequences->count; r++) {
        const uint64_t start = record_start(sequences, r);
        const uint64_t length = sequences->ends[r] - start;
        if (length == 0)
            continue;
        uint8_t *const labels = chains->labels + start + 1;
        const uint8_t *const bytes = sequences->bytes + start;
        for (uint64_t i = 0; i < length; i++)
            labels[i] = label_of[bytes[length - 1 - i]];
        if (start > 0)
            ok = chains_add_head(ctx, chains, start + 1) &&
                 chains_add_edge(ctx, chains, 0, labels[0]);
    }
    if (!ok || !chains_finish(ctx, chains))
        return false;
    return sequences->names.count == 0 || chains->nodes > MAX_NODES ||
           name_nodes(ctx, sequences, graph);
}

void sequences_free(struct context *ctx, struct sequences *sequences)
{
    release(ctx, sequences->bytes);
    release(ctx, sequences->ends);
    string_list_free(ctx, &sequences->names);
    *sequences = (struct sequences){0};
}
