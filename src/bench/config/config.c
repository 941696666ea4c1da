#include "bench/config/config.h"

#include "algorithm.h"
#include "base/memory.h"
#include "base/text_file.h"
#include "bench/config/tools.h"
#include "bench/files.h"
#include "bench/text/escape.h"
#include "formats/formats.h"
#include "index/match_formats.h"
#include "sorter.h"

#include <math.h>

const char *const form_names[] = {"glcp", "triple", "dot", "edges", "original", "index", NULL};

static struct strings registered_algorithms(void)
{
    struct strings names = {0};
    for (size_t i = 0; algorithm_at(i) != NULL; i++)
        strings_add(&names, algorithm_at(i)->name);
    return names;
}

static struct strings registered_matchers(void)
{
    struct strings names = {0};
    for (size_t i = 0; matcher_at(i) != NULL; i++)
        strings_add(&names, matcher_at(i)->name);
    return names;
}

#define TREATMENT_KEYS                                                                             \
    "algorithms", "sorters", "matchers", "queries", "threads", "scope", "format", "output"

/* A change of scope brings that scope's sorter, and drops a format that does not go with it. */
static bool read_scope(struct context *ctx, const struct node *map, struct treatment *treatment)
{
    const bool is_first = treatment->sorters.count == 0;
    const bool matches = node_at(map, "matchers") != NULL || node_at(map, "queries") != NULL;
    uint32_t scope = matches    ? SCOPE_MATCH
                     : is_first ? node_at(map, "sorters") != NULL
                                : treatment->scope;
    if (!read_choice(ctx, node_at(map, "scope"), "scope", scope_names, &scope))
        return false;
    if (is_first || treatment->scope != scope) {
        if (treatment->scope == SCOPE_MATCH || scope == SCOPE_MATCH)
            treatment->result_format = NULL;
        treatment->scope = scope;
        treatment->form = FORM_GLCP;
        treatment->sorters = (struct strings){0};
        strings_add(&treatment->sorters, scope == SCOPE_PIPELINE ? sorter_at(0)->name : "none");
    }
    if (matches && scope != SCOPE_MATCH)
        return fail_at(ctx, node_at(map, "scope"), "'matchers' and 'queries' need 'scope: match'");
    return true;
}

/* Each is a name, or a name with params. */
static bool read_contenders(struct context *ctx, const struct node *list, const char *kind,
                            struct strings known, struct contenders *contenders)
{
    if (list == NULL)
        return true;
    struct strings plain = {0};
    contenders->names = (struct strings){0};
    TAKE(contenders->grids, item_count(list));
    for (size_t i = 0; i < item_count(list); i++) {
        const struct node *const item = item_at(list, i);
        const struct node *const named = item->kind == NODE_MAP ? node_at(item, "name") : item;
        const char *name = "";
        if ((item->kind == NODE_MAP &&
             (!check_keys(ctx, item, NAMES("name", "params")) || !require_key(ctx, item, "name") ||
              !read_sweep(ctx, node_at(item, "params"), &contenders->grids[i]))) ||
            !read_name(ctx, named, &name))
            return false;
        if (!strings_require(ctx, &known, kind, name))
            return blame(ctx, named);
        if (contenders->grids[i].count == 0 && strings_have(&plain, name))
            return fail_at(ctx, named, "%s '%s' is listed twice", kind, name);
        if (contenders->grids[i].count == 0)
            strings_add(&plain, name);
        strings_add(&contenders->names, name);
    }
    return true;
}

static bool read_threads(struct context *ctx, const struct node *node, struct treatment *treatment)
{
    if (node == NULL && treatment->thread_count > 0)
        return true;
    treatment->threads = NULL;
    treatment->thread_count = 0;
    struct axis axis = {0};
    if (!read_axis(ctx, node, &axis))
        return false;
    bool seen[MAX_THREADS + 1] = {false};
    for (size_t i = 0; i < axis.count || i == 0; i++) {
        uint32_t threads = 1;
        if (axis.count > 0 && !read_count(ctx, axis.values[i], 1, MAX_THREADS, &threads))
            return false;
        if (seen[threads])
            return fail_at(ctx, axis.values[i], "%u is listed twice", threads);
        seen[threads] = true;
        *PUSH(treatment->threads, treatment->thread_count) = threads;
    }
    return true;
}

