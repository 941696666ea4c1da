#include "cli/write_graph.h"

#include "cli/progress.h"
#include "pipeline/pipeline.h"

bool write_graph(struct context *ctx, const char *path, const struct format *format,
                 const struct dataset *dataset)
{
    if (dataset->is_forest || !format->needs_forest) {
        yield_terminal(path);
        return write_dataset(ctx, path, format, dataset);
    }
    struct reduction reduction;
    struct stats stats = {0};
    const bool ok = reduce_dataset(ctx, dataset, sorter_at(0), false, &reduction, &stats) &&
                    write_dataset(ctx, path, format,
                                  &(struct dataset){.is_forest = true, .forest = reduction.forest});
    reduction_free(ctx, &reduction);
    return ok;
}
