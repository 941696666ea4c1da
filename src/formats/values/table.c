#include "formats/values/table.h"

#include "formats/values/text.h"

#include <stdlib.h>

enum { SHOWN_SYMBOLS = 5 };

#define HEADER "rank\tnode\tside\tstring\tlcp\n"

/* A tab or a line break in a name would end its cell. */
static void write_cell_text(struct output *out, const char *text)
{
    static const char special[] = "\t\n\r\\";
    for (; *text != '\0'; text++) {
        const char *const found = strchr(special, *text);
        if (found != NULL)
            output_char(out, '\\');
        output_char(out, *(found != NULL ? &"tnr\\"[found - special] : text));
    }
}

void write_node_name(struct output *out, const struct node_names *names, uint32_t node)
{
    if (names == NULL) {
        output_number(out, node + 1);
        return;
    }
    char name[NODE_NAME_ROOM];
    node_name(names, node, name);
    write_cell_text(out, name);
}

struct table {
    struct output *out;
    const struct forest *forest;
    const struct lcp_array *values;
    uint32_t *parent;
    bool spaced; /* labels longer than a byte are set apart */
    uint32_t rows;
};

static bool table_open(struct table *table)
{
    const struct alphabet *const alphabet = &table->forest->alphabet;
    for (uint32_t c = 0; c < alphabet_size(alphabet); c++)
        table->spaced |= string_length(&alphabet->names, c) != 1;
    table->parent = forest_parents(table->out->ctx, table->forest);
    output_text(table->out, HEADER);
    return table->parent != NULL;
}

static void write_row(struct table *table, const struct node_names *names, uint32_t node,
                      uint32_t side, uint32_t string)
{
    struct output *const out = table->out;
    const struct forest *const forest = table->forest;
    output_number(out, table->rows + 1);
    output_char(out, '\t');
    write_node_name(out, names, node);
    output_text(out, side == INFIMUM ? "\tinf\t" : "\tsup\t");
    if (string < forest->sources)
        output_text(out, "ε");
    for (uint32_t k = 0; k < SHOWN_SYMBOLS && string >= forest->sources; k++) {
        if (k > 0 && table->spaced)
            output_char(out, ' ');
        write_cell_text(out, label_name(&forest->alphabet, forest_incoming_label(forest, string)));
        string = table->parent[string];
    }
    output_text(out, string >= forest->sources ? "...\t" : "\t");
    write_value_line(out, lcp_array_at(*table->values, table->rows++));
}

static bool write_forest_table(struct output *out, const struct forest *forest,
                               const struct lcp_array *values)
{
    struct table table = {.out = out, .forest = forest, .values = values};
    const bool ok = table_open(&table);
    for (uint32_t v = 0; ok && v < forest->nodes; v++)
        write_row(&table, NULL, v, INFIMUM, v);
    release(out->ctx, table.parent);
    return ok;
}

static int compare_by_name(const void *left, const void *right, void *names)
{
    const uint32_t x = *(const uint32_t *)left;
    const uint32_t y = *(const uint32_t *)right;
    char first[NODE_NAME_ROOM];
    char second[NODE_NAME_ROOM];
    node_name(names, x / 2, first);
    node_name(names, y / 2, second);
    const int order = strcmp(first, second);
    return order != 0 ? order : (x > y) - (x < y);
}

bool write_graph_table(struct output *out, const struct graph *graph,
                       const struct reduction *reduction, const struct lcp_array *values)
{
    struct context *const ctx = out->ctx;
    const uint32_t strings = (uint32_t)reduction->forest.nodes;
    struct table table = {.out = out, .forest = &reduction->forest, .values = values};
    uint32_t *end = NULL;
    uint32_t *sorted = NULL;
    const bool ok = ALLOCATE(ctx, end, (size_t)strings + 1) &&
                    ALLOCATE(ctx, sorted, 2 * graph_nodes(graph)) && table_open(&table);
    if (ok) {
        for (uint32_t x = 0; x < 2 * graph_nodes(graph); x++)
            end[reduction->map[x] + 1]++;
        for (uint32_t r = 0; r < strings; r++)
            end[r + 1] += end[r];
        for (uint32_t x = 0; x < 2 * graph_nodes(graph); x++)
            sorted[end[reduction->map[x]]++] = x;
    }
    for (uint32_t r = 0, begin = 0; ok && r < strings; begin = end[r++]) {
        qsort_r(sorted + begin, end[r] - begin, sizeof *sorted, compare_by_name,
                (void *)&graph->names);
        for (uint32_t i = begin; i < (values->count == strings ? begin + 1 : end[r]); i++)
            write_row(&table, &graph->names, sorted[i] / 2, sorted[i] % 2, r);
    }
    release(ctx, end);
    release(ctx, sorted);
    release(ctx, table.parent);
    return ok;
}

bool write_string_table(struct output *out, const struct dataset *dataset,
                        const struct reduction *reduction, const struct lcp_array *values)
{
    if (dataset->graph.records > 0)
        return fail(out->ctx, GLCP_ERROR_ARGUMENT, "a file made with --classic has no table");
    return dataset->is_forest ? write_forest_table(out, &dataset->forest, values)
                              : write_graph_table(out, &dataset->graph, reduction, values);
}

void write_map(struct output *out, const struct dataset *dataset, const uint32_t *map)
{
    output_text(out, "node\tinf\tsup\n");
    for (uint32_t v = 0; v < dataset_nodes(dataset); v++) {
        write_node_name(out, dataset->is_forest ? NULL : &dataset->graph.names, v);
        for (uint32_t side = INFIMUM; side <= SUPREMUM; side++) {
            output_char(out, '\t');
            output_number(out, (uint64_t)map[2 * v + side] + 1);
        }
        output_char(out, '\n');
    }
}
