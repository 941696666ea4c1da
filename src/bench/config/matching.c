#include "bench/config/matching.h"

#include "index/index.h"

bool read_match_settings(struct context *ctx, const struct node *node, struct matching *matching)
{
    *matching = (struct matching){.walks = 1000, .length = 150, .seed = 1, .errors = 0.01};
    const bool is_path = node != NULL && node->kind == NODE_TEXT;
    const struct node *const map = is_path ? NULL : node;
    const char *path = NULL;
    matching->file = is_path ? node : node_at(map, "file");
    for (const char *const *key = NAMES("walks", "length", "errors", "seed"); *key; key++)
        if (matching->file != NULL && node_at(map, *key) != NULL)
            return fail_at(ctx, node_at(map, *key), "'%s' is for walks, not for a 'file'", *key);
    return check_keys(ctx, map,
                      NAMES("file", "walks", "length", "errors", "seed", "min_length", "places")) &&
           read_string(ctx, matching->file, &path) &&
           read_count(ctx, node_at(map, "walks"), 1, MAX_NODES, &matching->walks) &&
           read_count(ctx, node_at(map, "length"), 1, MAX_NODES, &matching->length) &&
           read_count(ctx, node_at(map, "seed"), 0, UINT32_MAX, &matching->seed) &&
           read_count(ctx, node_at(map, "min_length"), 1, UINT32_MAX, &matching->min_length) &&
           read_count(ctx, node_at(map, "places"), 0, UINT32_MAX, &matching->places) &&
           read_fraction(ctx, node_at(map, "errors"), &matching->errors) &&
           (matching->errors <= 1 || fail_at(ctx, node_at(map, "errors"),
                                             "'errors' is a share of the symbols, such as 1%%"));
}

struct parameter_list matcher_parameters(const char *matcher)
{
    static const struct parameter parameters[] = {
        {"unfold", "the depth of unfolding", 0, MOST_DEPTH, DERIVED, false}};
    return (struct parameter_list){matcher, parameters, COUNT_OF(parameters)};
}
