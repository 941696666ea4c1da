#include "bench/config/values.h"

#include "bench/statistics/expression.h"
#include "bench/text/escape.h"

#include <math.h>
#include <stdlib.h>
#include <strings.h>

enum { MAX_NAME = 200, MAX_NAMES = 1000, MAX_AXIS = 100000 };

bool check_keys(struct context *ctx, const struct node *map, const char *const *keys)
{
    if (map == NULL)
        return true;
    struct strings known = {0};
    strings_add_all(&known, keys);
    if (map->kind != NODE_MAP)
        return fail_at(ctx, map, "expected 'key: value' pairs (keys: %s)",
                       strings_join(&known, ", "));
    for (size_t i = 0; i < map->count; i++) {
        const char *const key = map->keys[i]->text;
        if (strchr(key, ')') != NULL && *map->items[i]->text == '\0')
            return fail_at(ctx, map->keys[i], "between braces, quote an expression with a comma");
        if (strncmp(key, "x-", 2) != 0 && !strings_require(ctx, &known, "key", key))
            return blame(ctx, map->keys[i]);
    }
    return true;
}

bool require_key(struct context *ctx, const struct node *map, const char *key)
{
    return node_at(map, key) != NULL || fail_at(ctx, map, "the key '%s' is missing", key);
}

size_t item_count(const struct node *node)
{
    return node == NULL ? 0 : node->kind == NODE_LIST ? node->count : 1;
}

const struct node *item_at(const struct node *node, size_t index)
{
    return node->kind == NODE_LIST ? node->items[index] : node;
}

bool read_string(struct context *ctx, const struct node *node, const char **text)
{
    if (node == NULL)
        return true;
    if (node->kind != NODE_TEXT)
        return fail_at(ctx, node, "expected one value, not a %s",
                       node->kind == NODE_LIST ? "list" : "mapping; quote a text that has braces");
    if (node->is_null)
        return fail_at(ctx, node, "YAML reads %s as no value; quote it if you mean the text",
                       node->text);
    *text = node->text;
    return *node->text != '\0' || fail_at(ctx, node, "the value is missing");
}

bool read_name(struct context *ctx, const struct node *node, const char **name)
{
    if (node == NULL || !read_string(ctx, node, name))
        return node == NULL;
    return (strlen(*name) <= MAX_NAME && same_text(printable(*name), *name)) ||
           fail_at(ctx, node, "expected one line of at most %d characters", MAX_NAME);
}

bool read_file_name(struct context *ctx, const struct node *node, const char **name)
{
    if (node == NULL || !read_name(ctx, node, name))
        return node == NULL;
    return (**name != '.' && strchr(*name, '/') == NULL) ||
           fail_at(ctx, node, "this name becomes a file's, so it has no '/' and no leading '.'");
}

bool read_names(struct context *ctx, const struct node *node, const char *kind,
                const struct strings *known, struct strings *names)
{
    if (node == NULL)
        return true;
    if (item_count(node) > MAX_NAMES)
        return fail_at(ctx, node, "more than %d names", MAX_NAMES);
    struct strings read = {0};
    for (size_t i = 0; i < item_count(node); i++) {
        const struct node *const item = item_at(node, i);
        const char *name = "";
        if (!read_name(ctx, item, &name))
            return false;
        if (known != NULL && !strings_require(ctx, known, kind, name))
            return blame(ctx, item);
        if (strings_have(&read, name))
            return fail_at(ctx, item, "%s '%s' is listed twice", kind, name);
        strings_add(&read, name);
    }
    *names = read;
    return true;
}

bool read_choice(struct context *ctx, const struct node *node, const char *kind,
                 const char *const *choices, uint32_t *index)
{
    const char *text = "";
    if (node == NULL || !read_string(ctx, node, &text))
        return node == NULL;
    struct strings known = {0};
    strings_add_all(&known, choices);
    if (!strings_require(ctx, &known, kind, text))
        return blame(ctx, node);
    *index = (uint32_t)strings_index(&known, text);
    return true;
}

bool read_flag(struct context *ctx, const struct node *node, bool *flag)
{
    static const char *const spellings[] = {"false", "true", "no", "yes", "off", "on"};
    if (node == NULL)
        return true;
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        if (strcasecmp(node->text, spellings[i]) == 0) {
            *flag = i % 2 == 1;
            return true;
        }
    }
    return fail_at(ctx, node, "expected true or false");
}

bool read_number(struct context *ctx, const struct node *node, double *number)
{
    const char *text = "";
    if (node == NULL || !read_string(ctx, node, &text))
        return node == NULL;
    const char *const size = text + (*text == '-');
    if (strcasecmp(size + (*size == '.'), "inf") == 0)
        *number = *text == '-' ? -INFINITY : INFINITY;
    else
        *number = expression_value(text, NULL);
    return !isnan(*number) || fail_at(ctx, node, "expected a number, not '%.100s'", text);
}

bool read_count(struct context *ctx, const struct node *node, uint32_t min, uint32_t max,
                uint32_t *count)
{
    double number = 0;
    if (node == NULL || !read_number(ctx, node, &number))
        return node == NULL;
    if (number < min || number > max || number != floor(number))
        return fail_at(ctx, node, "expected a whole number from %u to %u", min, max);
    *count = (uint32_t)number;
    return true;
}

struct unit {
    const char *name;
    double size;
};

