#include "cli/input_flags.h"

#include "base/text.h"
#include "base/threads.h"
#include "cli/progress.h"

#include <stdlib.h>

static bool is_set(const char *variable)
{
    const char *const value = getenv(variable);
    return value != NULL && *value != '\0' && strcmp(value, "0") != 0;
}

bool prepare_context(struct context *ctx, const char *threads)
{
    uint64_t count = default_threads();
    if (!parse_in_range(ctx, "--threads", threads, 1, MAX_THREADS, &count))
        return false;
    ctx->threads = (uint32_t)count;
    ctx->vector = ctx->vector && !is_set("GLCP_SCALAR");
    ctx->wide = is_set("GLCP_WIDE");
    show_progress(ctx);
    return true;
}

struct read_options options_from_flags(const struct arguments *arguments)
{
    struct read_options options = {0};
    for (size_t i = 0; read_option_at(i) != NULL; i++)
        *option_in(&options, read_option_at(i)) = arguments->flags[i];
    return options;
}

bool read_input(struct context *ctx, const struct arguments *arguments, bool keep_names,
                const struct sorter *sorter, struct dataset *dataset)
{
    struct read_options options = options_from_flags(arguments);
    options.folds = sorter != NULL && sorter->form != TAKES_SPELLED_OUT;
    options.computes = sorter != NULL;
    options.keep_names = keep_names;
    return prepare_context(ctx, arguments->flags[FLAG_THREADS]) &&
           read_dataset(ctx, arguments->operands[0], &options, dataset);
}
