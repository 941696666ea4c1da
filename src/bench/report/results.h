/* A results folder as rows: the manifest's cases, each with what the samples say of it. */
#ifndef GLCP_BENCH_RESULTS_H
#define GLCP_BENCH_RESULTS_H

#include "bench/config/config.h"
#include "bench/run/samples.h"
#include "bench/statistics/statistics.h"

struct row {
    const char *scope;
    json_t *cells;         /* by column; the status is "pending" if the case has not run */
    json_t *low, *high;    /* the cells, with each time at its least and at its greatest */
    const json_t *input;   /* as the manifest has it */
    const char *title;     /* its input, for a reader */
    const json_t *written; /* the texts of its algorithm's or its command's parameters */
    const json_t *own;     /* the figures that its command reported */
    const char *digest;
    size_t first, count; /* the rows of its input */
    uint32_t style;
    const json_t *times;    /* the records of its timed runs */
    const json_t *session;  /* the last that measured it; NULL if none did */
    const json_t *sittings; /* how many of its timed runs each session took */
    const char *began;      /* the date of its first session; "" if it has none */
    bool unfinished;
};

/* An input is represented by its first row. */
struct family {
    const char *name;
    const struct row **inputs;
    size_t count;
    const struct row *largest; /* in nodes */
};

struct results {
    const json_t *manifest;
    const struct node *config;
    struct queries queries;
    struct tolerances tolerances;
    size_t contests; /* the inputs with more than one case */
    struct row *rows;
    size_t row_count;
    struct family *families;
    size_t family_count;
    struct strings parameters;  /* the columns that parameters add */
    struct strings own_columns; /* and those that commands add */
    json_t *machines;           /* those that measured the rows, by kind */
    json_t *binaries;           /* likewise, by digest */
    struct strings warnings;
};

bool results_load(struct context *ctx, const char *folder, struct results *results);
bool results_from(struct context *ctx, const char *place, const json_t *manifest,
                  const struct samples *samples, struct results *results);

/* The config's title, or else its name. */
const char *title_of(const struct results *results);

/* The names that edited plots and claims may use. */
struct vocabulary results_vocabulary(const struct results *results);

/* A column of one of the row's timed runs, or NaN; and of all that have it. */
double row_time(const struct row *row, size_t run, const char *column);
struct sample row_times(const struct row *row, const char *column);

/* The nodes of the row's input; 0 if no case got as far as counting them. */
double input_nodes(const struct results *results, const struct row *row);

/* The most that a step of the case ran on; NaN if it does not say. */
double threads_used(const json_t *cells);

static inline bool is_unchecked(const json_t *cells)
{
    return same_text(text_at(cells, "check"), "unchecked");
}

static inline bool kept_to_one_thread(const json_t *cells)
{
    return number_at(cells, "threads") > 1 && threads_used(cells) == 1;
}

/* Whether some row has the scope `match`. */
bool has_matching(const struct results *results);

#endif
