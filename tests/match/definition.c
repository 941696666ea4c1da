#include "definition.h"

/* Leaves in `at` the nodes where a path ends that spells as much of the text as any does. */
static uint32_t follow(const struct truth *truth, const char *text, bool *at)
{
    bool *const next = malloc(truth->nodes);
    require(next != NULL);
    memset(at, true, truth->nodes);
    uint32_t length = 0;
    for (bool goes_on = true; goes_on && text[length] != '\0'; length += goes_on) {
        goes_on = false;
        memset(next, false, truth->nodes);
        for (uint32_t e = 0; e < truth->edges.count; e++)
            if (at[truth->edges.from[e]] && truth->edges.label[e] == (uint32_t)(text[length] - 'A'))
                goes_on = next[truth->edges.to[e]] = true;
        if (goes_on)
            memcpy(at, next, truth->nodes);
    }
    free(next);
    return length;
}

char *defined_matches(const struct truth *truth, const char *query, struct match_options options,
                      uint32_t cap)
{
    const uint32_t length = (uint32_t)strlen(query);
    uint32_t *const statistics = calloc(length + 1, sizeof *statistics);
    bool *const at = malloc(truth->nodes);
    char *text = NULL;
    size_t size = 0;
    FILE *const out = open_memstream(&text, &size);
    require(statistics != NULL && at != NULL && out != NULL);
    for (uint32_t start = 0, covered = 0; start < length && covered < length; start++) {
        const uint32_t end = start + follow(truth, query + start, at);
        if (end <= covered || end == start)
            continue;
        for (uint32_t i = max_u32(start, covered); i < end; i++)
            statistics[i] = i + 1 - start;
        covered = end;
        if (end - start < options.min_length)
            continue;
        uint32_t count = 0;
        for (uint32_t v = 0; v < truth->nodes; v++)
            count += at[v];
        fprintf(out, "%u %u %u", start, end, count);
        for (uint32_t v = 0, listed = 0; v < truth->nodes; v++)
            if (at[v] && listed++ < options.most_places)
                fprintf(out, " %u", v);
        fputc(';', out);
    }
    for (uint32_t i = 0; i < length; i++)
        fprintf(out, " %u", min_u32(statistics[i], cap));
    fclose(out);
    free(statistics);
    free(at);
    return text;
}

void found_matches(struct context *ctx, const struct engine *engine, char *const *queries,
                   uint32_t count, struct match_options options, char **found)
{
    struct batch matches = {0};
    struct batch statistics = {0};
    for (uint32_t q = 0; q < count; q++)
        assert_ok(ctx, batch_add(ctx, engine->index, span_of(queries[q]), &matches) &&
                           batch_add(ctx, engine->index, span_of(queries[q]), &statistics));
    assert_ok(ctx, batch_match(ctx, engine, options, &matches) &&
                       batch_match(ctx, engine, STATISTICS_OPTIONS, &statistics));
    size_t i = 0;
    size_t next = 0;
    for (uint32_t q = 0; q < count; q++) {
        size_t size = 0;
        FILE *const out = open_memstream(&found[q], &size);
        require(out != NULL);
        for (; i < matches.found.count && matches.found.items[i].query == q; i++) {
            const struct match match = matches.found.items[i];
            fprintf(out, "%u %u %u", match.start, match.end, match.count);
            for (uint32_t k = 0; k < match.places; k++)
                fprintf(out, " %u", matches.found.places[match.first_place + k]);
            fputc(';', out);
        }
        for (uint32_t k = 0; k < query_at(&statistics, q).length; k++)
            fprintf(out, " %u", statistic_at(engine->index, &statistics, q, k, &next));
        fclose(out);
    }
    assert_int_equal(i, matches.found.count);
    batch_free(ctx, &matches);
    batch_free(ctx, &statistics);
}
