#include "bench/config/columns.h"

#include "bench/config/values.h"
#include "index/match_stats.h"

const char *const scope_names[] = {"forest", "pipeline", "match", NULL};

struct strings measured_columns(void)
{
    struct strings columns = {0};
    STRINGS_ADD(&columns, "algorithm", "sorter", "threads", "status", "check", "runs", "wall_s",
                "wall_min_s", "wall_max_s", "wall_mad_s", "cpu_s", "peak_rss_bytes",
                "bits_per_node", "index_bits_per_node", "work_bits_per_node", "rss_bits_per_node");
    for (size_t i = 0; figure_at(i) != NULL; i++) {
        if (same_text(figure_at(i)->name, "uncounted_bytes"))
            STRINGS_ADD(&columns, "settings", "build", "self_reported");
        strings_add_once(&columns, figure_at(i)->name);
        if (figure_at(i)->kind == FIGURE_DIGEST)
            STRINGS_ADD(&columns, "sorter_used", "note");
    }
    STRINGS_ADD(&columns, "scope", "measured_at", "machine_load");
    return columns;
}

struct strings columns_with_matching(void)
{
    struct strings columns = measured_columns();
    for (size_t i = 0; match_figure_at(i) != NULL; i++)
        if (match_figure_at(i)->kind != FIGURE_NAME)
            strings_add_once(&columns, match_figure_at(i)->name);
    return columns;
}

bool column_is_text(const char *name)
{
    for (const char *const *text = NAMES("input", "family", "algorithm", "sorter", "status",
                                         "check", "checksum", "sorter_used", "note", "settings",
                                         "build", "self_reported", "scope", "measured_at");
         *text != NULL; text++)
        if (same_text(name, *text))
            return true;
    return false;
}

bool column_is_time(const char *name)
{
    return strlen(name) > 2 && same_text(name + strlen(name) - 2, "_s");
}

const char *column_label(const char *expression)
{
    static const char *const labels[][2] = {
        {"wall_s", "wall time (s)"},
        {"wall_min_s", "least wall time (s)"},
        {"wall_max_s", "greatest wall time (s)"},
        {"wall_mad_s", "deviation of wall time (s)"},
        {"cpu_s", "CPU time (s)"},
        {"read_s", "time to read (s)"},
        {"reduce_s", "time of step 1 (s)"},
        {"index_s", "time to index (s)"},
        {"lcp_s", "time of step 2 (s)"},
        {"index_lcp_s", "time of index and step 2 (s)"},
        {"expand_s", "time of step 3 (s)"},
        {"verify_s", "time to verify (s)"},
        {"write_s", "time to write (s)"},
        {"build_s", "time to build the index (s)"},
        {"match_s", "time to match (s)"},
        {"stored_bytes", "index file (bytes)"},
        {"unfold", "depth of unfolding (symbols)"},
        {"peak_rss_bytes", "peak resident memory (bytes)"},
        {"reduce_bytes", "working space of step 1 (bytes)"},
        {"index_bytes", "index (bytes)"},
        {"work_bytes", "working space of step 2 (bytes)"},
        {"peak_bytes", "peak allocated memory (bytes)"},
        {"bits_per_node", "index and working space (bits per node)"},
        {"index_bits_per_node", "index (bits per node)"},
        {"work_bits_per_node", "working space (bits per node)"},
        {"rss_bits_per_node", "peak resident memory (bits per node)"},
        {"machine_load", "load average (processes)"},
        {"block", "block size (nodes)"},
        {"alphabet", "alphabet size (labels)"},
        {"sigma", "alphabet size (labels)"},
        {"forest_nodes", "nodes of the pseudoforest"},
        {"forward_steps", "forward steps"},
        {"tree_visits", "tree nodes visited"},
        {"pieces_deleted", "pieces deleted"},
        {"edge_visits", "edge visits"},
        {"max_lcp", "largest finite LCP (symbols)"},
    };
    for (size_t i = 0; i < COUNT_OF(labels); i++)
        if (same_text(expression, labels[i][0]))
            return labels[i][1];
    return expression;
}

const char *column_meaning(const char *name)
{
    static const char *const meanings[][2] = {
        {"bits_per_node", "Bits per node count step 2's index and working space, per node of the "
                          "pseudoforest, and neither the input nor the output array."},
        {"index_bits_per_node",
         "The bits are those of step 2's index alone, per node of the pseudoforest."},
        {"work_bits_per_node", "The bits are step 2's working space alone, per node of the "
                               "pseudoforest: no index, input or output array."},
        {"rss_bits_per_node", "The bits are the whole process's peak, with its input, output and "
                              "code, per node of the input."},
        {"peak_rss_bytes", "Peak memory is the whole process's, with its input, output and code."},
    };
    for (size_t i = 0; i < COUNT_OF(meanings); i++)
        if (same_text(name, meanings[i][0]))
            return meanings[i][1];
    return NULL;
}
