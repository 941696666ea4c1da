/* An experiment as its YAML file describes it. Reading one looks at no other file. */
#ifndef GLCP_BENCH_CONFIG_H
#define GLCP_BENCH_CONFIG_H

#include "bench/config/columns.h"
#include "bench/config/matching.h"
#include "bench/config/queries.h"
#include "bench/config/sweep.h"
#include "bench/config/values.h"
#include "bench/process/launcher.h"
#include "formats/options.h"
#include "formats/values/values.h"
#include "generator.h"

/* The file format that a case is fed. ORIGINAL is an input file as it is. */
enum form { FORM_GLCP, FORM_TRIPLE, FORM_DOT, FORM_EDGES, FORM_ORIGINAL, FORM_INDEX };
extern const char *const form_names[];

/* An outside tool. Its texts are templates. */
struct tool {
    const struct node *node;
    const char *name;
    struct strings words;
    struct strings preparing; /* the words of a command that makes {index}; may be none */
    struct strings settings;  /* NAME=VALUE, for its environment */
    struct sweep_grid grid;
    const char *folder;      /* NULL for the work folder */
    const char *result_file; /* NULL for standard output */
    uint32_t form;
    const struct value_format *result_format; /* NULL leaves it unchecked */
    bool reduced;                             /* its result is LCP*, not LCP_G */
    bool states_reduced;                      /* if not, that goes with the scope of each input */
    bool takes_threads, writes_stats, runs_glcp;
};

struct contenders {
    struct strings names;
    struct sweep_grid *grids; /* by name; NULL for none */
};

/* What the algorithms do with an input. The config sets it, and an entry may replace it. */
struct treatment {
    struct contenders algorithms, matchers;
    struct strings sorters;
    struct matching matching;
    uint32_t *threads;
    size_t thread_count;
    uint32_t scope;
    uint32_t form;
    const struct value_format *result_format; /* NULL to write no file */
};

static inline const struct contenders *contenders_of(const struct treatment *treatment)
{
    return treatment->scope == SCOPE_MATCH ? &treatment->matchers : &treatment->algorithms;
}

/* An item of `inputs`: files, the output of a command, or a grid of a generator's parameters. */
struct entry {
    const struct node *node;
    const char *name; /* may be NULL */
    struct axis files;
    struct strings maker;   /* the words of that command, as templates */
    struct sweep_grid grid; /* of the files or the command */
    struct read_options reading;
    const struct generator *generator;
    struct axis parameters[MAX_PARAMETERS]; /* by index; empty where none is given */
    struct treatment treatment;
    struct strings tools;
};

struct slurm_settings {
    uint32_t shards, cpus; /* 0 to have them derived */
    const char *partition, *account, *time;
    uint64_t bytes;
    bool exclusive;
};

/* What `glcp compare` lets pass, as shares of the base's figure. */
struct tolerances {
    double time, counters, bytes, instructions;
    double confidence; /* for all the cases together */
    double budget;     /* in seconds */
    uint32_t pairs;    /* that an undecided case gets even when the budget is spent */
};

struct config {
    const char *path, *text;
    const struct node *root;
    const char *name;
    struct entry *entries;
    size_t entry_count;
    struct tool *tools;
    size_t tool_count;
    struct treatment treatment;
    struct strings tool_names;
    uint32_t most_threads; /* of any entry */
    struct axis seeds;
    json_t *max_nodes; /* by algorithm or tool */
    bool reduced, verify;
    uint32_t runs, warmup;
    struct limits limits;
    struct queries queries;
    struct slurm_settings slurm;
    struct tolerances tolerances;
};

enum { MAX_RUNS = 10000, MAX_PAIRS = 2000 };

const char *load_config_text(struct context *ctx, const char *path, size_t *size);
bool check_config_keys(struct context *ctx, const struct node *root);
bool config_load(struct context *ctx, const char *path, struct config *config);
bool config_parse(struct context *ctx, const char *path, const char *text, size_t size,
                  struct config *config);

/* From the `compare` key, which may be NULL. */
bool read_tolerances(struct context *ctx, const struct node *node, struct tolerances *tolerances);

#endif
