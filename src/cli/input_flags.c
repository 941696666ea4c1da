#include "cli/input_flags.h"

#include "base/text.h"
#include "base/threads.h"
#include "cli/progress.h"

#include <stdlib.h>

bool prepare_context(struct context *ctx, const char *threads)
{
    uint64_t count = default_threads();
    if (!parse_in_range(ctx, "--threads", threads, 1, MAX_THREADS, &count))
        return false;
    ctx->threads = (uint32_t)count;
    const char *const scalar = getenv("GLCP_SCALAR");
    if (scalar != NULL && *scalar != '\0' && strcmp(scalar, "0") != 0)
        ctx->vector = false;
    show_progress(ctx);
    return true;
}

bool read_input(struct context *ctx, const struct arguments *arguments, bool keep_names,
                const struct sorter *sorter, struct dataset *dataset)
{
    const struct read_options options = {.from = arguments->flags[FLAG_FROM],
                                         .labels = arguments->flags[FLAG_LABELS],
                                         .encoding = arguments->flags[FLAG_ENCODING],
                                         .columns = arguments->flags[FLAG_COLUMNS],
                                         .skip_lines = arguments->flags[FLAG_SKIP_LINES],
                                         .folds =
                                             sorter != NULL && sorter->form != TAKES_SPELLED_OUT,
                                         .keep_names = keep_names};
    return prepare_context(ctx, arguments->flags[FLAG_THREADS]) &&
           read_dataset(ctx, arguments->operands[0], &options, dataset);
}
