#include "bench/report/warnings.h"

#include "bench/config/plan.h"
#include "bench/report/ranking.h"
#include "bench/run/machine.h"
#include "bench/text/messages.h"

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
    json_t *const builds = json_object();
    for (size_t i = 0; i < results->row_count; i++) {
        const json_t *const cells = results->rows[i].cells;
        if (*text_at(cells, "build") != '\0')
            put_text(object_in(builds, text_at(cells, "build")), text_at(cells, "algorithm"), "");
    }
    struct strings parts = keys_of(builds);
    for (size_t i = 0; i < parts.count; i++) {
        const struct strings names = keys_of(json_object_get(builds, parts.items[i]));
        parts.items[i] = pool_text("%s has rows of %s", parts.items[i], strings_join(&names, ", "));
    }
    if (json_object_size(results->binaries) > 1)
        strings_add(&results->warnings,
                    pool_text("the results come from %zu different glcp binaries: %s",
                              json_object_size(results->binaries), strings_join(&parts, "; ")));
}

static void warn_of_doubtful_rows(struct results *results)
{
    for (size_t i = 0; i < results->row_count; i++) {
        const json_t *const cells = results->rows[i].cells;
        const uint32_t cores =
            count_at(json_object_get(results->rows[i].session, "machine"), "usable_cores");
        if (cores > 0 && count_at(cells, "threads") > cores)
            strings_add_once(&results->warnings,
                             pool_text("the rows with %u threads ran on %u core%s",
                                       count_at(cells, "threads"), cores, plural(cores)));
        if (number_at(cells, "uncounted_bytes") > 0)
            strings_add_once(&results->warnings,
                             pool_text("%s holds memory that is not counted, so its bytes and bits "
                                       "per node are too low; see uncounted_bytes",
                                       case_contender(cells)));
    }
}

/* Each algorithm or command once, with the first input that it concerns. */
static void warn_of_rows_apart(struct results *results)
{
    struct strings told = {0};
    for (size_t i = 0; i < results->row_count; i++) {
        const json_t *const cells = results->rows[i].cells;
        const char *const how = strings_have(&told, text_at(cells, "algorithm"))
                                    ? NULL
                                    : apartness(results, &results->rows[i]);
        if (how == NULL)
            continue;
        strings_add(&told, text_at(cells, "algorithm"));
        strings_add(&results->warnings,
                    pool_text("%s on %s was %s; --fresh measures all in the same rounds",
                              case_contender(cells), text_at(cells, "input"), how));
    }
}

void add_warnings(struct results *results)
{
    warn_of_mixtures(results);
    warn_of_doubtful_rows(results);
    warn_of_rows_apart(results);
}
