#include "bench/config/inputs.h"

#include "base/text.h"
#include "bench/config/command.h"
#include "bench/config/template.h"
#include "bench/files.h"
#include "bench/process/programs.h"
#include "bench/statistics/expression.h"
#include "bench/text/escape.h"

#include <inttypes.h>
#include <math.h>

const char *const triple_endings[3] = {".L", ".out", ".in"};

struct expansion {
    struct context *ctx;
    const char *folder; /* the config's, absolute */
    struct inputs *inputs;
    json_t *labels; /* those taken */
    json_t *file_digests;
    struct sweep_point point; /* of the files or the command in hand */
};

/* Stored digests have a place for the first two options, whether they are given or not. */
static void add_reading_options(struct strings *parts, struct read_options options)
{
    for (size_t i = 0; read_option_at(i) != NULL; i++) {
        const char *const value = *option_in(&options, read_option_at(i));
        if (i < 2)
            strings_add(parts, value != NULL ? value : "");
        else if (value != NULL)
            STRINGS_ADD(parts, read_option_at(i)->key, value);
    }
}

static bool has_triple(const char *base)
{
    for (size_t i = 0; i < COUNT_OF(triple_endings); i++)
        if (!path_exists(pool_text("%s%s", base, triple_endings[i])))
            return false;
    return true;
}

const char *triple_base(const char *path)
{
    const char *const dot = strrchr(path, '.');
    for (size_t i = 0; dot != NULL && i < COUNT_OF(triple_endings); i++) {
        const char *const base = pool_text("%.*s", (int)(dot - path), path);
        if (same_text(dot, triple_endings[i]) && has_triple(base))
            return base;
    }
    return !path_exists(path) && has_triple(path) ? path : NULL;
}

/* Adds a file's digest to `parts`, and its size to the input's weight. */
static bool take_content(struct expansion *expansion, const char *path, struct input *input,
                         struct strings *parts)
{
    const char *const digest = digest_once(expansion->ctx, expansion->file_digests, path);
    if (digest == NULL)
        return false;
    strings_add(parts, digest);
    input->weight += (double)file_size(path);
    return true;
}

struct matches {
    const char *pattern; /* absolute */
    struct strings paths;
    const char *skip;
};

static bool match_files(const struct expansion *expansion, const struct node *node,
                        struct matches *matches)
{
    struct filling plain = {.more = expansion->point.written};
    const char *const path = path_in(expansion->folder, fill_template(node->text, &plain));
    const char *const pattern =
        fill_template(node->text, &(struct filling){.more = plain.more, .for_glob = true});
    *matches = (struct matches){.pattern = path};
    if (plain.unset != NULL) {
        matches->skip = pool_text("%s is not set", plain.unset);
    } else if (path_exists(path) || triple_base(path) != NULL) {
        strings_add(&matches->paths, path);
    } else {
        matches->pattern = path_in(glob_literal(expansion->folder), pattern);
        matches->paths = find_paths(expansion->folder, pattern);
    }
    return matches->skip != NULL || matches->paths.count > 0 ||
           fail_at(expansion->ctx, node, "no file matches '%s'", path);
}

static struct input new_input(const struct entry *entry, const char *family)
{
    return (struct input){.entry = entry,
                          .family = entry->name != NULL ? entry->name : family,
                          .parameters = json_object(),
                          .written = json_object()};
}

/* Of a file or a command, at the point in hand. */
static struct input swept_input(const struct expansion *expansion, const struct entry *entry)
{
    struct input input = new_input(entry, "files");
    input.parameters = expansion->point.values;
    input.written = expansion->point.written;
    return input;
}

/* As a generator's: the entry's name, and the parameters that vary. */
static const char *swept_label(const struct expansion *expansion, const struct entry *entry)
{
    const char *label = entry->name;
    for (size_t i = 0; i < entry->grid.count; i++) {
        const char *const name = entry->grid.node->keys[i]->text;
        if (entry->grid.axes[i].count > 1)
            label = pool_text("%s %s=%s", label, name, text_at(expansion->point.written, name));
    }
    return label;
}

