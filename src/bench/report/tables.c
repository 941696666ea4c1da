#include "bench/report/tables.h"

#include "bench/config/columns.h"
#include "bench/config/plan.h"
#include "bench/report/legend.h"
#include "bench/report/ranking.h"
#include "bench/report/selection.h"
#include "bench/run/machine.h"
#include "bench/text/messages.h"

#include <math.h>
#include <stdlib.h>

enum { MAX_WINNERS = 12, LEADERS_WIDTH = 44 };

static const struct query by_wall_time = {.y = "wall_s", .kind = BEST_LEAST};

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
    struct strings more = has_matching(results) ? columns_with_matching() : measured_columns();
    strings_add_all(&more, results->own_columns.items);
    for (size_t i = 0; i < more.count; i++)
        strings_add_once(&columns, more.items[i]);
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

static double wall_of(const json_t *cells)
{
    return fmin(number_at(cells, "wall_s"), INFINITY);
}

static int by_input_and_time(const void *a, const void *b)
{
    const struct row *const x = *(const struct row *const *)a;
    const struct row *const y = *(const struct row *const *)b;
    if (x->first == y->first && wall_of(x->cells) != wall_of(y->cells))
        return wall_of(x->cells) < wall_of(y->cells) ? -1 : 1;
    return (x > y) - (x < y);
}

/* The rows of an input that have a time and a checked result, the fastest first. */
struct race {
    struct entrant *entrants;
    size_t count;
};

static struct race race_on(const struct results *results, const struct row *input)
{
    struct race race = {0};
    for (const struct row *row = results->rows + input->first;
         row < results->rows + input->first + input->count; row++)
        if (isfinite(wall_of(row->cells)) && !is_unchecked(row->cells) &&
            !repeats_one_thread(results, &by_wall_time, row))
            *PUSH(race.entrants, race.count) =
                (struct entrant){row, wall_of(row->cells), RANK_BEHIND};
    rank_entrants(results, &by_wall_time, race.entrants, race.count);
    return race;
}

static const char *rank_text(const struct race *race, const struct row *row)
{
    for (size_t i = 0; race->count > 1 && i < race->count; i++)
        if (race->entrants[i].row == row && race->entrants[i].rank != RANK_BEHIND)
            return race->entrants[i].rank == RANK_FIRST ? "fastest" : "tie";
    return "";
}

static const char *remarks(const struct results *results, const struct row *row)
{
    const json_t *const cells = row->cells;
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
    STRINGS_ADD(&parts, apartness(results, row));
    return strings_join(&parts, "; ");
}

struct table short_table(const struct results *results)
{
    struct table table =
        table_of(NAMES("input", "algorithm", ">nodes", "status", ">time (s)", ">least", ">greatest",
                       ">peak (MiB)", ">bits/node", "note", "rank"));
    STRINGS_ADD(&table.alarms, "wrong", "crashed");
    const struct row **rows = NULL;
    size_t count = 0;
    for (size_t r = 0; r < results->row_count; r++)
        if (!has_status(results->rows[r].cells, "pending"))
            *PUSH(rows, count) = &results->rows[r];
    if (count > 0)
        qsort((void *)rows, count, sizeof(const struct row *), by_input_and_time);
    struct race race = {0};
    for (size_t r = 0; r < count; r++) {
        if (r == 0 || rows[r]->first != rows[r - 1]->first)
            race = race_on(results, rows[r]);
        const json_t *const cells = rows[r]->cells;
        const double nodes = number_at(cells, "nodes");
        STRINGS_ADD(&table.cells, rows[r]->title, case_contender(cells),
                    isnan(nodes) ? "" : grouped_text(nodes), text_at(cells, "status"),
                    rounded_text(number_at(cells, "wall_s")),
                    rounded_text(number_at(cells, "wall_min_s")),
                    rounded_text(number_at(cells, "wall_max_s")),
                    rounded_text(number_at(cells, "peak_rss_bytes") / (1 << 20)),
                    rounded_text(number_at(cells, "bits_per_node")), remarks(results, rows[r]),
                    rank_text(&race, rows[r]));
    }
    return table;
}

/* Its name, and how much slower it is than the fastest. */
static void add_loser(struct table *table, const struct race *race, const struct entrant *loser)
{
    STRINGS_ADD(&table->cells, loser != NULL ? case_contender(loser->row->cells) : "",
                loser != NULL
                    ? pool_text("%s×", rounded_text(loser->value / race->entrants[0].value))
                    : "");
}

static const char *leaders_text(const struct strings *leaders)
{
    struct strings named = {0};
    for (size_t width = 0; named.count < leaders->count;) {
        width += strlen(leaders->items[named.count]);
        if (width > LEADERS_WIDTH && named.count > 0 && leaders->count > 2)
            break;
        strings_add(&named, leaders->items[named.count]);
    }
    if (named.count < leaders->count)
        strings_add(&named, pool_text("%zu more", leaders->count - named.count));
    return pool_text("%s%s", leaders->count > 1 ? "tie: " : "", strings_join(&named, " / "));
}

static void add_winner(struct table *table, const struct results *results, const struct row *input)
{
    const struct race race = race_on(results, input);
    struct strings leaders = {0};
    struct strings notes = {0};
    const struct entrant *next = NULL;
    const struct entrant *last = NULL;
    for (size_t i = 0; i < race.count; i++) {
        const struct entrant *const entrant = &race.entrants[i];
        const char *const name = case_contender(entrant->row->cells);
        const uint32_t apart = row_caveats(results, &by_wall_time, entrant->row);
        if (entrant->rank != RANK_BEHIND)
            strings_add(&leaders, name);
        else
            *(next == NULL ? &next : &last) = entrant;
        if (apart != 0)
            strings_add_once(&notes,
                             with_caveats(text_at(entrant->row->cells, "algorithm"), apart));
    }
    if (race.count == 0)
        return;
    if (race.count > 1 && count_at(race.entrants[0].row->cells, "runs") == 1)
        strings_add(&notes, "one run shows no winner");
    STRINGS_ADD(&table->cells, input->title, leaders_text(&leaders),
                seconds_text(race.entrants[0].value));
    add_loser(table, &race, next);
    add_loser(table, &race, last);
    strings_add(&table->cells, strings_join(&notes, "; "));
}

const char *winners_legend(const struct results *results)
{
    return pool_text("By wall time, among the cases whose result was checked. %s",
                     ranking_rule(results, &by_wall_time));
}

struct table winners_table(const struct results *results)
{
    struct table table = table_of(
        NAMES("input", "fastest", ">time", "next", ">slower by", "last", ">slower by", "note"));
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
