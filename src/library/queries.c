/* A file of queries, read whole. */
#include "formats/sequences/queries.h"
#include "library/opaque_types.h"

/* The names move behind the sequences, whose block becomes the caller's. */
static bool take_records(struct context *ctx, struct sequences *records, glcp_queries *all)
{
    const uint64_t name_bytes = pool_size(&records->names);
    if (!RESIZE(ctx, records->bytes, records->size + name_bytes) ||
        !ALLOCATE(ctx, all->queries, records->count) || !ALLOCATE(ctx, all->names, records->count))
        return false;
    all->bytes = (char *)records->bytes;
    records->bytes = NULL;
    char *name = all->bytes + records->size;
    for (uint32_t r = 0; r < records->count; r++) {
        const uint64_t start = record_start(records, r);
        const size_t length = string_length(&records->names, r);
        all->queries[r] = (glcp_query){all->bytes + start, records->ends[r] - start};
        all->names[r] = (glcp_query){memcpy(name, string_at(&records->names, r), length), length};
        name += length;
    }
    all->count = records->count;
    return true;
}

glcp_status glcp_queries_read(glcp_context *context, const char *path, glcp_queries *queries)
{
    if (queries != NULL)
        *queries = (glcp_queries){0};
    if (!begin_call(context, path != NULL && queries != NULL))
        return call_status(context);
    struct context *const ctx = &context->call;
    struct query_file file;
    struct sequences records = {0};
    const bool ok = query_file_open(ctx, path, &context->reading, &file) &&
                    query_file_read(&file, VERBATIM, UINT64_MAX, &records);
    query_file_close(&file);
    if (!ok || !take_records(ctx, &records, queries))
        glcp_queries_free(queries);
    sequences_free(ctx, &records);
    return ctx->status;
}

void glcp_queries_free(glcp_queries *queries)
{
    if (queries == NULL)
        return;
    struct context ctx = context_default();
    release(&ctx, queries->queries);
    release(&ctx, queries->names);
    release(&ctx, queries->bytes);
    *queries = (glcp_queries){0};
}
