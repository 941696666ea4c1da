#include "cli/index_input.h"

#include "base/text.h"
#include "formats/reading.h"
#include "index/index_file.h"

/* An option that would have changed the index must not pass for one that did. */
static bool take_index(void *user, struct reading *reading)
{
    struct match_index *const index = user;
    struct read_options options = *reading->options;
    if (!index_load(&reading->input, index))
        return false;
    options.encoding = options.comments = options.classic = NULL;
    if (index->origin.has_reverse || index->origin.is_segments)
        options.both_strands = NULL;
    for (size_t i = 0; read_option_at(i) != NULL; i++)
        if (*option_in(&options, read_option_at(i)) != NULL)
            return fail(reading->ctx, GLCP_ERROR_ARGUMENT,
                        "%s is an index already; give %s to `glcp index` when it is built",
                        reading->input.name, read_option_at(i)->flag);
    return true;
}

bool obtain_index(struct context *ctx, const struct arguments *arguments, bool is_graph_enough,
                  struct match_index *index, struct match_stats *stats)
{
    struct read_options reading = options_from_flags(arguments);
    reading.folds = reading.computes = reading.keep_names = true;
    reading.take_index = take_index;
    reading.user = index;
    uint64_t depth = CHOSEN_DEPTH;
    struct dataset dataset = {0};
    struct stopwatch watch = stopwatch_start(&stats->pipeline.times);
    bool ok =
        parse_in_range(ctx, "--unfold", arguments->flags[FLAG_UNFOLD], 0, MOST_DEPTH, &depth) &&
        read_dataset(ctx, arguments->operands[0], &reading, &dataset);
    lap(&watch, PHASE_READ);
    if (ok && dataset_nodes(&dataset) > 0) {
        const struct index_options options = {(uint32_t)depth, UNFOLDING_SLACK,
                                              .is_graph_enough = is_graph_enough};
        ok = index_build(ctx, &dataset, options, index, stats);
        if (!ok && ctx->status != GLCP_ERROR_MEMORY)
            locate_error(ctx, "%s", arguments->operands[0]);
    } else if (ok && depth != CHOSEN_DEPTH && depth != index->depth) {
        give_warning(ctx, "--unfold changes nothing in an index that is built already");
    }
    dataset_free(ctx, &dataset);
    if (ok)
        index_describe(index, stats);
    return ok;
}

bool append_match_stats(struct context *ctx, const struct arguments *arguments,
                        struct match_stats *stats)
{
    stats->pipeline.threads = ctx->threads;
    stats->pipeline.peak_bytes = (uint64_t)ctx->peak_bytes;
    return arguments->flags[FLAG_STATS] == NULL ||
           stats_append(ctx, arguments->flags[FLAG_STATS], match_figure_at, stats);
}
