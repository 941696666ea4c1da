#include "bench/config/tools.h"

#include "bench/config/template.h"
#include "bench/text/messages.h"
#include "index/match_formats.h"

bool read_result_format(struct context *ctx, const struct node *node, const char *kind,
                        const struct value_format **format)
{
    struct strings names = {0};
    strings_add(&names, "none");
    for (size_t i = 0; value_format_at(i) != NULL; i++)
        if (value_format_at(i)->read != NULL)
            strings_add(&names, value_format_at(i)->name);
    strings_add(&names, mems_values.name);
    uint32_t choice = 0;
    if (node == NULL)
        return true;
    if (!read_choice(ctx, node, kind, names.items, &choice))
        return false;
    *format = choice + 1 == names.count ? &mems_values
              : choice > 0              ? find_value_format(ctx, names.items[choice])
                                        : NULL;
    return true;
}

const json_t *parameters_of(const struct node *map)
{
    const struct node *const grid = node_at(map, "params");
    json_t *const more = json_object();
    for (size_t i = 0; grid != NULL && grid->kind == NODE_MAP && i < grid->count; i++)
        put_text(more, grid->keys[i]->text, "");
    return more;
}

static bool read_template(struct context *ctx, const json_t *more, const struct node *node,
                          const char **text)
{
    return node == NULL ||
           (read_string(ctx, node, text) && (check_template(ctx, *text, more) || blame(ctx, node)));
}

static bool is_empty(const struct node *node)
{
    return node->kind == NODE_TEXT && *node->text == '\0';
}

bool read_command(struct context *ctx, const struct node *map, const char *key, const json_t *more,
                  struct strings *words)
{
    const struct node *const list = node_at(map, key);
    if (list->kind != NODE_LIST || list->count == 0)
        return fail_at(ctx, list, "'%s' is a list of words, the program first; no shell reads it",
                       key);
    for (size_t i = 0; i < list->count; i++) {
        /* A word cannot be absent, so null is the word. */
        const char *word = list->items[i]->text;
        if (!list->items[i]->is_null && !(i > 0 && is_empty(list->items[i])) &&
            !read_template(ctx, more, list->items[i], &word))
            return false;
        strings_add(words, word);
    }
    return true;
}

static bool read_tool_result(struct context *ctx, const struct node *result, const json_t *more,
                             const struct config *config, struct tool *tool)
{
    tool->reduced =
        config->reduced || config->treatment.scope == SCOPE_FOREST || tool->form == FORM_TRIPLE;
    tool->states_reduced = node_at(result, "reduced") != NULL;
    return result == NULL ||
           (check_keys(ctx, result, NAMES("file", "format", "reduced")) &&
            require_key(ctx, result, "format") &&
            read_template(ctx, more, node_at(result, "file"), &tool->result_file) &&
            read_result_format(ctx, node_at(result, "format"), "result format",
                               &tool->result_format) &&
            read_flag(ctx, node_at(result, "reduced"), &tool->reduced));
}

static bool read_environment(struct context *ctx, const struct node *node, const json_t *more,
                             struct tool *tool)
{
    if (node != NULL && node->kind != NODE_MAP)
        return fail_at(ctx, node, "expected variables and their values, such as {LC_ALL: C}");
    for (size_t i = 0; node != NULL && i < node->count; i++) {
        const char *value = node->items[i]->text;
        if (!is_plain_name(node->keys[i]->text))
            return fail_at(ctx, node->keys[i], "this is no name for a variable");
        if (!node->items[i]->is_null && !is_empty(node->items[i]) &&
            !read_template(ctx, more, node->items[i], &value))
            return false;
        strings_add(&tool->settings, pool_text("%s=%s", node->keys[i]->text, value));
    }
    return true;
}

static const char *text_of(const struct tool *tool)
{
    return pool_text("%s %s %s", strings_join(&tool->words, " "),
                     strings_join(&tool->preparing, " "), strings_join(&tool->settings, " "));
}

static bool uses(const struct tool *tool, const char *placeholder)
{
    return strstr(text_of(tool), placeholder) != NULL;
}

static void doubt_stats(const struct tool *tool, const json_t *more)
{
    struct filling filling = {.more = more};
    fill_template(text_of(tool), &filling);
    const char *const name = filling.near_stats;
    if (name != NULL)
        say("warning: %s:%zu:%zu: {%s} is passed to '%s' as it stands; write {stats} for the file "
            "of its figures, or else {{%s}}",
            tool->node->file, tool->node->line, tool->node->column, name, tool->name, name);
}

bool read_tool(struct context *ctx, const struct node *node, struct config *config)
{
    struct tool *const tool = PUSH(config->tools, config->tool_count);
    *tool = (struct tool){.node = node, .name = "", .form = config->treatment.form};
    const json_t *const more = parameters_of(node);
    if (!check_keys(
            ctx, node,
            NAMES("name", "run", "input", "result", "directory", "env", "params", "prepare")) ||
        !require_key(ctx, node, "name") || !require_key(ctx, node, "run") ||
        !read_name(ctx, node_at(node, "name"), &tool->name) ||
        !read_command(ctx, node, "run", more, &tool->words) ||
        (node_at(node, "prepare") != NULL &&
         !read_command(ctx, node, "prepare", more, &tool->preparing)) ||
        !read_environment(ctx, node_at(node, "env"), more, tool) ||
        !read_sweep(ctx, node_at(node, "params"), &tool->grid) ||
        !read_choice(ctx, node_at(node, "input"), "input format", form_names, &tool->form) ||
        !read_template(ctx, more, node_at(node, "directory"), &tool->folder) ||
        !read_tool_result(ctx, node_at(node, "result"), more, config, tool))
        return false;
    if (strings_have(&config->tool_names, tool->name) ||
        strings_have(&contenders_of(&config->treatment)->names, tool->name))
        return fail_at(ctx, node_at(node, "name"),
                       "an algorithm or a command is already named '%s'", tool->name);
    strings_add(&config->tool_names, tool->name);
    tool->takes_threads = uses(tool, "{threads}");
    tool->runs_glcp = uses(tool, "{glcp}");
    tool->writes_stats = uses(tool, "{stats}");
    if (!tool->writes_stats)
        doubt_stats(tool, more);
    return check_sweep_is_used(ctx, &tool->grid, text_of(tool), "neither 'run' nor 'env' has");
}
