/* Finding configs: by path, or by name among those that come with glcp. */
#ifndef GLCP_BENCH_SHIPPED_H
#define GLCP_BENCH_SHIPPED_H

#include "bench/text/strings.h"

struct found_configs {
    struct strings paths;
    const char *folder_name; /* if a folder was named; else NULL, and there is one path */
};

bool find_configs(struct context *ctx, const char *name, struct found_configs *found);

/* For a command that takes no folder of them. NULL on failure. */
const char *find_one_config(struct context *ctx, const char *name);

#endif
