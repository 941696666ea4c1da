/* Building, storing and naming an index. */
#include "index/index_file.h"
#include "library/opaque_types.h"

#include <stdio.h>

static void free_index(struct context *ctx, glcp_index *index)
{
    if (index == NULL)
        return;
    engine_close(ctx, &index->engine);
    index_free(ctx, &index->index);
    release(ctx, index);
}

/* Ends a call that makes an index: hands it over if it went well, and frees it if not. */
static glcp_status hand_index_over(glcp_context *context, glcp_index *made, glcp_index **index)
{
    struct context *const ctx = &context->call;
    if (made != NULL && ctx->status == GLCP_OK &&
        engine_open(ctx, &made->index, context->matcher, &made->engine)) {
        index_describe(&made->index, &context->stats);
        context->stats.matcher = context->matcher->name;
        context->stats.pipeline.peak_bytes = (uint64_t)ctx->peak_bytes;
        *index = made;
    } else {
        free_index(ctx, made);
    }
    return ctx->status;
}

static bool begin_index(glcp_context *context, const void *source, glcp_index **index)
{
    if (index != NULL)
        *index = NULL;
    if (!begin_call(context, source != NULL && index != NULL))
        return false;
    context->stats = no_match_stats();
    return true;
}

glcp_status glcp_index_build(glcp_context *context, const glcp_graph *graph, glcp_index **index)
{
    if (!begin_index(context, graph, index))
        return call_status(context);
    const struct index_options options = {(uint32_t)context->unfold, UNFOLDING_SLACK,
                                          .keeps_dataset = true};
    struct dataset borrowed = graph->dataset;
    glcp_index *made;
    if (ALLOCATE(&context->call, made, 1))
        index_build(&context->call, &borrowed, options, &made->index, &context->stats);
    return hand_index_over(context, made, index);
}

glcp_status glcp_index_read(glcp_context *context, const char *path, glcp_index **index)
{
    if (!begin_index(context, path, index))
        return call_status(context);
    struct input input = {0};
    glcp_index *made;
    if (ALLOCATE(&context->call, made, 1) && input_open(&context->call, path, &input))
        index_load(&input, &made->index);
    input_close(&input);
    return hand_index_over(context, made, index);
}

glcp_status glcp_index_write(glcp_context *context, const glcp_index *index, const char *path)
{
    if (begin_call(context, index != NULL && path != NULL) &&
        check_not_compressed(&context->call, path))
        index_write(&context->call, path, &index->index);
    return call_status(context);
}

void glcp_index_free(glcp_index *index)
{
    struct context ctx = context_default();
    free_index(&ctx, index);
}

size_t glcp_index_place_name(const glcp_index *index, uint64_t place, char *buffer, size_t size)
{
    char name[NODE_NAME_ROOM] = "";
    if (index != NULL && index->index.has_places && place < index->index.paths.nodes)
        node_name(&index->index.names, (uint32_t)place, name);
    return (size_t)snprintf(buffer, buffer == NULL ? 0 : size, "%s", name);
}