static bool read_treatment(struct context *ctx, const struct node *map, struct treatment *treatment)
{
    struct strings all_sorters = {0};
    for (size_t i = 0; sorter_at(i) != NULL; i++)
        strings_add(&all_sorters, sorter_at(i)->name);
    const struct node *const sorting = node_at(map, "sorters");
    const struct node *const format = node_at(map, "format");
    if (!read_scope(ctx, map, treatment) ||
        !read_contenders(ctx, node_at(map, "algorithms"), "algorithm", registered_algorithms(),
                         &treatment->algorithms) ||
        !read_contenders(ctx, node_at(map, "matchers"), "matcher", registered_matchers(),
                         &treatment->matchers) ||
        ((node_at(map, "queries") != NULL || treatment->matching.walks == 0) &&
         !read_match_settings(ctx, node_at(map, "queries"), &treatment->matching)) ||
        !read_names(ctx, sorting, "sorter", &all_sorters, &treatment->sorters) ||
        !read_threads(ctx, node_at(map, "threads"), treatment) ||
        !read_choice(ctx, format, "input format", form_names, &treatment->form) ||
        !read_result_format(ctx, node_at(map, "output"), "output format",
                            &treatment->result_format))
        return false;
    if (sorting != NULL && (treatment->scope != SCOPE_PIPELINE || treatment->sorters.count == 0))
        return fail_at(ctx, sorting, "'sorters' takes one or more, and needs 'scope: pipeline'");
    if (treatment->result_format != NULL &&
        (treatment->result_format == &mems_values) != (treatment->scope == SCOPE_MATCH))
        return fail_at(ctx, node_at(map, "output"),
                       "'mems' is the output of 'scope: match', and its only one");
    const uint32_t needed = treatment->form == FORM_TRIPLE ? SCOPE_FOREST
                            : treatment->form == FORM_INDEX || treatment->scope == SCOPE_MATCH
                                ? SCOPE_MATCH
                                : SCOPE_PIPELINE;
    if (format == NULL || treatment->form == FORM_GLCP || treatment->scope == needed)
        return true;
    return fail_at(ctx, format, "'format: %s' needs 'scope: %s'", form_names[treatment->form],
                   scope_names[needed]);
}

static bool read_grid(struct context *ctx, const struct node *node, const struct config *config,
                      struct entry *entry)
{
    const char *name = "";
    if (!read_string(ctx, node_at(node, "generator"), &name))
        return false;
    if ((entry->generator = find_generator(ctx, name)) == NULL)
        return blame(ctx, node_at(node, "generator"));
    const struct node *const params = node_at(node, "params");
    if (params != NULL && params->kind != NODE_MAP)
        return fail_at(ctx, params, "expected parameters such as {n: [1000, 2000]}");
    for (size_t i = 0; params != NULL && i < params->count; i++) {
        const struct parameter *const parameter =
            find_parameter(ctx, PARAMETERS_OF(entry->generator), params->keys[i]->text);
        if (parameter == NULL)
            return blame(ctx, params->keys[i]);
        if (!read_axis(ctx, params->items[i],
                       &entry->parameters[parameter - entry->generator->parameters]))
            return false;
    }
    /* What is made from files is not random. */
    for (size_t i = 0; i < entry->generator->parameter_count && node_at(params, "from") == NULL;
         i++)
        if (same_text(entry->generator->parameters[i].name, "seed") &&
            entry->parameters[i].count == 0)
            entry->parameters[i] = config->seeds;
    return true;
}

static bool read_reading_options(struct context *ctx, const struct node *entry,
                                 struct read_options *options)
{
    for (size_t i = 0; read_option_at(i) != NULL; i++) {
        const struct read_option *const option = read_option_at(i);
        const struct node *const node = node_at(entry, option->key);
        const char **const value = option_in(options, option);
        if (!read_string(ctx, node, value))
            return false;
        struct context checked = context_default();
        if (!check_choice(&checked, option, *value))
            return fail_at(ctx, node, "%s", checked.message);
    }
    return true;
}

static bool read_files(struct context *ctx, const struct node *node, struct entry *entry)
{
    struct strings formats = {0};
    for (size_t i = 0; format_at(i) != NULL; i++)
        strings_add(&formats, format_at(i)->name);
    uint32_t choice = 0;
    if (!read_sweep(ctx, node_at(node, "params"), &entry->grid) ||
        !read_axis(ctx, node_at(node, "file"), &entry->files))
        return false;
    for (size_t i = 0; i < entry->files.count; i++)
        if (!check_sweep_is_used(ctx, &entry->grid, entry->files.values[i]->text,
                                 "a path of 'file' has no"))
            return false;
    return (node_at(node, "make") == NULL ||
            (require_key(ctx, node, "name") &&
             read_command(ctx, node, "make", parameters_of(node), &entry->maker) &&
             check_sweep_is_used(ctx, &entry->grid, strings_join(&entry->maker, " "),
                                 "'make' has no"))) &&
           read_choice(ctx, node_at(node, "from"), "format", formats.items, &choice) &&
           read_reading_options(ctx, node, &entry->reading);
}

#define AS_KEY(key, ...) #key,
#define READING_KEYS READ_OPTIONS(AS_KEY)

