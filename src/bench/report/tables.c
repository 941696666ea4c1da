#include "bench/report/tables.h"

#include "bench/config/columns.h"
#include "bench/config/plan.h"
#include "bench/report/series.h"
#include "bench/run/machine.h"
#include "bench/text/messages.h"

#include <math.h>
#include <stdlib.h>

enum { MAX_WINNERS = 12 };

static bool holds_text(const struct results *results, const char *column)
{
    for (size_t i = 0; i < results->row_count; i++)
        if (json_is_string(json_object_get(results->rows[i].cells, column)))
            return true;
    return false;
}

struct table full_table(const struct results *results)
{
    struct strings columns = {0};
    STRINGS_ADD(&columns, "input", "family");
    strings_add_all(&columns, results->parameters.items);
    strings_add_all(&columns, measured_columns().items);
    strings_add_all(&columns, results->own_columns.items);
    struct table table = {0};
    for (size_t i = 0; i < columns.count; i++)
        strings_add(&table.headers, holds_text(results, columns.items[i])
                                        ? columns.items[i]
                                        : pool_text(">%s", columns.items[i]));
    for (size_t r = 0; r < results->row_count; r++)
        for (size_t i = 0; i < columns.count && !has_status(results->rows[r].cells, "pending"); i++)
            strings_add(&table.cells,
                        value_text(json_object_get(results->rows[r].cells, columns.items[i])));
    return table;
}

/* To at least three significant digits. */
static const char *rounded(double value)
{
    if (!isfinite(value))
        return "";
    const double decimals = value > 0 ? 2 - floor(log10(value)) : 0;
    return pool_text("%.*f", (int)fmin(fmax(decimals, 0), 6), value);
}

static double wall_of(const json_t *cells)
{
    return fmin(number_at(cells, "wall_s"), INFINITY);
}

static bool is_unchecked(const json_t *cells)
{
    return same_text(text_at(cells, "check"), "unchecked");
}

static int by_input_and_time(const void *a, const void *b)
{
    const struct row *const x = *(const struct row *const *)a;
    const struct row *const y = *(const struct row *const *)b;
    if (x->first == y->first && wall_of(x->cells) != wall_of(y->cells))
        return wall_of(x->cells) < wall_of(y->cells) ? -1 : 1;
    return (x > y) - (x < y);
}

static const char *remarks(const json_t *cells)
{
    struct strings parts = {0};
    const double used = threads_used(cells);
    if (is_unchecked(cells))
        strings_add(&parts, "unchecked");
    if (*text_at(cells, "note") != '\0')
        strings_add(&parts, text_at(cells, "note"));
    if (used < number_at(cells, "threads"))
        strings_add(&parts, pool_text("ran on %.0f thread%s", used, used > 1 ? "s" : ""));
    if (number_at(cells, "uncounted_bytes") > 0)
        strings_add(&parts, pool_text("%s of memory is not counted",
                                      bytes_text(number_at(cells, "uncounted_bytes"))));
    if (*text_at(cells, "self_reported") != '\0' && number_at(cells, "bits_per_node") >= 0)
        strings_add(&parts, "bits/node by its own word");
    return strings_join(&parts, "; ");
}

struct table short_table(const struct results *results)
{
    struct table table =
        table_of(NAMES("input", "algorithm", ">nodes", "status", ">time (s)", ">least", ">greatest",
                       ">peak (MiB)", ">bits/node", "note"));
    STRINGS_ADD(&table.alarms, "wrong", "crashed");
    const struct row **rows = NULL;
    size_t count = 0;
    for (size_t r = 0; r < results->row_count; r++)
        if (!has_status(results->rows[r].cells, "pending"))
            *PUSH(rows, count) = &results->rows[r];
    if (count > 0)
        qsort((void *)rows, count, sizeof(const struct row *), by_input_and_time);
    for (size_t r = 0; r < count; r++) {
        const json_t *const cells = rows[r]->cells;
        const double nodes = number_at(cells, "nodes");
        STRINGS_ADD(&table.cells, rows[r]->title, case_contender(cells),
                    isnan(nodes) ? "" : grouped_text(nodes), text_at(cells, "status"),
                    rounded(number_at(cells, "wall_s")), rounded(number_at(cells, "wall_min_s")),
                    rounded(number_at(cells, "wall_max_s")),
                    rounded(number_at(cells, "peak_rss_bytes") / (1 << 20)),
                    rounded(number_at(cells, "bits_per_node")), remarks(cells));
    }
    return table;
}

