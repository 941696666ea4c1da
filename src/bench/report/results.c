#include "bench/report/results.h"

#include "bench/config/columns.h"
#include "bench/config/plan.h"
#include "bench/files.h"
#include "bench/report/warnings.h"
#include "bench/run/machine.h"
#include "bench/run/manifest.h"
#include "bench/text/messages.h"
#include "index/match_stats.h"

#include <math.h>

enum { MAX_PARAMETER_COLUMNS = 200 };

static void add_bits(json_t *cells, const char *column, double bytes, const char *nodes)
{
    put_number(cells, column, 8 * bytes / number_at(cells, nodes));
}

/* Times come from the timed runs alone, and all else from the first run. */
static void take_check(json_t *cells, const json_t *check)
{
    const json_t *const stats = json_object_get(check, "stats");
    for (const char *const *key = NAMES("status", "check", "note", "peak_rss_bytes"); *key; key++)
        copy_field(cells, check, *key);
    for (size_t i = 0; match_figure_at(i) != NULL; i++) {
        const struct figure *const figure = match_figure_at(i);
        if (figure->kind != FIGURE_SECONDS && json_object_get(cells, figure->name) == NULL)
            copy_field(cells, stats, figure->name);
    }
    json_object_set(cells, "sorter_used", json_object_get(stats, "sorter"));
}

/* Older samples have only the two parts, and a command may have no index. */
static double index_and_step_2(const json_t *record)
{
    const double whole = number_at(record, "index_lcp_s");
    return isnan(whole) ? fmax(number_at(record, "index_s"), 0) + number_at(record, "lcp_s")
                        : whole;
}

/* What glcp measures or knows itself is not a command's to say. */
static void take_own_figures(struct results *results, struct row *row, const json_t *reported)
{
    const struct strings names = keys_of(reported);
    const struct strings columns = measured_columns();
    json_t *const own = json_object();
    for (size_t i = 0; i < names.count; i++) {
        const char *const name = names.items[i];
        bool is_free = !strings_have(&columns, name) && !column_is_text(name) &&
                       !strings_have(&results->parameters, name) &&
                       results->own_columns.count < MAX_PARAMETER_COLUMNS;
        if (is_free && json_object_get(row->cells, name) == NULL)
            strings_add_once(&results->own_columns, name);
        for (size_t k = 0; figure_at(k) != NULL; k++)
            is_free |= same_text(figure_at(k)->name, name) && !column_is_text(name) &&
                       !same_text(name, "threads");
        if (is_free && json_object_get(row->cells, name) == NULL)
            put_number(own, name, number_at(reported, name));
    }
    const struct strings taken = keys_of(own);
    put_number(own, "index_lcp_s", index_and_step_2(own));
    json_object_update(row->cells, own);
    row->own = own;
    if (taken.count > 0)
        put_text(row->cells, "self_reported", strings_join(&taken, " "));
}

/* The count is of what glcp's allocator and a plug-in's own malloc gave. The program itself takes
 * a few MiB more, and a sanitizer any amount. Below that, the figure is what was seen to pass. */
static void check_count_against_resident(struct row *row)
{
    const double counted = number_at(row->cells, "peak_bytes");
    const double beyond = number_at(row->cells, "peak_rss_bytes") - counted;
    const char *const flags = text_at(json_object_get(row->session, "binary"), "flags");
    if (beyond > (6 << 20) + counted / 10 && json_object_get(row->own, "peak_bytes") == NULL &&
        strstr(flags, "-fsanitize") == NULL)
        put_number(row->cells, "uncounted_bytes", beyond);
    if (number_at(row->cells, "uncounted_bytes") == 0)
        json_object_del(row->cells, "uncounted_bytes");
}

static bool is_matching(const struct row *row)
{
    return same_text(row->scope, scope_names[SCOPE_MATCH]);
}

bool has_matching(const struct results *results)
{
    for (size_t i = 0; i < results->row_count; i++)
        if (is_matching(&results->rows[i]))
            return true;
    return false;
}

/* Step 2's bits would say nothing of a matcher. */
static void derive_bits(const struct row *row)
{
    json_t *const cells = row->cells;
    const double index = is_matching(row) ? NAN : number_at(cells, "index_bytes");
    const double work = is_matching(row) ? NAN : number_at(cells, "work_bytes");
    add_bits(cells, "bits_per_node", index + work, "forest_nodes");
    add_bits(cells, "index_bits_per_node", index, "forest_nodes");
    add_bits(cells, "work_bits_per_node", work, "forest_nodes");
    add_bits(cells, "rss_bits_per_node", number_at(cells, "peak_rss_bytes"), "nodes");
}