static bool check_entry_keys(struct context *ctx, const struct node *node)
{
    if (!check_keys(ctx, node,
                    NAMES("generator", "params", "file", "name", "make", "commands",
                          READING_KEYS TREATMENT_KEYS)))
        return false;
    const bool generated = node_at(node, "generator") != NULL;
    if (generated + (node_at(node, "file") != NULL) + (node_at(node, "make") != NULL) != 1)
        return fail_at(
            ctx, node,
            "an input has either a 'generator' or a 'file', or else a command to 'make' it");
    for (const char *const *key = (const char *const[]){READING_KEYS NULL}; generated && *key;
         key++)
        if (node_at(node, *key) != NULL)
            return fail_at(ctx, node_at(node, *key),
                           "'%s' goes with 'file'; a generator's parameters go in 'params'", *key);
    return true;
}

static bool read_entry(struct context *ctx, const struct node *node, struct config *config)
{
    struct entry *const entry = PUSH(config->entries, config->entry_count);
    *entry =
        (struct entry){.node = node, .treatment = config->treatment, .tools = config->tool_names};
    if (!check_entry_keys(ctx, node) || !read_name(ctx, node_at(node, "name"), &entry->name) ||
        !read_treatment(ctx, node, &entry->treatment) ||
        !read_names(ctx, node_at(node, "commands"), "command", &config->tool_names, &entry->tools))
        return false;
    for (size_t i = 0; i < entry->treatment.thread_count; i++)
        config->most_threads = max_u32(config->most_threads, entry->treatment.threads[i]);
    if (entry->treatment.scope == SCOPE_MATCH && node_at(node, "algorithms") != NULL)
        return fail_at(ctx, node_at(node, "algorithms"), "'scope: match' takes 'matchers'");
    /* Only the file itself tells whether letter case counts. */
    if (entry->treatment.scope == SCOPE_MATCH && entry->treatment.form == FORM_GLCP &&
        node_at(node, "generator") == NULL && node_at(node, "format") == NULL &&
        node_at(config->root, "format") == NULL)
        entry->treatment.form = FORM_ORIGINAL;
    if (contenders_of(&entry->treatment)->names.count + entry->tools.count == 0)
        return fail_at(ctx, node, "no algorithm and no command runs on this input");
    return node_at(node, "generator") == NULL ? read_files(ctx, node, entry)
                                              : read_grid(ctx, node, config, entry);
}

static bool read_caps(struct context *ctx, const struct node *caps, struct config *config)
{
    struct strings names = registered_algorithms();
    strings_add_all(&names, registered_matchers().items);
    strings_add_all(&names, config->tool_names.items);
    if (!check_keys(ctx, caps, names.items))
        return false;
    for (size_t i = 0; caps != NULL && i < caps->count; i++) {
        double nodes = 0;
        if (!read_number(ctx, caps->items[i], &nodes))
            return false;
        put_number(config->max_nodes, caps->keys[i]->text, nodes);
    }
    return true;
}

/* Slurm's own forms of a time have a colon or a dash; ours become its minutes. */
static bool read_slurm_time(struct context *ctx, const struct node *node, const char **time)
{
    if (node == NULL)
        return true;
    if (strpbrk(node->text, ":-") != NULL && node->text[strspn(node->text, "0123456789:-")] == '\0')
        return read_name(ctx, node, time);
    double seconds = 0;
    if (*node->text != '\0' && node->text[strspn(node->text, "0123456789")] == '\0')
        return fail_at(ctx, node, "give the time a unit, such as 90m or 2h");
    if (!read_seconds(ctx, node, &seconds))
        return false;
    *time = pool_text("%.0f", ceil(seconds / 60));
    return true;
}

static bool read_slurm(struct context *ctx, const struct node *node, struct slurm_settings *slurm)
{
    return check_keys(
               ctx, node,
               NAMES("shards", "partition", "account", "time", "memory", "cpus", "exclusive")) &&
           read_count(ctx, node_at(node, "shards"), 1, 1000, &slurm->shards) &&
           read_count(ctx, node_at(node, "cpus"), 1, 4096, &slurm->cpus) &&
           read_name(ctx, node_at(node, "partition"), &slurm->partition) &&
           read_name(ctx, node_at(node, "account"), &slurm->account) &&
           read_slurm_time(ctx, node_at(node, "time"), &slurm->time) &&
           read_bytes(ctx, node_at(node, "memory"), &slurm->bytes) &&
           read_flag(ctx, node_at(node, "exclusive"), &slurm->exclusive);
}

