#include "exercise.h"

#include "index/index_file.h"
#include "index/match_formats.h"

static bool write_matches(struct context *ctx, const struct engine *engine,
                          const struct match_format *format, struct output *out)
{
    static const char *const queries[] = {"GATTACATGGAGTCCATACNACACAGGTTGT", "the cat a the", ""};
    struct match_options options = {1, engine->index->has_places ? 70 : 0, true};
    struct string_list names = {0};
    struct batch batch = {0};
    struct route route = {0};
    bool ok = format->adapt(ctx, engine->index, &options);
    for (size_t q = 0; ok && q < COUNT_OF(queries); q++)
        ok = string_list_add(ctx, &names, "q", 1) &&
             batch_add(ctx, engine->index, span_of(queries[q]), &batch);
    ok = ok && batch_match(ctx, engine, options, &batch) &&
         format->write(&(struct match_writing){out, engine->index, &batch, &names, &route});
    string_list_free(ctx, &names);
    batch_free(ctx, &batch);
    route_free(ctx, &route);
    return ok;
}

static bool pass_over(struct context *ctx, glcp_status status)
{
    if (ctx->status != status)
        return false;
    clear_error(ctx);
    return true;
}

bool exercise_index(struct context *ctx, const char *path)
{
    struct input input = {0};
    struct output out = {0};
    struct match_index index = {0};
    bool ok = input_open(ctx, path, &input) && index_load(&input, &index) &&
              output_open(ctx, "/dev/null", &out);
    for (size_t m = 0; ok && matcher_at(m) != NULL; m++) {
        struct engine engine;
        const bool takes_it = engine_open(ctx, &index, matcher_at(m), &engine);
        ok = takes_it || pass_over(ctx, GLCP_ERROR_INPUT);
        for (size_t f = 0; ok && takes_it && match_format_at(f) != NULL; f++)
            ok = write_matches(ctx, &engine, match_format_at(f), &out) ||
                 pass_over(ctx, GLCP_ERROR_ARGUMENT);
        engine_close(ctx, &engine);
    }
    output_discard(&out);
    index_free(ctx, &index);
    input_close(&input);
    return ok;
}