double row_time(const struct row *row, size_t run, const char *column)
{
    const json_t *record = json_array_get(row->times, run);
    if (json_object_get(row->own, column) != NULL)
        record = json_object_get(record, "own");
    return same_text(column, "index_lcp_s") ? index_and_step_2(record) : number_at(record, column);
}

struct sample row_times(const struct row *row, const char *column)
{
    struct sample sample = {0};
    for (size_t i = 0; i < json_array_size(row->times); i++)
        if (row_time(row, i, column) >= 0)
            sample_add(&sample, row_time(row, i, column));
    return sample;
}

/* Versions 1 and 2 have only the session's date. */
static void take_circumstances(struct row *row, const json_t *check)
{
    const size_t runs = json_array_size(row->times);
    const json_t *const last = runs > 0 ? json_array_get(row->times, runs - 1) : check;
    const struct sample loads = row_times(row, "machine_load");
    put_text(row->cells, "measured_at", to_the_second(text_at(row->session, "date")));
    if (*text_at(last, "measured_at") != '\0')
        copy_field(row->cells, last, "measured_at");
    put_number(row->cells, "machine_load",
               loads.count > 0 ? sample_spread(&loads).value : number_at(check, "machine_load"));
}

static void take_times(struct row *row, const json_t *times)
{
    row->times = times;
    const struct sample walls = row_times(row, "wall_s");
    put_number(row->cells, "runs", (double)walls.count);
    put_number(row->cells, "wall_min_s", sample_spread(&walls).low);
    put_number(row->cells, "wall_max_s", sample_spread(&walls).high);
    put_number(row->cells, "wall_mad_s", sample_deviation(&walls));
    row->low = json_copy(row->cells);
    row->high = json_copy(row->cells);
    struct strings columns = {0};
    STRINGS_ADD(&columns, "wall_s", "cpu_s");
    for (size_t i = 0; match_figure_at(i) != NULL; i++)
        if (match_figure_at(i)->kind == FIGURE_SECONDS)
            strings_add(&columns, match_figure_at(i)->name);
    const struct strings own = keys_of(row->own);
    for (size_t i = 0; i < own.count; i++)
        if (column_is_time(own.items[i]))
            strings_add_once(&columns, own.items[i]);
    for (size_t i = 0; i < columns.count; i++) {
        const struct sample sample = row_times(row, columns.items[i]);
        const struct interval spread = sample_spread(&sample);
        put_number(row->cells, columns.items[i], spread.value);
        put_number(row->low, columns.items[i], spread.low);
        put_number(row->high, columns.items[i], spread.high);
    }
}

/* Two builds of one commit, or of none, are told apart by their digests. */
static const char *build_name(const json_t *binary)
{
    const char *const commit = text_at(binary, "commit");
    const bool is_known = *commit != '\0' && !same_text(commit, "unknown");
    return pool_text("%s/%.6s", is_known ? commit : text_at(binary, "version"),
                     text_at(binary, "digest"));
}

static void take_sessions(struct results *results, struct row *row, const json_t *sessions)
{
    for (size_t i = 0; i < json_array_size(sessions); i++) {
        row->session = json_array_get(sessions, i);
        row->began = i == 0 ? text_at(row->session, "date") : row->began;
        json_t *const machine = json_object_get(row->session, "machine");
        json_t *const binary = json_object_get(row->session, "binary");
        json_object_set(results->machines, text_at(machine, "kind"), machine);
        json_object_set(results->binaries, text_at(binary, "digest"), binary);
        put_text(row->cells, "build", build_name(binary));
    }
}

/* "text n=1000000" reads "text (n = 1,000,000)". */
static const char *input_title(const json_t *input)
{
    const char *const label = text_at(input, "input");
    const char *const family = text_at(input, "family");
    const json_t *const values = json_object_get(input, "parameters");
    const struct strings names = keys_of(json_object_get(input, "written"));
    if (strncmp(label, family, strlen(family)) != 0)
        return label;
    struct strings parts = {0};
    for (size_t i = 0; i < names.count; i++) {
        const double number = number_at(values, names.items[i]);
        if (strstr(label + strlen(family), pool_text(" %s=", names.items[i])) != NULL)
            strings_add(&parts, pool_text("%s = %s", names.items[i],
                                          number != floor(number)
                                              ? value_text(json_object_get(values, names.items[i]))
                                              : grouped_text(number)));
    }
    return parts.count > 0 ? pool_text("%s (%s)", family, strings_join(&parts, ", ")) : label;
}

