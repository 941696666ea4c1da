#include "bench/config/sweep.h"

#include "base/text.h"
#include "bench/config/columns.h"
#include "bench/config/template.h"
#include "bench/statistics/expression.h"

#include <ctype.h>
#include <inttypes.h>
#include <math.h>

enum { MAX_POINTS = 1000 };

bool read_sweep(struct context *ctx, const struct node *node, struct sweep_grid *grid)
{
    *grid = (struct sweep_grid){.node = node};
    if (node == NULL)
        return true;
    if (node->kind != NODE_MAP || node->count > MAX_PARAMETERS)
        return fail_at(ctx, node, "expected up to %d parameters, such as {block: [15, 63]}",
                       MAX_PARAMETERS);
    const struct strings columns = measured_columns();
    for (grid->count = 0; grid->count < node->count; grid->count++) {
        const struct node *const key = node->keys[grid->count];
        if (!is_plain_name(key->text))
            return fail_at(ctx, key, "a parameter's name is made of letters, digits and '_'");
        /* Configs of version 1.1 may have this one, which then keeps the column. */
        if (!same_text(key->text, "scope") &&
            (is_placeholder(key->text) || column_is_text(key->text) ||
             strings_have(&columns, key->text)))
            return fail_at(ctx, key, "'%s' is the name of a placeholder or a column", key->text);
        if (!read_axis(ctx, node->items[grid->count], &grid->axes[grid->count]))
            return false;
    }
    return sweep_size(grid) <= MAX_POINTS ||
           fail_at(ctx, node, "the grid has more than %d points", MAX_POINTS);
}

bool check_sweep_is_used(struct context *ctx, const struct sweep_grid *grid, const char *text,
                         const char *lack)
{
    for (size_t i = 0; i < grid->count; i++) {
        const struct node *const key = grid->node->keys[i];
        if (strstr(text, pool_text("{%s}", key->text)) == NULL)
            return fail_at(ctx, key, "%s {%s}", lack, key->text);
    }
    return true;
}

double sweep_size(const struct sweep_grid *grid)
{
    double size = 1;
    for (size_t i = 0; i < grid->count; i++)
        size *= (double)grid->axes[i].count;
    return size;
}

static const char *evaluated(struct context *ctx, const char *text, const json_t *input_parameters)
{
    uint64_t number = 0;
    struct strings names = {0};
    const struct strings known = keys_of(input_parameters);
    if (parse_count(text, &number))
        return pool_text("%" PRIu64, number);
    if (!expression_names(ctx, text, &names))
        return NULL;
    for (size_t i = 0; i < names.count; i++)
        if (!strings_require(ctx, &known, "parameter of the input", names.items[i]))
            return NULL;
    const double value = expression_value(text, input_parameters);
    return pool_text("%.15g", names.count > 0 ? floor(value + 1e-6) : value);
}

/* A date or a span, such as 2024-01-05, is no difference. */
static double number_in(const char *text)
{
    for (const char *dash = text; (dash = strchr(dash, '-')) != NULL; dash++)
        if (dash > text && isdigit((unsigned char)dash[-1]))
            return NAN;
    return expression_value(text, NULL);
}

bool sweep_point(struct context *ctx, const struct sweep_grid *grid, size_t number,
                 const struct parameter_list *declared, const json_t *input_parameters,
                 struct sweep_point *point)
{
    *point = (struct sweep_point){json_object(), json_object(), NULL};
    struct strings settings = {0};
    struct parameter_values checked = {0};
    for (size_t i = 0; i < grid->count; number /= grid->axes[i++].count) {
        const char *const name = grid->node->keys[i]->text;
        const struct node *const node = grid->axes[i].values[number % grid->axes[i].count];
        const char *value = "";
        if (!read_name(ctx, node, &value))
            return false;
        if (json_object_get(input_parameters, name) != NULL)
            return fail_at(ctx, grid->node->keys[i], "the input has a parameter '%s' too", name);
        if (declared != NULL && ((value = evaluated(ctx, value, input_parameters)) == NULL ||
                                 !set_parameter(ctx, *declared, name, value, &checked)))
            return blame(ctx, node);
        put_text(point->written, name, node->text);
        put_text(point->values, name, value);
        put_number(point->values, name, number_in(value));
        strings_add(&settings, pool_text("%s=%s", name, value));
    }
    point->settings = settings.count > 0 ? strings_join(&settings, ",") : NULL;
    return true;
}