static bool find_queries(struct expansion *expansion, struct input *input)
{
    const struct matching *const matching = &input->entry->treatment.matching;
    struct matches matches = {0};
    struct strings parts = {0};
    if (matching->file != NULL && !match_files(expansion, matching->file, &matches))
        return false;
    if (matches.paths.count > 1)
        return fail_at(expansion->ctx, matching->file, "%zu files match, and the queries are one",
                       matches.paths.count);
    input->skip = input->skip != NULL ? input->skip : matches.skip;
    input->queries = matches.paths.count > 0 ? matches.paths.items[0] : NULL;
    if (input->queries != NULL && !take_content(expansion, input->queries, input, &parts))
        return blame(expansion->ctx, matching->file);
    input->queries_digest = digest_text(pool_text(
        "%s %u %u %u %a %u %u", strings_join(&parts, ""), matching->walks, matching->length,
        matching->seed, matching->errors, matching->min_length, matching->places));
    return true;
}

static bool add_input(struct expansion *expansion, struct input *input, const struct strings *parts)
{
    const struct node *const node = input->entry->node;
    if (input->entry->treatment.scope == SCOPE_MATCH && !find_queries(expansion, input))
        return false;
    input->label = printable(input->label);
    input->digest = digest_text(strings_join(parts, "\n"));
    if (json_object_get(expansion->labels, input->label) != NULL)
        return fail_at(expansion->ctx, node,
                       "the input '%s' comes twice; if the two differ, give each its own 'name'",
                       input->label);
    if (expansion->inputs->count == MAX_CASES)
        return fail_at(expansion->ctx, node, "more than %d inputs", MAX_CASES);
    put_text(expansion->labels, input->label, "");
    *PUSH(expansion->inputs->items, expansion->inputs->count) = *input;
    return true;
}

/* As many of the path's last parts as the pattern has: all of a relative one, and those from the
 * first wildcard on of one that is tied to this machine. */
static const char *short_path(const char *written, const char *path)
{
    const bool is_local = *written != '/' && strstr(written, "${") == NULL;
    const char *const from = is_local ? written : written + strcspn(written, "*?[");
    const char *start = base_name(path);
    for (const char *slash = strchr(from, '/'); slash != NULL; slash = strchr(slash + 1, '/')) {
        const char *const before =
            start > path ? memrchr(path, '/', (size_t)(start - path - 1)) : NULL;
        start = before != NULL ? before + 1 : start;
    }
    return start;
}

static bool add_file(struct expansion *expansion, const struct entry *entry, const char *label,
                     const char *path, const char *skip)
{
    struct input input = swept_input(expansion, entry);
    input.label = label;
    input.path = path;
    input.skip = skip;
    struct strings parts = {0};
    /* The name counts too: its extension can decide how the content is read. */
    strings_add(&parts, base_name(path));
    add_reading_options(&parts, entry->reading);
    const char *const base = triple_base(path);
    for (size_t i = 0; skip == NULL && i < (base != NULL ? COUNT_OF(triple_endings) : 1); i++)
        if (!take_content(expansion,
                          base != NULL ? pool_text("%s%s", base, triple_endings[i]) : path, &input,
                          &parts))
            return blame(expansion->ctx, entry->node);
    return add_input(expansion, &input, &parts);
}

static bool expand_files(struct expansion *expansion, const struct entry *entry,
                         const struct node *node)
{
    struct matches matches;
    if (!match_files(expansion, node, &matches))
        return false;
    const char *const written = fill_template(
        node->text, &(struct filling){.more = expansion->point.written, .keeps_variables = true});
    if (matches.skip != NULL)
        strings_add(&matches.paths, written);
    const bool alone = entry->files.count == 1 && matches.paths.count == 1;
    for (size_t i = 0; i < matches.paths.count; i++) {
        const char *const path = matches.paths.items[i];
        const char *const base = triple_base(path);
        /* A pattern that matches all three files of a triple means it once. */
        if (base != NULL && !same_text(path, pool_text("%s.L", base)) &&
            strings_have(&matches.paths, pool_text("%s.L", base)))
            continue;
        const char *label = matches.skip != NULL ? path : short_path(written, path);
        if (entry->name != NULL)
            label = alone ? swept_label(expansion, entry) : pool_text("%s %s", entry->name, label);
        if (!add_file(expansion, entry, label, path, matches.skip))
            return false;
    }
    return true;
}

