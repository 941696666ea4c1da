#include "index/match_stats.h"

#include "succinct/bits.h"

// clang-format off
#define FIELD(name, kind) {#name, kind, offsetof(struct match_stats, name)}
#define COUNTER(name) {#name, FIGURE_COUNTER, offsetof(struct match_stats, counters.name)}
static const struct figure figures[] = {
    FIELD(matcher, FIGURE_NAME),
    FIELD(unfold, FIGURE_SIZE),
    FIELD(unfolded_nodes, FIGURE_SIZE),
    FIELD(crossings, FIGURE_SIZE),
    FIELD(stored_bytes, FIGURE_BYTES),
    FIELD(queries, FIGURE_SIZE),
    FIELD(symbols, FIGURE_SIZE),
    FIELD(matches, FIGURE_SIZE),
    FIELD(match_threads, FIGURE_SIZE),
    FIELD(build_s, FIGURE_SECONDS),
    EACH_MATCH_PHASE(WALL_TIME)
    EACH_MATCH_PHASE(CPU_TIME)
    COUNTER(match_steps),
    COUNTER(widenings),
    COUNTER(edges_tried),
    COUNTER(crossings_met),
    COUNTER(walkers),
    COUNTER(peak_walkers),
};
// clang-format on

const struct figure *match_figure_at(size_t index)
{
    size_t shared = 0;
    while (figure_at(shared) != NULL)
        shared++;
    if (index < shared)
        return figure_at(index);
    return index - shared < COUNT_OF(figures) ? &figures[index - shared] : NULL;
}

void add_match_stats(struct match_stats *sum, const struct match_stats *part)
{
    sum->pipeline.checksum += part->pipeline.checksum;
    sum->pipeline.uncounted_bytes += part->pipeline.uncounted_bytes;
    sum->queries += part->queries;
    sum->symbols += part->symbols;
    sum->matches += part->matches;
    sum->counters.match_steps += part->counters.match_steps;
    sum->counters.widenings += part->counters.widenings;
    sum->counters.edges_tried += part->counters.edges_tried;
    sum->counters.crossings_met += part->counters.crossings_met;
    sum->counters.walkers += part->counters.walkers;
    sum->counters.peak_walkers = max_u64(sum->counters.peak_walkers, part->counters.peak_walkers);
}
