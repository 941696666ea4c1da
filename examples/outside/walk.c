/* An algorithm outside glcp's tree: it walks each pair of neighbours back until they differ.
 *
 * build: cc -O2 walk.c $(pkg-config --cflags --libs glcp) -o walk
 * usage: walk PSEUDOFOREST OUTPUT STATS */
#include <glcp.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

/* Strings that agree on as many symbols as there are nodes are equal. */
static uint64_t walk(uint64_t nodes, const uint64_t *parent, const uint64_t *label,
                     uint64_t *values)
{
    uint64_t steps = 0;
    for (uint64_t i = 1; i < nodes; i++) {
        uint64_t length = 0;
        for (uint64_t u = i - 1, v = i; length < nodes && label[u] == label[v]; length++) {
            u = parent[u];
            v = parent[v];
        }
        values[i] = length < nodes ? length : GLCP_INFINITY;
        steps += length;
    }
    return steps;
}

static int compute(glcp_context *context, const glcp_graph *forest, FILE *output, FILE *stats)
{
    const uint64_t nodes = glcp_graph_nodes(forest);
    uint64_t *const parent = calloc(3 * nodes, sizeof *parent);
    int ok =
        parent != NULL && glcp_forest_to_arrays(context, forest, parent, parent + nodes) == GLCP_OK;
    if (ok) {
        uint64_t *const values = parent + 2 * nodes;
        const clock_t start = clock();
        const uint64_t steps = walk(nodes, parent, parent + nodes, values);
        fprintf(stats, "{\"lcp_s\": %f, \"backward_steps\": %" PRIu64 "}\n",
                (double)(clock() - start) / CLOCKS_PER_SEC, steps);
        ok = fwrite(values, sizeof *values, nodes, output) == nodes;
    }
    free(parent);
    return ok;
}

int main(int argc, char **argv)
{
    if (argc != 4) {
        fputs("usage: walk PSEUDOFOREST OUTPUT STATS\n", stderr);
        return 2;
    }
    glcp_context *const context = glcp_context_new();
    glcp_graph *forest = NULL;
    FILE *const output = fopen(argv[2], "wb");
    FILE *const stats = fopen(argv[3], "w");
    int ok = output != NULL && stats != NULL &&
             glcp_graph_read(context, argv[1], &forest) == GLCP_OK &&
             compute(context, forest, output, stats);
    ok = (output == NULL || fclose(output) == 0) && ok;
    ok = (stats == NULL || fclose(stats) == 0) && ok;
    if (!ok && *glcp_last_error(context) != '\0')
        fprintf(stderr, "walk: %s\n", glcp_last_error(context));
    else if (!ok)
        perror("walk");
    glcp_graph_free(forest);
    glcp_context_free(context);
    return !ok;
}
