#include "bench/report/ranking.h"

#include "bench/config/columns.h"
#include "bench/config/plan.h"
#include "bench/statistics/expression.h"
#include "bench/statistics/ratio.h"

#include <stdlib.h>

static struct strings names_in(const char *expression)
{
    struct context quiet = context_default();
    struct strings names = {0};
    expression_names(&quiet, expression, &names);
    return names;
}

bool uses_times(const char *expression)
{
    const struct strings names = names_in(expression);
    for (size_t i = 0; i < names.count; i++)
        if (column_is_time(names.items[i]))
            return true;
    return false;
}

static bool uses_resident_memory(const char *expression)
{
    const struct strings names = names_in(expression);
    return strings_have(&names, "peak_rss_bytes") || strings_have(&names, "rss_bits_per_node");
}

/* The entrant's value in each timed run. The least and the greatest time vary as the times do. */
static struct sample values_by_run(const struct query *query, const struct entrant *entrant)
{
    const struct row *const row = entrant->row;
    const struct strings names = names_in(query->y);
    const double typical = expression_value(query->y, row->cells);
    json_t *const cells = json_copy(row->cells);
    struct sample values = {0};
    for (size_t run = 0; run < json_array_size(row->times); run++) {
        for (size_t i = 0; i < names.count; i++) {
            const char *const name = names.items[i];
            const bool is_extreme = same_text(name, "wall_min_s") || same_text(name, "wall_max_s");
            if (column_is_time(name)) {
                json_object_del(cells, name);
                put_number(cells, name, row_time(row, run, is_extreme ? "wall_s" : name));
            }
        }
        const double share = expression_value(query->y, cells) / typical;
        if (typical == 0 || isfinite(share))
            sample_add(&values, typical == 0    ? 0
                                : query->invert ? entrant->value / share
                                                : entrant->value * share);
    }
    return values;
}

static bool is_shown_less(const struct results *results, const struct query *query,
                          const struct entrant *less, const struct entrant *more)
{
    const double threshold = results->tolerances.time;
    if (uses_times(query->y)) {
        if (!(more->value > less->value * (1 + threshold)))
            return false;
        struct pool_block *const mark = pool_mark();
        const struct sample base = values_by_run(query, less);
        const struct sample head = values_by_run(query, more);
        const double risk =
            (1 - results->tolerances.confidence) / fmax((double)results->contests, 1);
        const enum pace pace = judge_ratio(unpaired_ratio(&base, &head, risk), threshold);
        pool_release(mark);
        return pace == PACE_SLOWER;
    }
    /* A row has its resident memory once, so that is held to a wide bound instead. */
    const double margin =
        uses_resident_memory(query->y)
            ? fmax(2 * threshold, (2 << 20) / number_at(less->row->cells, "peak_rss_bytes"))
            : 0;
    return more->value > less->value + margin * fabs(less->value);
}

static int by_value(const void *a, const void *b)
{
    const struct entrant *const x = a;
    const struct entrant *const y = b;
    return x->value != y->value ? (x->value > y->value) - (x->value < y->value)
                                : (x->row > y->row) - (x->row < y->row);
}

static int by_falling_value(const void *x, const void *y)
{
    return by_value(y, x);
}

void rank_entrants(const struct results *results, const struct query *query,
                   struct entrant *entrants, size_t count)
{
    if (count == 0 || query->kind == BEST_NONE)
        return;
    const bool least = query->kind == BEST_LEAST;
    qsort(entrants, count, sizeof *entrants, least ? by_value : by_falling_value);
    entrants[0].rank = RANK_FIRST;
    for (size_t i = 1; i < count; i++)
        if (!is_shown_less(results, query, &entrants[least ? 0 : i], &entrants[least ? i : 0]))
            entrants[0].rank = entrants[i].rank = RANK_TIED;
}

const char *ranking_rule(const struct results *results, const struct query *query)
{
    const struct tolerances *const tolerances = &results->tolerances;
    if (uses_times(query->y))
        return pool_text("It is a tie unless the runs show a lead of more than %g%% over every "
                         "other, with %g%% confidence for all inputs together.",
                         100 * tolerances->time, 100 * tolerances->confidence);
    return uses_resident_memory(query->y)
               ? pool_text("It is a tie unless the lead is more than %g%% and 2 MiB.",
                           200 * tolerances->time)
               : "Equal figures are a tie.";
}

/* A run that was stopped in mid-round and resumed leaves the two one timed run out of step. */
bool timed_apart(const struct row *a, const struct row *b)
{
    const double runs[] = {(double)json_array_size(a->times), (double)json_array_size(b->times)};
    json_t *const sittings = (json_t *)a->sittings;
    double shared = 0;
    for (void *at = json_object_iter(sittings); at != NULL;
         at = json_object_iter_next(sittings, at))
        shared += fmin(count_at(sittings, json_object_iter_key(at)),
                       count_at(b->sittings, json_object_iter_key(at)));
    return runs[0] > 0 && runs[1] > 0 && shared < fmax(fmax(runs[0], runs[1]) - 1, 1);
}

static const char *binary_of(const struct row *row)
{
    return has_status(row->cells, "ok") && *text_at(row->cells, "sorter") != '\0'
               ? text_at(json_object_get(row->session, "binary"), "digest")
               : NULL;
}

bool built_apart(const struct row *a, const struct row *b)
{
    return a->session != b->session && binary_of(a) != NULL && binary_of(b) != NULL &&
           !same_text(binary_of(a), binary_of(b));
}

bool began_later(const struct row *row, const struct row *other)
{
    const int order = strcmp(row->began, other->began);
    return order != 0 ? order > 0 : row > other;
}

static const char *circumstances(const struct row *row)
{
    const double load = number_at(row->cells, "machine_load");
    return pool_text("%s%s", text_at(row->cells, "measured_at"),
                     isnan(load) ? "" : pool_text(" at load %.2f", load));
}

const char *apartness(const struct results *results, const struct row *row)
{
    for (size_t i = row->first; i < row->first + row->count; i++) {
        const struct row *const other = &results->rows[i];
        if (!began_later(row, other) || !(timed_apart(row, other) || built_apart(row, other)))
            continue;
        return pool_text("measured apart from %s%s: %s, against %s", case_contender(other->cells),
                         built_apart(row, other) ? ", by another build" : "", circumstances(row),
                         circumstances(other));
    }
    return NULL;
}