/* The name of the entry is that of the file, so its extension may tell the format. */
static bool add_made_file(struct expansion *expansion, const struct entry *entry)
{
    struct filling filling = {
        .more = expansion->point.written,
        .values = {[PLACE_CONFIG] = expansion->folder, [PLACE_GLCP] = own_program()}};
    struct resolved_command command;
    if (!resolve_command(expansion->ctx, expansion->file_digests, &entry->maker, &filling, true, "",
                         &command))
        return blame(expansion->ctx, node_at(entry->node, "make"));
    struct input input = swept_input(expansion, entry);
    input.label = swept_label(expansion, entry);
    input.weight = fmax(number_at(input.parameters, "n"), 0);
    input.skip = command.skip;
    input.arguments = command.words;
    /* By its words and the files that it names, so that another machine's awk changes nothing. */
    struct strings parts = {0};
    const char *const rest = command.skip == NULL ? strchr(command.identity, '\n') : NULL;
    const bool by_name = rest != NULL && strpbrk(entry->maker.items[0], "/$") == NULL;
    STRINGS_ADD(&parts, entry->name, entry->maker.items[0]);
    add_reading_options(&parts, entry->reading);
    STRINGS_ADD(&parts, by_name ? rest : command.identity, expansion->point.settings);
    return add_input(expansion, &input, &parts);
}

static bool expand_sweep(struct expansion *expansion, const struct entry *entry)
{
    for (size_t number = 0; number < (size_t)sweep_size(&entry->grid); number++) {
        if (!sweep_point(expansion->ctx, &entry->grid, number, NULL, NULL, &expansion->point) ||
            (entry->maker.count > 0 && !add_made_file(expansion, entry)))
            return false;
        for (size_t i = 0; i < entry->files.count; i++)
            if (!expand_files(expansion, entry, entry->files.values[i]))
                return false;
    }
    expansion->point = (struct sweep_point){0};
    return true;
}

/* One point of a grid: a value's node for each parameter that is given. */
struct grid_point {
    const struct node *nodes[MAX_PARAMETERS];
    const char *values[MAX_PARAMETERS];
    struct parameter_values arguments;
    struct input input;
    struct strings parts; /* of the digest */
};

static bool settle_path(struct expansion *expansion, struct grid_point *point, size_t index)
{
    const struct node *const node = point->nodes[index];
    const char *const name = point->input.entry->generator->parameters[index].name;
    struct matches matches;
    if (!match_files(expansion, node, &matches))
        return false;
    for (size_t i = 0; i < matches.paths.count; i++)
        if (!take_content(expansion, matches.paths.items[i], &point->input, &point->parts))
            return blame(expansion->ctx, node);
    point->input.skip = matches.skip;
    point->values[index] = matches.pattern;
    put_text(point->input.parameters, name, short_path(node->text, node->text));
    return true;
}

/* Leaves the value NULL while it waits for another parameter's. */
static bool settle_number(struct context *ctx, struct grid_point *point, size_t index)
{
    const struct node *const node = point->nodes[index];
    const char *const name = point->input.entry->generator->parameters[index].name;
    struct strings given = {0};
    for (size_t i = 0; i < MAX_PARAMETERS; i++)
        if (point->nodes[i] != NULL && i != index)
            strings_add(&given, point->input.entry->generator->parameters[i].name);
    uint64_t number = same_text(node->text, "true");
    if (number == 0 && !same_text(node->text, "false") && !parse_count(node->text, &number)) {
        struct strings names = {0};
        if (!expression_names(ctx, node->text, &names))
            return blame(ctx, node);
        for (size_t i = 0; i < names.count; i++) {
            if (!strings_require(ctx, &given, "parameter", names.items[i]))
                return blame(ctx, node);
            if (json_object_get(point->input.parameters, names.items[i]) == NULL)
                return true;
        }
        const double value = expression_value(node->text, point->input.parameters);
        if (!(value >= 0 && value < 0x1p63) ||
            (names.count == 0 && fabs(value - round(value)) > 1e-6))
            return fail_at(ctx, node, "'%s' gives %g, which is no value for %s", node->text, value,
                           name);
        number = (uint64_t)(value + 1e-6);
    }
    point->values[index] = pool_text("%" PRIu64, number);
    put_number(point->input.parameters, name, (double)number);
    return true;
}

