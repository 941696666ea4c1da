#include "pipeline/stats.h"

#include "base/output.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

// clang-format off
#define FIELD(name, kind) {#name, kind, offsetof(struct stats, name)}
#define COUNTER(name) {#name, FIGURE_COUNTER, offsetof(struct stats, counters.name)}
/* New figures go at the end, so that the columns of results.csv keep their places. */
static const struct figure figures[] = {
    FIELD(nodes, FIGURE_SIZE),
    FIELD(edges, FIGURE_SIZE),
    FIELD(alphabet, FIGURE_SIZE),
    FIELD(forest_nodes, FIGURE_SIZE),
    FIELD(algorithm, FIGURE_NAME),
    FIELD(sorter, FIGURE_NAME),
    FIELD(threads, FIGURE_SIZE),
    EACH_LCP_PHASE(WALL_TIME)
    FIELD(reduce_bytes, FIGURE_BYTES),
    FIELD(index_bytes, FIGURE_BYTES),
    FIELD(work_bytes, FIGURE_BYTES),
    FIELD(peak_bytes, FIGURE_BYTES),
    COUNTER(forward_steps),
    COUNTER(stabs),
    COUNTER(tree_visits),
    COUNTER(pieces_deleted),
    COUNTER(edge_visits),
    FIELD(max_lcp, FIGURE_SIZE),
    FIELD(checksum, FIGURE_DIGEST),
    FIELD(reduce_threads, FIGURE_SIZE),
    FIELD(lcp_threads, FIGURE_SIZE),
    EACH_LCP_PHASE(CPU_TIME)
    FIELD(uncounted_bytes, FIGURE_SIZE),
    FIELD(index_lcp_s, FIGURE_SECONDS),
};
// clang-format on

const struct figure *figure_at(size_t index)
{
    return index < COUNT_OF(figures) ? &figures[index] : NULL;
}

enum { FIGURE_ROOM = 128, MOST_FIGURES = 100 };

/* Names are those of plug-ins, which need no escapes. */
static void format_figure(char *room, const void *stats, const struct figure *figure)
{
    const void *const field = (const char *)stats + figure->offset;
    if (figure->kind == FIGURE_NAME)
        snprintf(room, FIGURE_ROOM, ",\"%s\":\"%.64s\"", figure->name, *(const char *const *)field);
    else if (figure->kind == FIGURE_SECONDS)
        snprintf(room, FIGURE_ROOM, ",\"%s\":%.6f", figure->name, *(const double *)field);
    else if (figure->kind == FIGURE_DIGEST)
        snprintf(room, FIGURE_ROOM, ",\"%s\":\"%016" PRIx64 "\"", figure->name,
                 *(const uint64_t *)field);
    else
        snprintf(room, FIGURE_ROOM, ",\"%s\":%" PRIu64, figure->name, *(const uint64_t *)field);
}

bool stats_append(struct context *ctx, const char *path, const struct figure *(*list)(size_t index),
                  const void *stats)
{
    char line[(MOST_FIGURES + 1) * FIGURE_ROOM];
    size_t length = (size_t)snprintf(line, sizeof line, "{\"version\":%d", STATS_VERSION);
    for (size_t i = 0; i < MOST_FIGURES && list(i) != NULL; i++) {
        format_figure(line + length, stats, list(i));
        length += strlen(line + length);
    }
    line[length++] = '}';
    line[length++] = '\n';
    return append_to_file(ctx, path, line, length);
}
