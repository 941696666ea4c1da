/* Plain strings of bytes, and the graph that spells them. */
#ifndef GLCP_GRAPH_SEQUENCES_H
#define GLCP_GRAPH_SEQUENCES_H

#include "graph/graph.h"

/* Records laid end to end. All zero is none. */
struct sequences {
    uint32_t count;
    uint32_t nodes_per_byte; /* of the graph that is to be sorted; 0 if none is */
    uint8_t *bytes;
    uint64_t size;
    uint64_t *ends;           /* where each record ends in `bytes` */
    struct string_list names; /* one per record, or none at all */
};

/* Adds bytes to the record in hand. GLCP_ERROR_MEMORY once their nodes could not be sorted. */
bool sequences_append(struct context *ctx, struct sequences *sequences, const void *bytes,
                      size_t size);
bool sequences_end_record(struct context *ctx, struct sequences *sequences);

static inline uint64_t record_start(const struct sequences *sequences, uint32_t record)
{
    return record == 0 ? 0 : sequences->ends[record - 1];
}

/* A folded graph: one source, and from it a path per record that spells the record backwards: the
 * strings leaving its nodes are its suffixes. If the records have names, "NAME:k" names the suffix
 * at offset k. */
bool sequences_to_graph(struct context *ctx, const struct sequences *sequences,
                        struct graph *graph);

void sequences_free(struct context *ctx, struct sequences *sequences);

#endif