static const char *lag(const json_t *cells, const json_t *best)
{
    return cells != NULL ? pool_text("%s×", rounded(wall_of(cells) / wall_of(best))) : "";
}

static void add_winner(struct table *table, const struct results *results, const struct row *input)
{
    const json_t *best = NULL;
    const json_t *next = NULL;
    const json_t *last = NULL;
    for (size_t i = input->first; i < input->first + input->count; i++) {
        const json_t *const cells = results->rows[i].cells;
        if (isinf(wall_of(cells)) || is_unchecked(cells) ||
            repeats_one_thread(results, &(struct query){0}, &results->rows[i]))
            continue;
        if (last == NULL || wall_of(cells) >= wall_of(last))
            last = cells;
        if (wall_of(cells) < wall_of(best)) {
            next = best;
            best = cells;
        } else if (wall_of(cells) < wall_of(next)) {
            next = cells;
        }
    }
    if (last == best || last == next)
        last = NULL;
    if (best != NULL)
        STRINGS_ADD(&table->cells, input->title, case_contender(best), seconds_text(wall_of(best)),
                    case_contender(next), lag(next, best), case_contender(last), lag(last, best));
}

struct table winners_table(const struct results *results)
{
    struct table table =
        table_of(NAMES("input", "fastest", ">time", "next", ">slower by", "last", ">slower by"));
    const bool few = json_array_size(json_object_get(results->manifest, "inputs")) <= MAX_WINNERS;
    for (size_t f = 0; f < results->family_count; f++) {
        const struct family *const family = &results->families[f];
        for (size_t i = 0; i < family->count; i++)
            if (few || family->inputs[i] == family->largest)
                add_winner(&table, results, family->inputs[i]);
    }
    return table;
}

static void add_fact(struct table *table, const char *name, const char *value)
{
    if (*value != '\0')
        STRINGS_ADD(&table->cells, name, value);
}

struct table machine_table(const struct results *results)
{
    struct table table = table_of(NAMES("what", "value"));
    const struct strings kinds = keys_of(results->machines);
    for (size_t i = 0; i < kinds.count; i++) {
        const json_t *const machine = json_object_get(results->machines, kinds.items[i]);
        add_fact(&table, "processor", machine_text(machine));
        add_fact(&table, "memory", bytes_text(number_at(machine, "memory_bytes")));
        add_fact(&table, "system", text_at(machine, "system"));
        add_fact(&table, "kernel", text_at(machine, "kernel"));
    }
    const struct strings digests = keys_of(results->binaries);
    for (size_t i = 0; i < digests.count; i++)
        for (const char *const *key = NAMES("version", "commit", "compiler", "flags"); *key; key++)
            add_fact(&table, pool_text("glcp %s", *key),
                     text_at(json_object_get(results->binaries, digests.items[i]), *key));
    for (const char *const *tool = NAMES("hyperfine", "gnuplot"); *tool; tool++)
        add_fact(&table, *tool, text_at(json_object_get(results->manifest, "tools"), *tool));
    add_fact(&table, "date", pool_text("%.10s", text_at(results->manifest, "date")));
    return table;
}

const char *status_counts(const struct results *results)
{
    struct strings parts = {0};
    for (const char *const *status =
             NAMES("ok", "wrong", "crashed", "timeout", "memory", "skipped", "pending");
         *status; status++) {
        size_t count = 0;
        for (size_t i = 0; i < results->row_count; i++)
            count += has_status(results->rows[i].cells, *status);
        if (count > 0)
            strings_add(&parts, pool_text("%zu %s", count, *status));
    }
    return pool_text("%zu case%s: %s", results->row_count, plural(results->row_count),
                     strings_join(&parts, ", "));
}
