/* The parameters that a plug-in declares, and their values. */
#ifndef GLCP_BASE_PARAMETERS_H
#define GLCP_BASE_PARAMETERS_H

#include "base/context.h"

enum { MAX_PARAMETERS = 8 };

#define DERIVED UINT64_MAX

struct parameter {
    const char *name;
    const char *summary;
    uint64_t min, max;
    uint64_t fallback; /* the default; DERIVED if the summary tells how it follows from others */
    bool is_path;      /* a file or a glob pattern, not a number */
};

/* A value for each parameter, by its index. */
struct parameter_values {
    uint64_t numbers[MAX_PARAMETERS];
    bool given[MAX_PARAMETERS];
    const char *path; /* of the one path parameter; NULL if it is not given */
};

/* A plug-in's parameters, with its name for messages. */
struct parameter_list {
    const char *owner;
    const struct parameter *items;
    size_t count;
};
#define PARAMETERS_OF(plug_in)                                                                     \
    ((struct parameter_list){(plug_in)->name, (plug_in)->parameters, (plug_in)->parameter_count})

/* An unknown name gives NULL and an error that suggests the right one. */
const struct parameter *find_parameter(struct context *ctx, struct parameter_list list,
                                       const char *name);

/* Takes one KEY=VALUE into values that began all zero. A path is borrowed, not copied. */
bool set_parameter(struct context *ctx, struct parameter_list list, const char *key,
                   const char *value, struct parameter_values *values);

void fill_in_defaults(struct parameter_list list, struct parameter_values *values);

#endif
