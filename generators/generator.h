/* A family of graphs as a plug-in. The same arguments give the same graph on every platform. */
#ifndef GLCP_GENERATORS_GENERATOR_H
#define GLCP_GENERATORS_GENERATOR_H

#include "base/parameters.h"
#include "graph/dataset.h"

struct generator {
    const char *name;
    const char *summary;
    const struct parameter *parameters;
    size_t parameter_count;
    /* Derives defaults and checks the parameters against each other. May be NULL. */
    bool (*settle)(struct context *ctx, struct parameter_values *arguments);
    /* Fills in a zeroed graph. */
    bool (*generate)(struct context *ctx, const struct parameter_values *arguments,
                     struct graph *graph);
    /* In place of that, for a family that is too large to be made as a graph. */
    bool (*generate_forest)(struct context *ctx, const struct parameter_values *arguments,
                            struct forest *forest);
};

/* Fills in a zeroed dataset, from settled arguments. */
static inline bool generate_dataset(struct context *ctx, const struct generator *generator,
                                    const struct parameter_values *arguments,
                                    struct dataset *dataset)
{
    dataset->is_forest = generator->generate == NULL;
    return generator->generate == NULL
               ? generator->generate_forest(ctx, arguments, &dataset->forest)
               : generator->generate(ctx, arguments, &dataset->graph);
}

/* The registry: NULL past its end. */
const struct generator *generator_at(size_t index);

/* An unknown name gives NULL and an error that suggests the right one. */
const struct generator *find_generator(struct context *ctx, const char *name);

/* Fills in the defaults and checks the whole, without generating. Errors give the valid range. */
bool generator_settle(struct context *ctx, const struct generator *generator,
                      struct parameter_values *arguments);

/* Takes words of KEY=VALUE into arguments that began all zero, and settles them. */
bool parse_settings(struct context *ctx, const struct generator *generator,
                    const char *const *words, size_t count, struct parameter_values *arguments);

#endif
