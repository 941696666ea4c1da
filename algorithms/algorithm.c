#include "algorithm.h"

#include <stdio.h>
#include <string.h>

const struct algorithm *parse_algorithm(struct context *ctx, const char *text,
                                        struct parameter_values *values)
{
    *values = (struct parameter_values){0};
    if (text == NULL)
        return find_algorithm(ctx, NULL);
    char copy[MESSAGE_SIZE];
    snprintf(copy, sizeof copy, "%s", text);
    char *rest = copy;
    const struct algorithm *const algorithm = find_algorithm(ctx, strsep(&rest, ":"));
    bool ok = algorithm != NULL;
    while (ok && rest != NULL) {
        char *value = strsep(&rest, ",");
        const char *const key = strsep(&value, "=");
        if (algorithm->parameter_count == 0)
            ok = fail(ctx, GLCP_ERROR_ARGUMENT, "%s has no parameters", algorithm->name);
        else if (value == NULL)
            ok = fail(ctx, GLCP_ERROR_ARGUMENT, "expected %s:KEY=VALUE, not '%s'", algorithm->name,
                      key);
        else
            ok = set_parameter(ctx, PARAMETERS_OF(algorithm), key, value, values);
    }
    return ok ? algorithm : NULL;
}
