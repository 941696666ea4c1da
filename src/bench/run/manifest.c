#include "bench/run/manifest.h"

#include "algorithm.h"
#include "bench/files.h"
#include "bench/run/machine.h"
#include "bench/run/samples.h"
#include "match/matcher.h"

static const char format_name[] = "glcp results";

json_t *describe_session(json_t *binary)
{
    json_t *const session = json_object();
    put_text(session, "record", "session");
    put_number(session, "version", RESULTS_VERSION);
    put_text(session, "date", date_now());
    json_object_set(session, "binary", binary);
    json_object_set(session, "machine", describe_machine());
    json_object_set(session, "tools", describe_tools());
    return session;
}

/* The index of a contender's colour and marker. The first six hold whatever the registry's order;
 * other algorithms follow them, and then the config's tools. */
static size_t style_of(const struct plan *plan, const char *name)
{
    struct strings names = {0};
    STRINGS_ADD(&names, "stab-packed", "beller", "stab-blocked", "stab-tree", "doubling", "naive");
    for (size_t i = 0; algorithm_at(i) != NULL; i++)
        strings_add_once(&names, algorithm_at(i)->name);
    /* A matcher may share the colour of an algorithm, which is of another scope. */
    for (size_t i = 0; !strings_have(&plan->config.tool_names, name) && matcher_at(i) != NULL; i++)
        if (same_text(matcher_at(i)->name, name))
            return i;
    strings_add_all(&names, plan->config.tool_names.items);
    return strings_index(&names, name);
}

static json_t *describe_input(const struct plan *plan, const struct input *input)
{
    json_t *const described = json_object();
    put_text(described, "input", input->label);
    put_text(described, "family", input->family);
    put_text(described, "scope", scope_names[input->entry->treatment.scope]);
    put_text(described, "digest", input->digest);
    json_object_set(described, "parameters", input->parameters);
    json_object_set(described, "written", input->written);
    for (size_t i = 0; i < input->case_count; i++) {
        const struct planned_case *const planned = &plan->cases[input->first_case + i];
        json_t *const fields = case_fields(planned);
        json_object_del(fields, "input");
        put_text(fields, "digest", planned->digest);
        put_number(fields, "style", (double)style_of(plan, planned->name));
        if (planned->point.settings != NULL) {
            json_object_set(fields, "parameters", planned->point.values);
            json_object_set(fields, "written", planned->point.written);
        }
        put_text(fields, "skip", planned->skip);
        json_array_append(array_in(described, "cases"), fields);
    }
    return described;
}

json_t *describe_plan(const struct plan *plan, const json_t *session, uint32_t shards)
{
    json_t *const manifest = json_object();
    put_text(manifest, "format", format_name);
    put_number(manifest, "version", RESULTS_VERSION);
    put_text(manifest, "name", plan->config.name);
    for (const char *const *key = NAMES("date", "binary", "machine", "tools"); *key; key++)
        copy_field(manifest, session, *key);
    put_number(manifest, "runs", plan->config.runs);
    put_number(manifest, "shards", shards);
    json_object_set(manifest, "config", json_string(plan->config.text));
    for (size_t i = 0; i < plan->inputs.count; i++)
        json_array_append(array_in(manifest, "inputs"),
                          describe_input(plan, &plan->inputs.items[i]));
    return manifest;
}

/* Without their scopes, which versions 1 and 2 lack, and which the cases' digests cover. */
static const json_t *bare_inputs(const json_t *manifest)
{
    json_t *const inputs = json_deep_copy(json_object_get(manifest, "inputs"));
    for (size_t i = 0; i < json_array_size(inputs); i++)
        json_object_del(json_array_get(inputs, i), "scope");
    return inputs;
}

bool same_plan(const json_t *a, const json_t *b)
{
    for (const char *const *key = NAMES("config", "runs", "shards"); *key; key++)
        if (!json_equal(json_object_get(a, *key), json_object_get(b, *key)))
            return false;
    return json_equal(bare_inputs(a), bare_inputs(b));
}

/* The name in the entry of the config that gave a family, or else in the config itself. */
static const char *configured_scope(const struct node *config, const char *family)
{
    const struct node *const entries = node_at(config, "inputs");
    for (size_t i = 0; i < item_count(entries); i++) {
        const struct node *const entry = item_at(entries, i);
        const struct node *const name =
            node_at(entry, node_at(entry, "name") != NULL ? "name" : "generator");
        if (same_text(name != NULL ? name->text : "files", family) &&
            node_at(entry, "scope") != NULL)
            return node_at(entry, "scope")->text;
    }
    return node_at(config, "scope") != NULL
               ? node_at(config, "scope")->text
               : scope_names[node_at(config, "sorters") != NULL ? SCOPE_PIPELINE : SCOPE_FOREST];
}

const char *stored_scope(const json_t *input, const struct node *config)
{
    if (*text_at(input, "scope") != '\0')
        return text_at(input, "scope");
    /* An input's algorithms come before its commands, which have no sorter. */
    const char *const sorter =
        text_at(json_array_get(json_object_get(input, "cases"), 0), "sorter");
    return *sorter == '\0' ? configured_scope(config, text_at(input, "family"))
                           : scope_names[same_text(sorter, "none") ? SCOPE_FOREST : SCOPE_PIPELINE];
}

static bool check_manifest(struct context *ctx, const char *path, const json_t *manifest)
{
    if (!same_text(text_at(manifest, "format"), format_name))
        return fail(ctx, GLCP_ERROR_INPUT, "%s: not a manifest of glcp's", path);
    return check_version(ctx, manifest, RESULTS_VERSION, path) &&
           ((json_is_array(json_object_get(manifest, "inputs")) &&
             count_at(manifest, "shards") > 0) ||
            fail(ctx, GLCP_ERROR_INPUT, "%s: damaged: it lacks 'inputs' or 'shards'", path));
}

json_t *manifest_parse(struct context *ctx, const char *path, const char *text, size_t size)
{
    json_error_t error;
    json_t *const manifest = json_loadb(text, size, 0, &error);
    if (manifest == NULL)
        set_error(ctx, GLCP_ERROR_INPUT, "%s:%d:%d: damaged: %s", path, error.line, error.column,
                  error.text);
    return manifest != NULL && check_manifest(ctx, path, manifest) ? manifest : NULL;
}

json_t *manifest_load(struct context *ctx, const char *folder)
{
    const char *const path = path_in(folder, MANIFEST_FILE);
    if (!path_exists(path)) {
        set_error(ctx, GLCP_ERROR_FILE, "%s: no results here: there is no " MANIFEST_FILE, folder);
        return NULL;
    }
    size_t size = 0;
    const char *const text = load_file(ctx, path, &size);
    return text != NULL ? manifest_parse(ctx, path, text, size) : NULL;
}
