/* The `params` of an algorithm, a command or an input's file: a grid, each point of which makes a
 * case or an input. */
#ifndef GLCP_BENCH_CONFIG_SWEEP_H
#define GLCP_BENCH_CONFIG_SWEEP_H

#include "base/parameters.h"
#include "bench/config/values.h"
#include "bench/text/record.h"

/* All zero is one point with no parameters. */
struct sweep_grid {
    const struct node *node;
    struct axis axes[MAX_PARAMETERS]; /* in the order of the node's keys */
    size_t count;
};

bool read_sweep(struct context *ctx, const struct node *node, struct sweep_grid *grid);

/* Each {name} must be in `text`, or the points would all be one and the same. The error is `lack`
 * and the placeholder. */
bool check_sweep_is_used(struct context *ctx, const struct sweep_grid *grid, const char *text,
                         const char *lack);

/* As a double, which cannot overflow. */
double sweep_size(const struct sweep_grid *grid);

struct sweep_point {
    json_t *values, *written; /* by name: each value, and its text in the config */
    const char *settings;     /* as KEY=VALUE,KEY=VALUE; NULL if there are none */
};

/* For an algorithm, whose parameters are `declared`, a value may be an expression of the input's
 * parameters. For a command or a file, with NULL, it is any text. */
bool sweep_point(struct context *ctx, const struct sweep_grid *grid, size_t number,
                 const struct parameter_list *declared, const json_t *input_parameters,
                 struct sweep_point *point);

#endif