bool read_tolerances(struct context *ctx, const struct node *node, struct tolerances *tolerances)
{
    *tolerances = (struct tolerances){.time = 0.05,
                                      .bytes = 0.01,
                                      .instructions = 0.01,
                                      .confidence = 0.95,
                                      .budget = 160,
                                      .pairs = node_at(node, "budget") != NULL ? 0 : 20};
    const struct node *const confidence = node_at(node, "confidence");
    return check_keys(ctx, node,
                      NAMES("threshold", "counters", "bytes", "instructions", "confidence", "pairs",
                            "budget")) &&
           read_seconds(ctx, node_at(node, "budget"), &tolerances->budget) &&
           read_fraction(ctx, node_at(node, "threshold"), &tolerances->time) &&
           read_fraction(ctx, node_at(node, "counters"), &tolerances->counters) &&
           read_fraction(ctx, node_at(node, "bytes"), &tolerances->bytes) &&
           read_fraction(ctx, node_at(node, "instructions"), &tolerances->instructions) &&
           read_count(ctx, node_at(node, "pairs"), 1, MAX_PAIRS, &tolerances->pairs) &&
           read_fraction(ctx, confidence, &tolerances->confidence) &&
           ((tolerances->confidence >= 0.5 && tolerances->confidence <= 0.99991) ||
            fail_at(ctx, confidence, "the confidence is from 50%% to 99.99%%"));
}

static bool read_measuring(struct context *ctx, const struct node *root, struct config *config)
{
    return read_treatment(ctx, root, &config->treatment) &&
           read_axis(ctx, node_at(root, "seeds"), &config->seeds) &&
           read_flag(ctx, node_at(root, "reduced"), &config->reduced) &&
           read_flag(ctx, node_at(root, "verify"), &config->verify) &&
           read_count(ctx, node_at(root, "runs"), 0, MAX_RUNS, &config->runs) &&
           read_count(ctx, node_at(root, "warmup"), 0, MAX_RUNS, &config->warmup) &&
           read_seconds(ctx, node_at(root, "timeout"), &config->limits.seconds) &&
           read_bytes(ctx, node_at(root, "memory"), &config->limits.bytes);
}

static bool read_each(struct context *ctx, const struct node *list, struct config *config,
                      bool (*read)(struct context *, const struct node *, struct config *))
{
    for (size_t i = 0; i < item_count(list); i++)
        if (!read(ctx, item_at(list, i), config))
            return false;
    return true;
}

static const char *stem_of(const char *path)
{
    const char *const name = base_name(path) + strspn(base_name(path), ".");
    const char *const dot = strrchr(name, '.');
    return printable(dot != NULL ? pool_text("%.*s", (int)(dot - name), name) : name);
}

bool check_config_keys(struct context *ctx, const struct node *root)
{
    return check_keys(ctx, root,
                      NAMES("name", "inputs", "seeds", "commands", "max_nodes", "reduced", "verify",
                            "runs", "warmup", "timeout", "memory", "plots", "tables", "claims",
                            "title", "page", "section", "slurm", "compare", TREATMENT_KEYS));
}

bool config_parse(struct context *ctx, const char *path, const char *text, size_t size,
                  struct config *config)
{
    const struct node *const root = parse_tree(ctx, path, text, size);
    *config = (struct config){.path = path,
                              .text = text,
                              .root = root,
                              .name = stem_of(path),
                              .treatment = {.algorithms.names = registered_algorithms(),
                                            .matchers.names = registered_matchers()},
                              .max_nodes = json_object(),
                              .verify = true,
                              .runs = 5,
                              .warmup = 1,
                              .limits.seconds = 600};
    const struct node *const inputs = node_at(root, "inputs");
    return root != NULL && check_config_keys(ctx, root) && require_key(ctx, root, "inputs") &&
           (item_count(inputs) > 0 || fail_at(ctx, inputs, "the list of inputs is empty")) &&
           read_file_name(ctx, node_at(root, "name"), &config->name) &&
           read_measuring(ctx, root, config) &&
           read_each(ctx, node_at(root, "commands"), config, read_tool) &&
           read_each(ctx, inputs, config, read_entry) &&
           read_caps(ctx, node_at(root, "max_nodes"), config) &&
           read_queries(ctx, root, &config->queries) &&
           read_slurm(ctx, node_at(root, "slurm"), &config->slurm) &&
           read_tolerances(ctx, node_at(root, "compare"), &config->tolerances);
}

const char *load_config_text(struct context *ctx, const char *path, size_t *size)
{
    char *text = NULL;
    if (!read_text_file(ctx, path, MAX_CONFIG_BYTES, &text, size))
        return NULL;
    const char *const kept = memcpy(pool_take(*size + 1, 1), text, *size);
    release(ctx, text);
    return kept;
}

bool config_load(struct context *ctx, const char *path, struct config *config)
{
    size_t size = 0;
    const char *const text = load_config_text(ctx, path, &size);
    return text != NULL && config_parse(ctx, path, text, size, config);
}
