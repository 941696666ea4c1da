/* A YAML document as a tree whose nodes know their place, with aliases and merge keys resolved. */
#ifndef GLCP_BENCH_TREE_H
#define GLCP_BENCH_TREE_H

#include "bench/text/strings.h"

enum { MAX_CONFIG_BYTES = 1 << 20, MAX_TREE_NODES = 100000, MAX_TREE_DEPTH = 32 };

enum node_kind { NODE_TEXT, NODE_LIST, NODE_MAP };

struct node {
    enum node_kind kind;
    const char *file;
    size_t line, column;       /* from 1 */
    const char *text;          /* "" unless it is a text */
    bool is_null;              /* a text that YAML reads as no value, such as null or ~ */
    const struct node **items; /* a list's items or a map's values */
    const struct node **keys;  /* a map's keys, all texts and all different */
    size_t count;
    size_t weight, height; /* in nodes, with aliases expanded */
};

/* `file` names it in messages. The text has a NUL after it. */
const struct node *parse_tree(struct context *ctx, const char *file, const char *text, size_t size);

/* NULL if `map` is NULL or lacks the key, and if the value is null. */
const struct node *node_at(const struct node *map, const char *key);

/* Puts the node's place before the error that stands. */
void locate_at(struct context *ctx, const struct node *node);

/* For `return`, as fail is. */
#define blame(ctx, node) (locate_at(ctx, node), false)
#define fail_at(ctx, node, ...) (set_error(ctx, GLCP_ERROR_INPUT, __VA_ARGS__), blame(ctx, node))

#endif
