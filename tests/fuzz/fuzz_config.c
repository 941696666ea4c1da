/* A config, through its plan, to a manifest that must read back with the same cases. */
#include "fuzzing.h"

#include "bench/report/results.h"
#include "bench/run/manifest.h"

/* Planning reads the files that a config names, which could be any on this machine. */
static bool is_small_and_closed(const struct config *config)
{
    double points = 0;
    for (size_t e = 0; e < config->entry_count; e++) {
        const struct entry *const entry = &config->entries[e];
        if (entry->generator == NULL)
            return false;
        double product = (double)entry->treatment.thread_count;
        for (size_t i = 0; i < entry->generator->parameter_count; i++) {
            if (entry->generator->parameters[i].is_path && entry->parameters[i].count > 0)
                return false;
            product *= entry->parameters[i].count > 0 ? (double)entry->parameters[i].count : 1;
        }
        points += product;
    }
    return config->tool_count == 0 && points <= 50;
}

static void read_back(struct context *ctx, const struct plan *plan)
{
    const char *const text = record_indented(describe_plan(plan, NULL, 1));
    const json_t *const manifest = manifest_parse(ctx, "manifest", text, strlen(text));
    struct results results;
    fuzz_check(manifest != NULL &&
                   results_from(ctx, "manifest", manifest, &(struct samples){0}, &results),
               ctx->message);
    fuzz_check(results.row_count == plan->case_count, "the manifest lost a case");
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct context ctx = fuzz_context();
    struct pool_block *const mark = pool_mark();
    struct plan plan = {0};
    char *const text = memcpy(pool_take(size + 1, 1), data, size);
    bool ok = config_parse(&ctx, "config", text, size, &plan.config);
    /* libyaml takes UTF-16 too, which the input layer never passes on. */
    if (ok && strlen(text) == size && json_string(text) != NULL &&
        is_small_and_closed(&plan.config) && (ok = plan_cases(&ctx, &plan)))
        read_back(&ctx, &plan);
    fuzz_check(ok || strncmp(ctx.message, "config:", strlen("config:")) == 0, ctx.message);
    pool_release(mark);
    fuzz_finish(&ctx, ok);
    return 0;
}
