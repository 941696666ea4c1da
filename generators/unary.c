#include "common/parameters.h"
#include "common/shapes.h"

static const struct parameter parameters[] = {LENGTH_PARAMETER};

static bool generate(struct context *ctx, const struct parameter_values *arguments,
                     struct graph *graph)
{
    return allocate_path(ctx, arguments->numbers[0], graph) && name_labels(ctx, 1, graph);
}

const struct generator unary_generator = {
    .name = "unary",
    .summary = "the path of one symbol repeated: every LCP value up to n - 1",
    .parameters = parameters,
    .parameter_count = COUNT_OF(parameters),
    .generate = generate,
};
