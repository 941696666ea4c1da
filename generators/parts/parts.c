#include "parts/parts.h"

#include "formats/formats.h"
#include "succinct/bit_vector.h"

#include <glob.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

bool check_range(struct context *ctx, const char *name, uint64_t value, uint64_t min, uint64_t max,
                 const char *given)
{
    return (value >= min && value <= max) ||
           fail(ctx, GLCP_ERROR_ARGUMENT,
                "with this %s, %s must be from %" PRIu64 " to %" PRIu64 ", not %" PRIu64, given,
                name, min, max, value);
}

bool name_labels(struct context *ctx, uint64_t sigma, struct graph *graph)
{
    struct bit_vector used;
    bool ok = bit_vector_create(ctx, sigma, &used);
    for (uint32_t e = 0; ok && e < graph->edges; e++)
        set_bit(used.words, graph->label[e]);
    for (size_t i = 0; ok && i <= sigma / 64; i++)
        for (uint64_t word = used.words[i]; ok && word != 0; word &= word - 1)
            ok = alphabet_add_number(ctx, &graph->alphabet, 64 * i + lowest_one(word) + 1);
    if (ok && alphabet_size(&graph->alphabet) < sigma) {
        ok = bit_vector_index(ctx, &used, false);
        for (uint32_t e = 0; ok && e < graph->edges; e++)
            graph->label[e] = bit_vector_rank(&used, graph->label[e]);
    }
    bit_vector_free(ctx, &used);
    return ok;
}

bool allocate_tree(struct context *ctx, uint64_t nodes, struct graph *graph)
{
    if (!graph_allocate(ctx, nodes, nodes - 1, graph))
        return false;
    for (uint32_t v = 0; v < graph->nodes; v++)
        graph->first_in[v + 1] = v;
    return true;
}

bool allocate_path(struct context *ctx, uint64_t edges, struct graph *graph)
{
    if (!allocate_tree(ctx, edges + 1, graph))
        return false;
    for (uint32_t e = 0; e < graph->edges; e++)
        graph->from[e] = e;
    return true;
}

static int compare_paths(const void *left, const void *right)
{
    return strcmp(*(char *const *)left, *(char *const *)right);
}

bool read_matching(struct context *ctx, const char *pattern, struct sequences *sequences,
                   bool *has_records)
{
    if (access(pattern, F_OK) == 0)
        return read_sequences(ctx, pattern, sequences, has_records);
    glob_t found;
    bool ok = glob(pattern, GLOB_NOSORT | GLOB_NOCHECK, NULL, &found) == 0 ||
              fail(ctx, GLCP_ERROR_MEMORY, "out of memory: cannot list %s", pattern);
    /* By bytes, whatever the locale. */
    if (ok)
        qsort(found.gl_pathv, found.gl_pathc, sizeof *found.gl_pathv, compare_paths);
    *has_records = true;
    for (size_t i = 0; ok && i < found.gl_pathc; i++) {
        bool records = false;
        ok = read_sequences(ctx, found.gl_pathv[i], sequences, &records);
        *has_records = *has_records && records;
    }
    globfree(&found);
    return ok;
}
