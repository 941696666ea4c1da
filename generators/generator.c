#include "generator.h"

#include <stdio.h>
#include <string.h>

bool generator_settle(struct context *ctx, const struct generator *generator,
                      struct parameter_values *arguments)
{
    fill_in_defaults(PARAMETERS_OF(generator), arguments);
    if (generator->settle == NULL || generator->settle(ctx, arguments))
        return true;
    locate_error(ctx, "%s", generator->name);
    return false;
}

bool parse_settings(struct context *ctx, const struct generator *generator,
                    const char *const *words, size_t count, struct parameter_values *arguments)
{
    for (size_t i = 0; i < count; i++) {
        const char *const equals = strchr(words[i], '=');
        if (equals == NULL)
            return fail(ctx, GLCP_ERROR_ARGUMENT, "'%s' is not KEY=VALUE", words[i]);
        char key[64];
        snprintf(key, sizeof key, "%.*s", (int)(equals - words[i]), words[i]);
        if (!set_parameter(ctx, PARAMETERS_OF(generator), key, equals + 1, arguments))
            return false;
    }
    return generator_settle(ctx, generator, arguments);
}
