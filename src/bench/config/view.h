/* Plots and claims. Each is a view of the results: some of the rows, and expressions over them. */
#ifndef GLCP_BENCH_VIEW_H
#define GLCP_BENCH_VIEW_H

#include "bench/config/tree.h"
#include "bench/util/record.h"

/* Keeps the rows whose column has one of the values or, if there are none, is within the bounds. */
struct filter {
    const struct node *node;
    const char *column;
    struct words values;
    double min, max;
};

enum plot_kind { PLOT_LINES, PLOT_BARS, PLOT_DOTS, PLOT_SCATTER, PLOT_PHASES };
enum claim_kind { CLAIM_EXPONENT, CLAIM_SLOPE, CLAIM_GROWTH, CLAIM_RANGE, CLAIM_RATIO };
extern const char *const claim_names[];

struct view {
    const struct node *node;
    const char *title; /* may be NULL */
    const char *x;     /* NULL for one place per input */
    const char *y;
    struct filter *filters;
    size_t filter_count;
    struct words against; /* y is divided by the least y of these on the same input */
    bool invert;          /* or divides it */
    uint32_t kind;        /* a plot's or a claim's */

    const char *name, *x_label, *y_label; /* a plot's; may be NULL */
    bool log_x, log_y, fit;
    struct words cross; /* none or two */

    double low, high, min_r2; /* a claim's */
};

struct views {
    const char *title; /* the experiment's; may be NULL */
    struct view *plots, *claims;
    size_t plot_count, claim_count;
    bool has_plots; /* false if the choice of plots is left to us */
};

/* It checks no name against the registries, so that stored results outlive a plug-in. */
bool read_views(struct context *ctx, const struct node *root, struct views *views);

/* The names that an experiment's views may use. */
struct vocabulary {
    struct words columns, text_columns, inputs, algorithms, sorters;
};
bool check_views(struct context *ctx, const struct views *views, const struct vocabulary *known);

#endif