static void take_parameters(struct results *results, struct row *row, const json_t *holder)
{
    const json_t *const parameters = json_object_get(holder, "parameters");
    const struct strings names = keys_of(parameters);
    for (size_t i = 0; i < names.count; i++) {
        if (results->parameters.count < MAX_PARAMETER_COLUMNS)
            strings_add_once(&results->parameters, names.items[i]);
        copy_field(row->cells, parameters, names.items[i]);
    }
}

/* True if the samples have the case only as it was before a change. */
static bool fill_row(struct results *results, const struct samples *samples, const json_t *planned,
                     struct row *row)
{
    row->cells = row->low = row->high = json_object();
    row->digest = text_at(planned, "digest");
    row->style = count_at(planned, "style");
    row->written = json_object_get(planned, "written");
    take_parameters(results, row, row->input);
    take_parameters(results, row, planned);
    copy_field(row->cells, row->input, "input");
    copy_field(row->cells, row->input, "family");
    row->scope = stored_scope(row->input, results->config);
    if (json_object_get(row->cells, "scope") == NULL)
        put_text(row->cells, "scope", row->scope);
    for (const char *const *key = NAMES(CASE_FIELDS); *key; key++)
        copy_field(row->cells, planned, *key);
    if (*text_at(planned, "skip") != '\0') {
        put_text(row->cells, "status", "skipped");
        put_text(row->cells, "note", text_at(planned, "skip"));
        return false;
    }
    const json_t *const stored = samples_of(samples, case_key(row->cells), row->digest);
    if (stored == NULL) {
        put_text(row->cells, "status", "pending");
        row->unfinished = true;
        return samples_outdated(samples, case_key(row->cells), row->digest);
    }
    take_check(row->cells, json_object_get(stored, "check"));
    take_sessions(results, row, json_object_get(stored, "sessions"));
    take_own_figures(results, row, json_object_get(json_object_get(stored, "check"), "own"));
    check_count_against_resident(row);
    derive_bits(row);
    if (has_status(row->cells, "ok")) {
        take_times(row, json_object_get(stored, "times"));
        row->sittings = json_object_get(stored, "sittings");
        row->unfinished = count_at(row->cells, "runs") < count_at(results->manifest, "runs");
    }
    take_circumstances(row, json_object_get(stored, "check"));
    return false;
}

static void add_rows(struct results *results, const struct samples *samples)
{
    const json_t *const inputs = json_object_get(results->manifest, "inputs");
    const uint32_t shards = count_at(results->manifest, "shards");
    json_t *const missing = json_object();
    size_t unfinished = 0;
    size_t outdated = 0;
    for (size_t i = 0; i < json_array_size(inputs); i++) {
        const json_t *const cases = json_object_get(json_array_get(inputs, i), "cases");
        const struct row model = {.input = json_array_get(inputs, i),
                                  .title = input_title(json_array_get(inputs, i)),
                                  .began = "",
                                  .first = results->row_count,
                                  .count = json_array_size(cases)};
        results->contests += model.count > 1;
        for (size_t k = 0; k < model.count; k++) {
            struct row *const row = PUSH(results->rows, results->row_count);
            *row = model;
            outdated += fill_row(results, samples, json_array_get(cases, k), row);
            unfinished += row->unfinished;
            if (row->unfinished)
                put_text(missing, pool_text("%u/%u", shard_of(i, shards), shards), "");
        }
    }
    struct strings names = keys_of(missing);
    if (unfinished > 0)
        strings_add(
            &results->warnings,
            pool_text("%zu of %zu cases are not fully measured%s%s", unfinished, results->row_count,
                      shards > 1 ? "; missing shards: " : "; run the config again to resume",
                      shards > 1 ? strings_join(&names, ", ") : ""));
    if (outdated > 0)
        strings_add(
            &results->warnings,
            pool_text(
                "the samples of %zu case%s are left out: the input, command or settings differ "
                "from the manifest's",
                outdated, plural(outdated)));
}

