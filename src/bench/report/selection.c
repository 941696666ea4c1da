#include "bench/report/selection.h"

#include "bench/report/chart.h"
#include "bench/report/ranking.h"
#include "bench/statistics/expression.h"

static bool passes(const struct filter *filter, const json_t *cells)
{
    const json_t *const cell = json_object_get(cells, filter->column);
    /* An outside tool has no sorter and may have no threads: those filters do not concern it. */
    if (cell == NULL)
        return same_text(filter->column, "sorter") || same_text(filter->column, "threads") ||
               (has_status(cells, "pending") && filter->values.count == 0);
    const double number = number_at(cells, filter->column);
    if (filter->values.count == 0)
        return number >= filter->min && number <= filter->max;
    for (size_t i = 0; json_is_number(cell) && i < filter->values.count; i++)
        if (expression_value(filter->values.items[i], NULL) == number)
            return true;
    return strings_have(&filter->values, value_text(cell)) ||
           (same_text(filter->column, "input") &&
            strings_have(&filter->values, text_at(cells, "family")));
}

static bool is_rival(const struct query *query, const json_t *cells)
{
    return strings_have(&query->against, text_at(cells, "algorithm")) ||
           strings_have(&query->against, text_at(cells, "sorter"));
}

bool query_selects(const struct query *query, const struct row *row)
{
    for (size_t i = 0; i < query->filter_count; i++)
        if (!passes(&query->filters[i], row->cells))
            return false;
    return !is_rival(query, row->cells);
}

static bool differs(const json_t *a, const json_t *b, const char *column)
{
    const json_t *const other = json_object_get(b, column);
    return other != NULL && !json_equal(json_object_get(a, column), other);
}

double rival_value(const struct results *results, const struct query *query, const struct row *row)
{
    double best = NAN;
    for (size_t r = 0; r < query->against.count; r++) {
        double least = NAN;
        int nearest = 3;
        for (size_t i = row->first; i < row->first + row->count; i++) {
            const json_t *const other = results->rows[i].cells;
            const bool by_sorter = same_text(text_at(other, "sorter"), query->against.items[r]);
            if (!by_sorter && !same_text(text_at(other, "algorithm"), query->against.items[r]))
                continue;
            const int distance = differs(row->cells, other, "threads") +
                                 differs(row->cells, other, by_sorter ? "algorithm" : "sorter");
            const double value = has_status(other, "ok") ? expression_value(query->y, other) : NAN;
            if (distance <= nearest)
                least = distance < nearest ? value : fmin(least, value);
            nearest = distance < nearest ? distance : nearest;
        }
        best = fmin(best, least);
    }
    return best;
}

bool repeats_one_thread(const struct results *results, const struct query *query,
                        const struct row *row)
{
    const json_t *const cells = row->cells;
    for (size_t i = row->first; kept_to_one_thread(cells) && i < row->first + row->count; i++) {
        const struct row *const other = &results->rows[i];
        if (number_at(other->cells, "threads") == 1 && has_status(other->cells, "ok") &&
            query_selects(query, other) && !differs(cells, other->cells, "algorithm") &&
            !differs(cells, other->cells, "sorter") && !differs(cells, other->cells, "settings"))
            return true;
    }
    return false;
}

/* Against the rows that the query sets beside this one, or divides it by. */
static uint32_t caveats_of_company(const struct results *results, const struct query *query,
                                   const struct row *row, bool is_timed)
{
    uint32_t caveats = 0;
    for (size_t i = row->first; i < row->first + row->count; i++) {
        const struct row *const other = &results->rows[i];
        const uint32_t apart = (uint32_t)(is_timed && timed_apart(row, other))
                                   << CAVEAT_TIMED_APART |
                               (uint32_t)built_apart(row, other) << CAVEAT_BUILT_APART;
        if (apart != 0 && (is_rival(query, other->cells) ||
                           (began_later(row, other) && query_selects(query, other))))
            caveats |= apart;
    }
    return caveats;
}

static bool is_counted(const char *column)
{
    return strstr(column, "rss") == NULL &&
           (strstr(column, "_bytes") != NULL || strstr(column, "bits_per_node") != NULL);
}

/* A ratio is as doubtful as what it is divided by. */
static bool has_uncounted(const struct results *results, const struct query *query,
                          const struct row *row)
{
    for (const struct row *other = results->rows + row->first;
         other < results->rows + row->first + row->count; other++)
        if ((other == row || is_rival(query, other->cells)) &&
            number_at(other->cells, "uncounted_bytes") > 0)
            return true;
    return false;
}

uint32_t row_caveats(const struct results *results, const struct query *query,
                     const struct row *row)
{
    struct context quiet = context_default();
    struct strings columns = {0};
    expression_names(&quiet, query->y, &columns);
    expression_names(&quiet, query->x != NULL ? query->x : "1", &columns);
    uint32_t caveats = (uint32_t)is_unchecked(row->cells) << CAVEAT_UNCHECKED;
    bool is_timed = false;
    for (size_t i = 0; i < columns.count; i++) {
        const char *const name = columns.items[i];
        is_timed |= column_is_time(name);
        if (json_object_get(row->own, name) != NULL ||
            (is_counted(name) && json_object_size(row->own) > 0))
            caveats |= 1 << CAVEAT_SELF_REPORTED;
        if (is_counted(name) && has_uncounted(results, query, row))
            caveats |= 1 << CAVEAT_UNCOUNTED;
    }
    return caveats | caveats_of_company(results, query, row, is_timed);
}

void explain_rivals(const struct results *results, const struct query *query,
                    struct strings *sentences)
{
    for (size_t i = 0; i < results->row_count; i++) {
        const json_t *const cells = results->rows[i].cells;
        if (strings_have(&query->against, text_at(cells, "algorithm")) && is_unchecked(cells))
            strings_add_once(sentences, pool_text("The result of %s is not checked.",
                                                  text_at(cells, "algorithm")));
    }
}
