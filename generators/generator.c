#include "generator.h"

#include "base/text.h"

#include <stdio.h>
#include <string.h>

const struct parameter *find_parameter(struct context *ctx, const struct generator *generator,
                                       const char *name)
{
    struct suggestion suggestion = suggestion_for(name);
    for (size_t i = 0; i < generator->parameter_count; i++)
        if (suggestion_offer(&suggestion, generator->parameters[i].name))
            return &generator->parameters[i];
    char kind[96];
    snprintf(kind, sizeof kind, "%s parameter", generator->name);
    set_unknown_error(ctx, kind, &suggestion);
    return NULL;
}

bool generator_set(struct context *ctx, const struct generator *generator, const char *key,
                   const char *value, struct generator_arguments *arguments)
{
    const struct parameter *const parameter = find_parameter(ctx, generator, key);
    if (parameter == NULL)
        return false;
    const size_t index = (size_t)(parameter - generator->parameters);
    if (arguments->given[index])
        return fail(ctx, GLCP_ERROR_ARGUMENT, "%s: %s is given twice", generator->name, key);
    arguments->given[index] = true;
    if (parameter->is_path) {
        arguments->path = value;
        return true;
    }
    uint64_t *const number = &arguments->numbers[index];
    const bool is_switch = parameter->min == 0 && parameter->max == 1;
    if (is_switch && (strcmp(value, "true") == 0 || strcmp(value, "false") == 0))
        value = value[0] == 't' ? "1" : "0";
    if (parse_in_range(ctx, key, value, parameter->min, parameter->max, number))
        return true;
    locate_error(ctx, "%s", generator->name);
    return false;
}

bool generator_settle(struct context *ctx, const struct generator *generator,
                      struct generator_arguments *arguments)
{
    for (size_t i = 0; i < generator->parameter_count; i++)
        if (!arguments->given[i])
            arguments->numbers[i] = generator->parameters[i].fallback;
    if (generator->settle == NULL || generator->settle(ctx, arguments))
        return true;
    locate_error(ctx, "%s", generator->name);
    return false;
}
