/* Plots, tables and claims. Each is a query: some of the results' rows, and expressions over them.
 */
#ifndef GLCP_BENCH_CONFIG_QUERIES_H
#define GLCP_BENCH_CONFIG_QUERIES_H

#include "bench/config/tree.h"
#include "bench/text/record.h"

#include <math.h>

/* Keeps the rows whose column has one of the values or, if there are none, is within the bounds. */
struct filter {
    const struct node *node;
    const char *column;
    struct strings values;
    double min, max;
};

enum plot_kind { PLOT_LINES, PLOT_BARS, PLOT_DOTS, PLOT_SCATTER, PLOT_PHASES };
enum best_kind { BEST_LEAST, BEST_GREATEST, BEST_NONE };
enum claim_kind { CLAIM_EXPONENT, CLAIM_SLOPE, CLAIM_GROWTH, CLAIM_RANGE, CLAIM_RATIO };
extern const char *const claim_names[];

/* How large a plot is drawn, and what it spans. 0 and NaN leave a figure to glcp. */
struct frame {
    double width, height, font_size; /* in points */
    double x_range[2], y_range[2];
};
#define FREE_FRAME ((struct frame){.x_range = {NAN, NAN}, .y_range = {NAN, NAN}})

struct query {
    const struct node *node;
    const char *title; /* may be NULL; a plot's may be empty */
    const char *x;     /* NULL for one place per input */
    const char *y;
    struct filter *filters;
    size_t filter_count;
    struct strings against; /* y is divided by the least y of these on the same input */
    bool invert;            /* or divides it */
    uint32_t kind;          /* a plot's or a claim's, or what is best in a table */

    const char *name, *x_label, *y_label; /* a plot's or a table's; may be NULL */
    const char *facet;                    /* the column that has a panel per value; may be NULL */
    const struct frame *frame;            /* may be NULL */
    bool log_x, log_y, fit;
    struct strings cross; /* none or two */

    double low, high, min_r2; /* a claim's */
};

/* The words of a folder's index.html, which one of its configs gives. Each text may be NULL. */
struct page_words {
    const struct node *node; /* NULL if this config gives none */
    const char *title, *link, *command;
    struct strings text;  /* paragraphs */
    struct strings order; /* the names of experiments */
};

/* An experiment's part of that page. */
struct section_words {
    struct strings text, plots;
    bool has_plots; /* false if the choice is left to us */
};

struct queries {
    const char *title; /* the experiment's; may be NULL */
    struct page_words page;
    struct section_words section;
    struct query *plots, *tables, *claims;
    size_t plot_count, table_count, claim_count;
    bool has_plots; /* false if the choice of plots is left to us */
};

/* It checks no name against the registries, so that stored results outlive a plug-in. */
bool read_queries(struct context *ctx, const struct node *root, struct queries *queries);

/* The names that an experiment's queries may use. */
struct vocabulary {
    struct strings columns, text_columns, inputs, algorithms, sorters;
    bool is_open; /* a command may yet report figures under any name */
};
/* The columns that every experiment has. */
struct vocabulary common_vocabulary(void);
bool check_queries(struct context *ctx, const struct queries *queries,
                   const struct vocabulary *known);

#endif