/* `nodes` and the times mean other things in each scope. */
static void show_scopes(struct results *results)
{
    bool differ = false;
    for (size_t i = 1; i < results->row_count; i++)
        differ |= !same_text(results->rows[i].scope, results->rows[0].scope);
    for (struct row *row = results->rows; differ && row < results->rows + results->row_count; row++)
        row->title = pool_text("%s, scope %s", row->title, row->scope);
}

double input_nodes(const struct results *results, const struct row *row)
{
    double nodes = 0;
    for (size_t i = row->first; i < row->first + row->count; i++)
        nodes = fmax(nodes, number_at(results->rows[i].cells, "nodes"));
    return nodes;
}

static void find_families(struct results *results)
{
    json_t *const index = json_object();
    for (size_t i = 0; i < results->row_count; i += results->rows[i].count) {
        const struct row *const row = &results->rows[i];
        const char *const name = text_at(row->cells, "family");
        if (json_object_get(index, name) == NULL) {
            put_number(index, name, (double)results->family_count);
            *PUSH(results->families, results->family_count) =
                (struct family){.name = name, .largest = row};
        }
        struct family *const family = &results->families[count_at(index, name)];
        *PUSH(family->inputs, family->count) = row;
        if (input_nodes(results, row) >= input_nodes(results, family->largest))
            family->largest = row;
    }
}

static bool mentions(const struct node *node, const char *text)
{
    for (size_t i = 0; node != NULL && i < node->count; i++)
        if (mentions(node->items[i], text))
            return true;
    return node != NULL && strstr(node->text, text) != NULL;
}

struct vocabulary results_vocabulary(const struct results *results)
{
    struct vocabulary known = common_vocabulary();
    strings_add_all(&known.columns, results->own_columns.items);
    const bool has_stats = mentions(node_at(results->config, "commands"), "{stats}");
    for (size_t i = 0; i < results->row_count; i++) {
        const struct row *const row = &results->rows[i];
        /* A command, which has no sorter, may have columns that it has not yet got to name. */
        known.is_open |=
            has_stats && *text_at(row->cells, "sorter") == '\0' && json_object_size(row->own) == 0;
        for (size_t k = 0; k < results->parameters.count; k++) {
            const json_t *const value = json_object_get(row->cells, results->parameters.items[k]);
            if (value != NULL)
                strings_add_once(json_is_string(value) ? &known.text_columns : &known.columns,
                                 results->parameters.items[k]);
        }
        strings_add_once(&known.algorithms, text_at(row->cells, "algorithm"));
        strings_add_once(&known.sorters, text_at(row->cells, "sorter"));
        if (i == row->first)
            strings_add(&known.inputs, text_at(row->cells, "input"));
    }
    for (size_t i = 0; i < results->family_count; i++)
        strings_add(&known.inputs, results->families[i].name);
    return known;
}

bool results_from(struct context *ctx, const char *place, const json_t *manifest,
                  const struct samples *samples, struct results *results)
{
    const char *const config = text_at(manifest, "config");
    const char *const edited = text_at(manifest, "presentation");
    *results = (struct results){
        .manifest = manifest, .machines = json_object(), .binaries = json_object()};
    results->config = parse_tree(ctx, pool_text("%s: config", place), config, strlen(config));
    const struct node *const shown =
        *edited == '\0'
            ? results->config
            : parse_tree(ctx, pool_text("%s: presentation", place), edited, strlen(edited));
    if (results->config == NULL || shown == NULL || !read_queries(ctx, shown, &results->queries) ||
        !read_tolerances(ctx, node_at(shown, "compare"), &results->tolerances))
        return false;
    strings_add_all(&results->warnings, samples->warnings.items);
    add_rows(results, samples);
    show_scopes(results);
    find_families(results);
    add_warnings(results);
    return true;
}

bool results_load(struct context *ctx, const char *folder, struct results *results)
{
    const json_t *const manifest = manifest_load(ctx, folder);
    struct samples samples = {0};
    return manifest != NULL && samples_load(ctx, folder, &samples) &&
           results_from(ctx, path_in(folder, MANIFEST_FILE), manifest, &samples, results);
}

const char *title_of(const struct results *results)
{
    return results->queries.title != NULL ? results->queries.title
                                          : text_at(results->manifest, "name");
}

double threads_used(const json_t *cells)
{
    return fmax(fmax(number_at(cells, "reduce_threads"), number_at(cells, "lcp_threads")),
                number_at(cells, "match_threads"));
}
