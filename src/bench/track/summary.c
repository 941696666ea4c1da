#include "bench/track/summary.h"

#include "bench/text/messages.h"

#include <math.h>

bool is_undecided(const struct comparison *comparison, size_t index)
{
    return !is_regression(comparison, index) && has_pace(&comparison->timings[index], PACE_NOISY);
}

struct tally tally_of(const struct comparison *comparison)
{
    struct tally tally = {
        .mean = overall_mean(comparison->timings, comparison->count, &comparison->tolerances)};
    tally.regressions = tally.mean.pace == PACE_SLOWER;
    for (size_t i = 0; i < comparison->count; i++) {
        tally.compared += comparison->cases[i].compared;
        tally.regressions += is_regression(comparison, i);
        tally.undecided += is_undecided(comparison, i);
    }
    return tally;
}

double ruled_out(const struct timing *timing)
{
    double most = NAN;
    for (size_t i = 0; i < timing->count; i++)
        if (!is_memory(&timing->measures[i]) && !is_threads(&timing->measures[i]))
            most = fmax(most, fmax(timing->measures[i].ratio.high - 1, 0));
    return most;
}

bool lacks_threads_gain(const struct timing *timing)
{
    return timing->base_cpu_s < (1 + ENOUGH_CPUS) / 2 * timing->base_wall_s &&
           !has_pace(timing, PACE_SLOWER);
}

/* The phases that are slower or have more instructions, memory and threads. The whole run is named
 * only in a case where none of them is, and its mean where neither is. */
static struct strings culprits(const struct comparison *comparison, size_t index)
{
    const struct compared_case *const compared = &comparison->cases[index];
    const struct timing *const timing = &comparison->timings[index];
    struct strings titles = {0};
    for (size_t i = 0; i < compared->figure_count; i++)
        if (compared->figures[i].grew && compared->figures[i].phase != NULL)
            strings_add_once(&titles, compared->figures[i].phase);
    for (size_t i = 1; i < timing->count; i++)
        if (timing->measures[i].pace == PACE_SLOWER)
            strings_add_once(&titles, timing->measures[i].title);
    if (titles.count == 0 && has_pace(timing, PACE_SLOWER))
        strings_add(
            &titles,
            (timing->measures[0].pace == PACE_SLOWER ? timing->measures : &timing->mean)->title);
    return titles;
}

static const char *culprits_text(const struct comparison *comparison)
{
    json_t *const counts = json_object();
    for (size_t i = 0; i < comparison->count; i++) {
        const struct strings titles = culprits(comparison, i);
        for (size_t k = 0; k < titles.count; k++)
            put_number(counts, titles.items[k], count_at(counts, titles.items[k]) + 1);
    }
    struct strings parts = keys_of(counts);
    for (size_t i = 0; i < parts.count; i++)
        parts.items[i] = pool_text("%s in %u", parts.items[i], count_at(counts, parts.items[i]));
    return parts.count > 0 ? pool_text(" (%s)", strings_join(&parts, ", ")) : "";
}

static const char *percent_above(double share)
{
    return pool_text("above %g%%", ceil(1000 * fmax(share, 0) - 1e-9) / 10);
}

/* Of the timed cases without a regression. */
struct clearance {
    size_t timed;
    size_t typical, means;          /* the cases that are cleared of each */
    double most_typical, most_mean; /* the least share ruled out: in all, and in those cleared */
    const char *all;
};

static struct clearance clearance_of(const struct comparison *comparison)
{
    struct clearance clear = {.all = "all"};
    for (size_t i = 0; i < comparison->count; i++) {
        const struct timing *const timing = &comparison->timings[i];
        if (is_regression(comparison, i))
            clear.all = "all the others";
        if (timing->count == 0 || is_regression(comparison, i))
            continue;
        clear.timed++;
        clear.typical += ruled_out(timing) <= comparison->tolerances.time;
        clear.most_typical = fmax(clear.most_typical, ruled_out(timing));
        if (has_mean(timing) && timing->mean.pace == PACE_NO_SLOWER) {
            clear.means++;
            clear.most_mean = fmax(clear.most_mean, timing->mean.ratio.high - 1);
        }
    }
    return clear;
}

