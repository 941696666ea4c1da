#include "common/parameters.h"

#include <inttypes.h>

bool check_range(struct context *ctx, const char *name, uint64_t value, uint64_t min, uint64_t max,
                 const char *given)
{
    return (value >= min && value <= max) ||
           fail(ctx, GLCP_ERROR_ARGUMENT,
                "with this %s, %s must be from %" PRIu64 " to %" PRIu64 ", not %" PRIu64, given,
                name, min, max, value);
}
