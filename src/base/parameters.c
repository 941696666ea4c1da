#include "base/parameters.h"

#include "base/text.h"

#include <stdio.h>
#include <string.h>

const struct parameter *find_parameter(struct context *ctx, struct parameter_list list,
                                       const char *name)
{
    struct suggestion suggestion = suggestion_for(name);
    for (size_t i = 0; i < list.count; i++)
        if (suggestion_offer(&suggestion, list.items[i].name))
            return &list.items[i];
    char kind[96];
    snprintf(kind, sizeof kind, "%s parameter", list.owner);
    set_unknown_error(ctx, kind, &suggestion);
    return NULL;
}

bool set_parameter(struct context *ctx, struct parameter_list list, const char *key,
                   const char *value, struct parameter_values *values)
{
    const struct parameter *const parameter = find_parameter(ctx, list, key);
    if (parameter == NULL)
        return false;
    const size_t index = (size_t)(parameter - list.items);
    if (values->given[index])
        return fail(ctx, GLCP_ERROR_ARGUMENT, "%s: %s is given twice", list.owner, key);
    values->given[index] = true;
    if (parameter->is_path) {
        values->path = value;
        return true;
    }
    uint64_t *const number = &values->numbers[index];
    const bool is_switch = parameter->min == 0 && parameter->max == 1;
    if (is_switch && (strcmp(value, "true") == 0 || strcmp(value, "false") == 0))
        value = value[0] == 't' ? "1" : "0";
    if (parse_in_range(ctx, key, value, parameter->min, parameter->max, number))
        return true;
    locate_error(ctx, "%s", list.owner);
    return false;
}

void fill_in_defaults(struct parameter_list list, struct parameter_values *values)
{
    for (size_t i = 0; i < list.count; i++)
        if (!values->given[i])
            values->numbers[i] = list.items[i].fallback;
}