static const char *typical_text(const struct clearance *clear, double threshold)
{
    struct strings parts = {0};
    if (clear->typical > 0 && clear->typical < clear->timed)
        strings_add(&parts, pool_text("%s in %zu case%s", percent_above(threshold), clear->typical,
                                      plural(clear->typical)));
    if (!isinf(clear->most_typical))
        strings_add(&parts, pool_text("%s in %s", percent_above(clear->most_typical), clear->all));
    return strings_join(&parts, ", and ");
}

static const char *means_text(const struct clearance *clear, const struct measure *overall)
{
    struct strings parts = {0};
    if (clear->timed > 1 && overall->pace == PACE_NO_SLOWER)
        strings_add(&parts, pool_text("%s over %s together", percent_above(overall->ratio.high - 1),
                                      clear->all));
    if (clear->means > 0)
        strings_add(&parts,
                    pool_text("%s in %s", percent_above(clear->most_mean),
                              clear->means == clear->timed
                                  ? "each"
                                  : pool_text("%zu case%s", clear->means, plural(clear->means))));
    return strings_join(&parts, ", and ");
}

static const char *ruled_out_text(const struct comparison *comparison, const struct tally *tally)
{
    const struct clearance clear = clearance_of(comparison);
    if (clear.timed == 0)
        return "";
    const char *const typical = typical_text(&clear, comparison->tolerances.time);
    const char *const means = means_text(&clear, &tally->mean);
    if (*typical == '\0' && *means == '\0')
        return tally->mean.pace == PACE_SLOWER ? "" : " No slowdown is ruled out.";
    return pool_text(
        "%s%s",
        *typical != '\0' ? pool_text(" Ruled out for the typical run: a slowdown %s.", typical)
                         : "",
        *means != '\0'
            ? pool_text(
                  " Ruled out for the mean, with stalls that compute or sleep: a slowdown %s.",
                  means)
            : " Stalls in a few of the runs are not ruled out.");
}

static const char *threads_text(const struct comparison *comparison)
{
    size_t count = 0;
    for (size_t i = 0; i < comparison->count; i++)
        count += lacks_threads_gain(&comparison->timings[i]);
    return count == 0
               ? ""
               : pool_text(" The threads' gain is not judged in %zu case%s.", count, plural(count));
}

const char *summary_of(const struct comparison *comparison)
{
    const struct tally tally = tally_of(comparison);
    const bool slower_on_average = tally.mean.pace == PACE_SLOWER;
    const size_t failed = tally.regressions - slower_on_average;
    const char *const cases = pool_text("%zu case%s", tally.compared, plural(tally.compared));
    struct strings parts = {0};
    if (failed > 0)
        strings_add(&parts, pool_text("Regression in %zu of %s%s", failed, cases,
                                      culprits_text(comparison)));
    if (slower_on_average)
        strings_add(&parts, pool_text("%s together: %.3f (at least %.3f)",
                                      failed > 0 ? "the mean is slower over the others"
                                                 : pool_text("Regression in the mean of %s", cases),
                                      tally.mean.ratio.value, tally.mean.ratio.low));
    if (tally.regressions == 0)
        strings_add(&parts, tally.undecided > 0
                                ? pool_text("Undecided in %zu of %s", tally.undecided, cases)
                                : pool_text("No regression in %s", cases));
    else if (tally.undecided > 0)
        strings_add(&parts,
                    pool_text("%zu %s", tally.undecided,
                              slower_on_average ? "left undecided" : "too noisy to tell on time"));
    if (tally.compared < comparison->count)
        strings_add(&parts, pool_text("%zu not compared", comparison->count - tally.compared));
    return pool_text("%s.%s%s", strings_join(&parts, "; "), ruled_out_text(comparison, &tally),
                     threads_text(comparison));
}
