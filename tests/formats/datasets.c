#include "datasets.h"

#include "formats/native/layout.h"

#include <stdio.h>
#include <stdlib.h>

static void *checked(void *pointer)
{
    if (pointer == NULL)
        abort();
    return pointer;
}

static const char *graph_fault(const struct graph *graph)
{
    const uint32_t sigma = alphabet_size(&graph->alphabet);
    if (graph->nodes == 0 || graph->first_in[0] != 0 ||
        graph->first_in[graph->nodes] != graph->edges)
        return "counts";
    for (uint32_t v = 0; v < graph->nodes; v++)
        if (graph->first_in[v] > graph->first_in[v + 1])
            return "offsets";
    for (uint32_t e = 0; e < graph->edges; e++)
        if (graph->from[e] >= graph->nodes || graph->label[e] >= sigma)
            return "an edge";
    bool *const occurs = checked(calloc((size_t)sigma + 1, sizeof *occurs));
    for (uint32_t e = 0; e < graph->edges; e++)
        occurs[graph->label[e]] = true;
    const bool all = memchr(occurs, false, sigma) == NULL;
    free(occurs);
    return all ? NULL : "an unused label";
}

static const char *forest_fault(const struct forest *forest)
{
    const uint32_t sigma = alphabet_size(&forest->alphabet);
    const uint64_t bits = forest_out_bits(forest);
    uint64_t ones = 0;
    for (uint64_t i = 0; i < words_for(bits) * 64; i++)
        ones += bit_at(forest->out, i);
    if (forest->nodes == 0 || ones != forest->nodes || !bit_at(forest->out, bits - 1))
        return "OUT";
    if (forest->first_with[0] != forest->sources || forest->first_with[sigma] != forest->nodes)
        return "the ends of C";
    uint32_t *const count = checked(calloc((size_t)sigma + 1, sizeof *count));
    for (uint32_t e = 0; e < forest_edges(forest); e++)
        count[min_u32(packed_at(forest->labels, e), sigma)]++;
    bool fits = count[sigma] == 0;
    for (uint32_t c = 0; c < sigma; c++)
        fits &= count[c] > 0 && count[c] == forest->first_with[c + 1] - forest->first_with[c];
    free(count);
    return fits ? NULL : "C and L";
}

const char *dataset_fault(const struct dataset *dataset)
{
    return dataset->is_forest ? forest_fault(&dataset->forest) : graph_fault(&dataset->graph);
}

static int compare_items(const void *a, const void *b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

static char *edge_item(const struct graph *graph, const struct node_names *names, uint32_t edge,
                       const char *target, int style)
{
    static char origin[NODE_NAME_ROOM];
    char *item = NULL;
    node_name(names, graph->from[edge], origin);
    const uint32_t label = graph->label[edge];
    const int length = style & LABELS_BY_INDEX ? asprintf(&item, "%s>%s:%u", origin, target, label)
                                               : asprintf(&item, "%s>%s:%s", origin, target,
                                                          label_name(&graph->alphabet, label));
    return checked(length < 0 ? NULL : item);
}

static char *describe_graph(const struct graph *graph, int style)
{
    static char name[NODE_NAME_ROOM];
    const struct node_names names = style & NODES_BY_INDEX ? (struct node_names){0} : graph->names;
    char **const items = checked(calloc((size_t)graph->nodes + graph->edges, sizeof *items));
    bool *const leaves = checked(calloc(graph->nodes, sizeof *leaves));
    size_t count = 0;
    for (uint32_t e = 0; e < graph->edges; e++)
        leaves[graph->from[e]] = true;
    for (uint32_t v = 0; v < graph->nodes; v++) {
        node_name(&names, v, name);
        if (!leaves[v] && in_degree(graph, v) == 0)
            items[count++] = checked(strdup(name));
        for (uint32_t e = graph->first_in[v]; e < graph->first_in[v + 1]; e++)
            items[count++] = edge_item(graph, &names, e, name, style);
    }
    qsort(items, count, sizeof *items, compare_items);
    char *text = NULL;
    size_t size = 0;
    FILE *const stream = checked(open_memstream(&text, &size));
    for (size_t i = 0; i < count; i++) {
        fprintf(stream, "%s%s", i > 0 ? " " : "", items[i]);
        free(items[i]);
    }
    fclose(stream);
    free(items);
    free(leaves);
    return text;
}

char *describe(const struct dataset *dataset, int style)
{
    if (!dataset->is_forest)
        return describe_graph(&dataset->graph, style);
    struct context ctx = context_default();
    struct graph graph;
    if (!forest_to_graph(&ctx, &dataset->forest, &graph))
        abort();
    char *const text = describe_graph(&graph, style);
    graph_free(&ctx, &graph);
    return text;
}

bool same_description(const struct dataset *a, const struct dataset *b, int style)
{
    char *const first = describe(a, style);
    char *const second = describe(b, style);
    const bool same = strcmp(first, second) == 0;
    free(first);
    free(second);
    return same;
}

void mend_checksum(void *file, size_t size)
{
    struct file_checksum checksum = {{0}};
    file_checksum_add(&checksum, file, size - sizeof(uint64_t));
    const uint64_t value = file_checksum_value(&checksum);
    memcpy((char *)file + size - sizeof value, &value, sizeof value);
}
