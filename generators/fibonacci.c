#include "common/parameters.h"
#include "common/shapes.h"

static const struct parameter parameters[] = {LENGTH_PARAMETER};

/* The word 1 2 1 1 2 1 2 1 ...: each prefix of Fibonacci length goes on with the one before it. The
 * path spells it backwards, like any text. */
static bool generate(struct context *ctx, const struct parameter_values *arguments,
                     struct graph *graph)
{
    if (!allocate_path(ctx, arguments->numbers[0], graph))
        return false;
    const uint32_t last = graph->edges - 1;
    for (uint32_t i = 1, length = 1, longer = 2; i <= last; i++) {
        if (i == longer) {
            longer += length;
            length = i;
        }
        graph->label[last - i] = i == 1 ? 1 : graph->label[last - (i - length)];
    }
    return name_labels(ctx, 2, graph);
}

const struct generator fibonacci_generator = {
    .name = "fibonacci",
    .summary = "the path of a prefix of the Fibonacci word: deep LCPs",
    .parameters = parameters,
    .parameter_count = COUNT_OF(parameters),
    .generate = generate,
};
