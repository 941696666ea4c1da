/* The parameters that several families have, and those that depend on others. */
#ifndef GLCP_COMMON_PARAMETERS_H
#define GLCP_COMMON_PARAMETERS_H

#include "generator.h"

// clang-format off
#define SEED_PARAMETER {"seed", "of the random numbers", 0, UINT64_MAX - 1, 1, false}
#define SIGMA_PARAMETER {"sigma", "labels to draw from", 1, MAX_NODES, 4, false}
#define LENGTH_PARAMETER {"n", "symbols", 1, MAX_NODES - 1, 1000, false}
// clang-format on

/* For a parameter whose valid range depends on the others; `given` says on which. */
bool check_range(struct context *ctx, const char *name, uint64_t value, uint64_t min, uint64_t max,
                 const char *given);

/* Sets a parameter that was not given. */
static inline void derive(struct parameter_values *arguments, size_t index, uint64_t value)
{
    if (!arguments->given[index])
        arguments->numbers[index] = value;
}

#endif
