#include "bench/report/results.h"

#include "bench/config/plan.h"
#include "bench/files.h"
#include "bench/run/machine.h"
#include "bench/run/manifest.h"
#include "bench/text/messages.h"
#include "pipeline/stats.h"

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
    for (size_t i = 0; figure_at(i) != NULL; i++) {
        const struct figure *const figure = figure_at(i);
        if (figure->kind != FIGURE_SECONDS && json_object_get(cells, figure->name) == NULL)
            copy_field(cells, stats, figure->name);
    }
    json_object_set(cells, "sorter_used", json_object_get(stats, "sorter"));
    const double index = number_at(cells, "index_bytes");
    const double work = number_at(cells, "work_bytes");
    add_bits(cells, "bits_per_node", index + work, "forest_nodes");
    add_bits(cells, "index_bits_per_node", index, "forest_nodes");
    add_bits(cells, "work_bits_per_node", work, "forest_nodes");
    add_bits(cells, "rss_bits_per_node", number_at(cells, "peak_rss_bytes"), "nodes");
}

struct sample row_times(const struct row *row, const char *column)
{
    const json_t *const times = row->times;
    struct sample sample = {0};
    for (size_t i = 0; i < json_array_size(times); i++)
        if (number_at(json_array_get(times, i), column) >= 0)
            sample_add(&sample, number_at(json_array_get(times, i), column));
    return sample;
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
    for (size_t i = 0; figure_at(i) != NULL; i++)
        if (figure_at(i)->kind == FIGURE_SECONDS)
            strings_add(&columns, figure_at(i)->name);
    for (size_t i = 0; i < columns.count; i++) {
        const struct sample sample = row_times(row, columns.items[i]);
        const struct interval spread = sample_spread(&sample);
        put_number(row->cells, columns.items[i], spread.value);
        put_number(row->low, columns.items[i], spread.low);
        put_number(row->high, columns.items[i], spread.high);
    }
}

static void take_sessions(struct results *results, struct row *row, const json_t *sessions)
{
    for (size_t i = 0; i < json_array_size(sessions); i++) {
        row->session = json_array_get(sessions, i);
        json_t *const machine = json_object_get(row->session, "machine");
        json_t *const binary = json_object_get(row->session, "binary");
        json_object_set(results->machines, text_at(machine, "kind"), machine);
        json_object_set(results->binaries, text_at(binary, "digest"), binary);
    }
}

static void take_parameters(struct results *results, struct row *row)
{
    const json_t *const parameters = json_object_get(row->input, "parameters");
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
    take_parameters(results, row);
    copy_field(row->cells, row->input, "input");
    copy_field(row->cells, row->input, "family");
    for (const char *const *key = NAMES("algorithm", "sorter", "threads"); *key; key++)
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
    if (has_status(row->cells, "ok")) {
        take_times(row, json_object_get(stored, "times"));
        row->unfinished = count_at(row->cells, "runs") < count_at(results->manifest, "runs");
    }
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
                                  .first = results->row_count,
                                  .count = json_array_size(cases)};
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

static void warn_of_mixtures(struct results *results)
{
    const struct strings kinds = keys_of(results->machines);
    struct strings machines = {0};
    for (size_t i = 0; i < kinds.count; i++)
        strings_add(&machines, machine_text(json_object_get(results->machines, kinds.items[i])));
    if (machines.count > 1)
        strings_add(
            &results->warnings,
            pool_text("mixed hardware, so times of different inputs may not be comparable: %s",
                      strings_join(&machines, "; ")));
    if (json_object_size(results->binaries) > 1)
        strings_add(&results->warnings,
                    pool_text("the results come from %zu different glcp binaries",
                              json_object_size(results->binaries)));
}

bool results_from(struct context *ctx, const char *place, const json_t *manifest,
                  const struct samples *samples, struct results *results)
{
    const char *const config = text_at(manifest, "config");
    *results = (struct results){
        .manifest = manifest, .machines = json_object(), .binaries = json_object()};
    results->config = parse_tree(ctx, pool_text("%s: config", place), config, strlen(config));
    if (results->config == NULL || !read_queries(ctx, results->config, &results->queries))
        return false;
    strings_add_all(&results->warnings, samples->warnings.items);
    add_rows(results, samples);
    find_families(results);
    warn_of_mixtures(results);
    return true;
}

bool results_load(struct context *ctx, const char *folder, struct results *results)
{
    const json_t *const manifest = manifest_load(ctx, folder);
    struct samples samples = {0};
    return manifest != NULL && samples_load(ctx, folder, &samples) &&
           results_from(ctx, path_in(folder, MANIFEST_FILE), manifest, &samples, results);
}