/* NaN unless the text is a number and one of the units. */
static double quantity(const char *text, const struct unit *units, size_t count)
{
    char *end = NULL;
    const double number = strtod(text, &end);
    const char *const unit = end + strspn(end, " ");
    for (size_t i = 0; end != text && i < count; i++)
        if (strcasecmp(unit, units[i].name) == 0)
            return number * units[i].size;
    return NAN;
}

bool parse_seconds(struct context *ctx, const char *text, double *seconds)
{
    static const struct unit units[] = {{"", 1},     {"ms", 1e-3}, {"s", 1},    {"m", 60},
                                        {"min", 60}, {"h", 3600},  {"d", 86400}};
    *seconds = quantity(text, units, COUNT_OF(units));
    return (*seconds > 0 && *seconds < 1e9) ||
           fail(ctx, GLCP_ERROR_INPUT, "expected a time such as 500ms, 60s, 10m or 2h");
}

bool read_seconds(struct context *ctx, const struct node *node, double *seconds)
{
    return node == NULL || parse_seconds(ctx, node->text, seconds) || blame(ctx, node);
}

bool read_bytes(struct context *ctx, const struct node *node, uint64_t *bytes)
{
    static const struct unit units[] = {{"K", 0x1p10}, {"KB", 0x1p10}, {"KiB", 0x1p10},
                                        {"M", 0x1p20}, {"MB", 0x1p20}, {"MiB", 0x1p20},
                                        {"G", 0x1p30}, {"GB", 0x1p30}, {"GiB", 0x1p30},
                                        {"T", 0x1p40}, {"TB", 0x1p40}, {"TiB", 0x1p40}};
    if (node == NULL)
        return true;
    const double size = quantity(node->text, units, COUNT_OF(units));
    if (!(size >= 1 && size < 0x1p60))
        return fail_at(ctx, node, "expected a size with its unit, such as 512M or 4G");
    *bytes = (uint64_t)size;
    return true;
}

bool read_length(struct context *ctx, const struct node *node, double *points)
{
    static const struct unit units[] = {
        {"pt", 1}, {"in", 72}, {"cm", 72 / 2.54}, {"mm", 7.2 / 2.54}};
    if (node == NULL)
        return true;
    *points = quantity(node->text, units, COUNT_OF(units));
    return (*points >= 72 && *points <= 40 * 72) ||
           fail_at(ctx, node, "expected a length from 1in to 40in, such as 8.5cm or 240pt");
}

bool parse_fraction(struct context *ctx, const char *text, double *fraction)
{
    static const struct unit units[] = {{"", 1}, {"%", 0.01}};
    *fraction = quantity(text, units, COUNT_OF(units));
    return (*fraction >= 0 && *fraction < (strchr(text, '%') != NULL ? 100 : 1)) ||
           fail(ctx, GLCP_ERROR_ARGUMENT, "expected a share such as 5%% or 0.05, not '%.100s'",
                text);
}

bool read_fraction(struct context *ctx, const struct node *node, double *fraction)
{
    return node == NULL || parse_fraction(ctx, node->text, fraction) || blame(ctx, node);
}

static bool read_range(struct context *ctx, const struct node *range, struct axis *axis)
{
    double from = 0;
    double to = 0;
    double factor = 2;
    double step = 0;
    if (!check_keys(ctx, range, NAMES("from", "to", "factor", "step")) ||
        !require_key(ctx, range, "from") || !require_key(ctx, range, "to") ||
        !read_number(ctx, node_at(range, "from"), &from) ||
        !read_number(ctx, node_at(range, "to"), &to) ||
        !read_number(ctx, node_at(range, "factor"), &factor) ||
        !read_number(ctx, node_at(range, "step"), &step))
        return false;
    const bool linear = node_at(range, "step") != NULL;
    if (linear && node_at(range, "factor") != NULL)
        return fail_at(ctx, range, "a range has a 'factor' or a 'step', not both");
    if (from < 0 || from > to || to > 0x1p53 || !isfinite(step + factor) ||
        (linear ? step <= 0 : factor <= 1 || from == 0))
        return fail_at(ctx, range,
                       "a range rises from 'from' to 'to': by a 'factor' above 1 from "
                       "a positive start, or by a positive 'step'");
    double last = -1;
    for (uint32_t i = 0; i < MAX_AXIS; i++) {
        const double value = round(linear ? from + i * step : from * pow(factor, i));
        if (value > round(to))
            return true;
        if (value == last)
            continue;
        struct node *const item = pool_take(1, sizeof *item);
        *item = (struct node){.file = range->file, .line = range->line, .column = range->column};
        item->text = pool_text("%.0f", last = value);
        *PUSH(axis->values, axis->count) = item;
    }
    return fail_at(ctx, range, "the range has more than %d steps", MAX_AXIS);
}

bool read_axis(struct context *ctx, const struct node *node, struct axis *axis)
{
    for (size_t i = 0; i < item_count(node); i++) {
        const struct node *const item = item_at(node, i);
        const char *text = NULL;
        if (item->kind == NODE_MAP ? !read_range(ctx, item, axis) : !read_string(ctx, item, &text))
            return false;
        if (text != NULL)
            *PUSH(axis->values, axis->count) = item;
        if (axis->count > MAX_AXIS)
            return fail_at(ctx, node, "more than %d values", MAX_AXIS);
    }
    return node == NULL || axis->count > 0 || fail_at(ctx, node, "the list is empty");
}
