#include "bench/track/comparison.h"

#include "bench/run/samples.h"
#include "pipeline/stats.h"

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
    for (size_t i = 0; figure_at(i) != NULL; i++) {
        const enum figure_kind kind = figure_at(i)->kind;
        if (kind == FIGURE_COUNTER || kind == FIGURE_BYTES)
            compare_figure(compared, figure_at(i)->name, base, head,
                           kind == FIGURE_COUNTER ? comparison->tolerances.counters
                                                  : comparison->tolerances.bytes);
    }
    return true;
}

bool is_regression(const struct comparison *comparison, size_t index)
{
    const struct compared_case *const compared = &comparison->cases[index];
    const struct timing *const timing = &comparison->timings[index];
    for (size_t i = 0; i < compared->figure_count; i++)
        if (compared->figures[i].grew)
            return true;
    return compared->faulty || (timing->wanted && timing->pace == PACE_SLOWER);
}
