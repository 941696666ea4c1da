#include "bench/track/comparison.h"

#include "bench/run/samples.h"
#include "index/match_stats.h"

#include <math.h>

size_t add_compared_case(struct comparison *comparison, const json_t *fields)
{
    size_t count = comparison->count;
    *PUSH(comparison->timings, count) = (struct timing){0};
    *PUSH(comparison->cases, comparison->count) = (struct compared_case){.fields = fields};
    return count - 1;
}

void compare_figure(struct compared_case *compared, const char *name, const json_t *base,
                    const json_t *head, double tolerance)
{
    const double before = number_at(base, name);
    const double after = number_at(head, name);
    if (!isnan(before) && !isnan(after))
        *PUSH(compared->figures, compared->figure_count) =
            (struct exact_figure){name,
                                  NULL,
                                  {before, after},
                                  after > before * (1 + tolerance),
                                  after * (1 + tolerance) < before};
}

static const char *failure_text(const char *side, const json_t *outcome)
{
    return pool_text("%s %s: %s", side, text_at(outcome, "status"), text_at(outcome, "note"));
}

bool compare_outcomes(struct comparison *comparison, size_t index, const json_t *base,
                      const json_t *head)
{
    struct compared_case *const compared = &comparison->cases[index];
    compared->head = head;
    const bool base_ok = has_status(base, "ok");
    const bool head_ok = has_status(head, "ok");
    const bool differ =
        base_ok && head_ok
            ? !same_text(text_at(base, "checksum"), text_at(head, "checksum"))
            : (base_ok && has_status(head, "wrong")) || (head_ok && has_status(base, "wrong"));
    compared->faulty =
        differ || is_finding(head) || (base_ok && !head_ok && !has_status(head, "skipped"));
    compared->compared = compared->faulty || (base_ok && head_ok);
    if (differ)
        compared->note = pool_text("results differ%s", !head_ok   ? ": the head's is wrong"
                                                       : !base_ok ? ": the base's is wrong"
                                                                  : "");
    else if (!head_ok || !base_ok)
        compared->note = !head_ok ? failure_text("head", head) : failure_text("base", base);
    if (compared->note != NULL)
        return false;
    for (size_t i = 0; match_figure_at(i) != NULL; i++) {
        const enum figure_kind kind = match_figure_at(i)->kind;
        if (kind == FIGURE_COUNTER || kind == FIGURE_BYTES)
            compare_figure(compared, match_figure_at(i)->name, base, head,
                           kind == FIGURE_COUNTER ? comparison->tolerances.counters
                                                  : comparison->tolerances.bytes);
    }
    return true;
}

static void add_measure(struct timing *timing, const char *column, const char *title,
                        double threshold)
{
    *PUSH(timing->measures, timing->count) = (struct measure){
        .column = column, .title = title, .threshold = threshold, .pace = PACE_NOISY};
}

static bool is_long_phase(const json_t *figures, const char *column)
{
    return number_at(figures, column) >= fmax(0.005, 0.1 * number_at(figures, "wall_s"));
}

double memory_threshold(const json_t *base, double threshold)
{
    return fmax(threshold, (2 << 20) / number_at(base, "peak_rss_bytes"));
}

struct timing choose_measures(const json_t *base, const json_t *head, double threshold, bool memory)
{
    struct timing timing = {0};
    add_measure(&timing, "wall_s", "the whole run", threshold);
    for (size_t i = 0; i < PHASES; i++) {
        const char *const column = pool_text("%s_s", phase_names[i].key);
        if (number_at(base, column) > 0 && number_at(head, column) > 0 &&
            (is_long_phase(base, column) || is_long_phase(head, column)))
            add_measure(&timing, column, phase_names[i].title, threshold);
    }
    if (memory)
        add_measure(&timing, "peak_rss_bytes", "peak memory", memory_threshold(base, threshold));
    return timing;
}

void add_mean(struct timing *timing)
{
    timing->mean = (struct measure){.column = "wall_s",
                                    .title = "the mean",
                                    .threshold = timing->measures[0].threshold,
                                    .pace = PACE_NOISY};
}

void add_use_of_threads(struct timing *timing)
{
    add_measure(timing, THREADS_COLUMN, "the use of threads", (ENOUGH_CPUS - 1) / 2);
}

double wall_per_cpu(double wall_s, double cpu_s)
{
    return fmin(fmax(wall_s / cpu_s, 1 / ENOUGH_CPUS), 1);
}

bool is_regression(const struct comparison *comparison, size_t index)
{
    const struct compared_case *const compared = &comparison->cases[index];
    for (size_t i = 0; i < compared->figure_count; i++)
        if (compared->figures[i].grew)
            return true;
    return compared->faulty || has_pace(&comparison->timings[index], PACE_SLOWER);
}
