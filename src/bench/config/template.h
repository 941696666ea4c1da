/* Words of a config with ${VARIABLE} and {placeholder} in them. What is filled in stays text. */
#ifndef GLCP_BENCH_TEMPLATE_H
#define GLCP_BENCH_TEMPLATE_H

#include "bench/text/record.h"

enum placeholder {
    PLACE_INPUT,
    PLACE_OUTPUT,
    PLACE_WORK,
    PLACE_CONFIG,
    PLACE_GLCP,
    PLACE_THREADS,
    PLACEHOLDERS
};

struct filling {
    const char *values[PLACEHOLDERS]; /* NULL leaves the placeholder as it is */
    const json_t *more;               /* further ones by name: {stats}, and those of `params` */
    bool for_glob;                    /* make what is filled in match only itself */
    bool keeps_variables;   /* as they are written, for a text that is free of this machine */
    const char *unset;      /* gets the first variable that is unset or empty */
    const char *misspelt;   /* gets the first name that is nearly a placeholder's */
    const char *near_stats; /* the same for {stats}, which configs of version 1.0 knew nothing of */
};

/* "$${" gives "${", and "{{input}}" gives "{input}". Other dollars and braces stay. */
const char *fill_template(const char *text, struct filling *filling);

bool is_placeholder(const char *name);
/* Letters, digits and underscores, with no digit first. */
bool is_plain_name(const char *name);

/* False, with an error, if a placeholder is misspelt. `more` is as in a filling, or NULL. */
bool check_template(struct context *ctx, const char *text, const json_t *more);

#endif
