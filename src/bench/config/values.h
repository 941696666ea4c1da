/* Typed values from the nodes of a config. A reader given NULL, for a key that is absent, succeeds
 * and leaves its default alone. Errors name the node's place. */
#ifndef GLCP_BENCH_VALUES_H
#define GLCP_BENCH_VALUES_H

#include "bench/config/tree.h"

#define NAMES(...) ((const char *const[]){__VA_ARGS__, NULL})

/* A mapping with none but these keys, or keys that begin with "x-", which only hold anchors. */
bool check_keys(struct context *ctx, const struct node *map, const char *const *keys);
bool require_key(struct context *ctx, const struct node *map, const char *key);

/* Wherever a list may stand, one item may stand alone. */
size_t item_count(const struct node *node);
const struct node *item_at(const struct node *node, size_t index);

/* Neither empty nor null. */
bool read_string(struct context *ctx, const struct node *node, const char **text);
/* A short line of visible text. */
bool read_name(struct context *ctx, const struct node *node, const char **name);
/* One that can also name a file. */
bool read_file_name(struct context *ctx, const struct node *node, const char **name);
/* Different names, each of them among `known` unless that is NULL. */
bool read_names(struct context *ctx, const struct node *node, const char *kind,
                const struct strings *known, struct strings *names);
/* The index of the text in `choices`, which ends with NULL. */
bool read_choice(struct context *ctx, const struct node *node, const char *kind,
                 const char *const *choices, uint32_t *index);

bool read_flag(struct context *ctx, const struct node *node, bool *flag);
/* A constant expression, or inf. */
bool read_number(struct context *ctx, const struct node *node, double *number);
bool read_count(struct context *ctx, const struct node *node, uint32_t min, uint32_t max,
                uint32_t *count);
/* 500ms, 60s, 10m, 2h or 1d; a bare number is seconds. */
bool read_seconds(struct context *ctx, const struct node *node, double *seconds);
bool parse_seconds(struct context *ctx, const char *text, double *seconds);
/* 512M or 4G, in powers of 1024. */
bool read_bytes(struct context *ctx, const struct node *node, uint64_t *bytes);
/* 8.5cm, 85mm, 3.3in or 240pt, in points. */
bool read_length(struct context *ctx, const struct node *node, double *points);
/* 5% or 0.05. */
bool read_fraction(struct context *ctx, const struct node *node, double *fraction);
bool parse_fraction(struct context *ctx, const char *text, double *fraction);

/* One axis of a grid: a value, a list, or {from, to, factor or step}; as text nodes. */
struct axis {
    const struct node **values;
    size_t count;
};
bool read_axis(struct context *ctx, const struct node *node, struct axis *axis);

#endif
