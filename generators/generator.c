#include "generator.h"

bool generator_settle(struct context *ctx, const struct generator *generator,
                      struct parameter_values *arguments)
{
    fill_in_defaults(PARAMETERS_OF(generator), arguments);
    if (generator->settle == NULL || generator->settle(ctx, arguments))
        return true;
    locate_error(ctx, "%s", generator->name);
    return false;
}
