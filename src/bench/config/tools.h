/* Reading a config's outside tools. */
#ifndef GLCP_BENCH_CONFIG_TOOLS_H
#define GLCP_BENCH_CONFIG_TOOLS_H

#include "bench/config/config.h"

/* Adds an item of `commands` to the config. */
bool read_tool(struct context *ctx, const struct node *node, struct config *config);

/* The names of the map's `params`, as the further placeholders of its templates. */
const json_t *parameters_of(const struct node *map);

/* The list of words under `key`, as templates. `more` is as in a filling, or NULL. */
bool read_command(struct context *ctx, const struct node *map, const char *key, const json_t *more,
                  struct strings *words);

/* "none", or a format that can be read back to check it. */
bool read_result_format(struct context *ctx, const struct node *node, const char *kind,
                        const struct value_format **format);

#endif