static bool settle_values(struct expansion *expansion, struct grid_point *point)
{
    const struct generator *const generator = point->input.entry->generator;
    for (size_t pass = 0; pass < generator->parameter_count; pass++)
        for (size_t i = 0; i < generator->parameter_count; i++)
            if (point->nodes[i] != NULL && point->values[i] == NULL &&
                !(generator->parameters[i].is_path ? settle_path(expansion, point, i)
                                                   : settle_number(expansion->ctx, point, i)))
                return false;
    for (size_t i = 0; i < generator->parameter_count; i++) {
        const char *const name = generator->parameters[i].name;
        if (point->nodes[i] == NULL)
            continue;
        if (point->values[i] == NULL)
            return fail_at(expansion->ctx, point->nodes[i], "%s depends on itself", name);
        if (!set_parameter(expansion->ctx, PARAMETERS_OF(generator), name, point->values[i],
                           &point->arguments))
            return blame(expansion->ctx, point->nodes[i]);
    }
    return generator_settle(expansion->ctx, generator, &point->arguments) ||
           blame(expansion->ctx, point->input.entry->node);
}

/* A named entry's label shows only the parameters that vary. */
static bool add_grid_point(struct expansion *expansion, struct grid_point *point)
{
    struct input *const input = &point->input;
    const struct entry *const entry = input->entry;
    if (!settle_values(expansion, point))
        return false;
    struct strings label = {0};
    strings_add(&label, input->family);
    strings_add(&point->parts, entry->generator->name);
    for (size_t i = 0; i < entry->generator->parameter_count; i++) {
        const struct parameter *const parameter = &entry->generator->parameters[i];
        if (point->nodes[i] == NULL) {
            if (!parameter->is_path && point->arguments.path == NULL)
                put_number(input->parameters, parameter->name, (double)point->arguments.numbers[i]);
            continue;
        }
        const char *const argument = pool_text("%s=%s", parameter->name, point->values[i]);
        const char *const shown =
            parameter->is_path
                ? pool_text("%s=%s", parameter->name, text_at(input->parameters, parameter->name))
                : argument;
        strings_add(&input->arguments, argument);
        strings_add(&point->parts, shown);
        put_text(input->written, parameter->name,
                 parameter->is_path ? strchr(shown, '=') + 1 : point->nodes[i]->text);
        if (entry->name == NULL || entry->parameters[i].count > 1)
            strings_add(&label, shown);
    }
    input->label = strings_join(&label, " ");
    input->weight = fmax(
        input->weight, fmax(number_at(input->parameters, "n"), number_at(input->parameters, "m")));
    return add_input(expansion, input, &point->parts);
}

/* The first parameter, which is the size, turns fastest. */
static bool expand_grid(struct expansion *expansion, const struct entry *entry)
{
    double points = 1;
    for (size_t i = 0; i < MAX_PARAMETERS; i++)
        points *= fmax((double)entry->parameters[i].count, 1);
    if (points > MAX_CASES)
        return fail_at(expansion->ctx, entry->node, "the grid has %.0f inputs; the limit is %d",
                       points, MAX_CASES);
    for (size_t number = 0; number < (size_t)points; number++) {
        struct grid_point point = {.input = new_input(entry, entry->generator->name)};
        for (size_t i = 0, rest = number; i < MAX_PARAMETERS; i++) {
            const struct axis *const axis = &entry->parameters[i];
            if (axis->count > 0) {
                point.nodes[i] = axis->values[rest % axis->count];
                rest /= axis->count;
            }
        }
        if (!add_grid_point(expansion, &point))
            return false;
    }
    return true;
}

bool expand_inputs(struct context *ctx, const struct config *config, struct inputs *inputs)
{
    struct expansion expansion = {
        ctx, absolute_path(folder_of(config->path)), inputs, json_object(), json_object(), {0}};
    for (size_t i = 0; i < config->entry_count; i++) {
        const struct entry *const entry = &config->entries[i];
        if (!(entry->generator != NULL ? expand_grid : expand_sweep)(&expansion, entry))
            return false;
    }
    return true;
}
