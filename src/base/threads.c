#include "base/threads.h"

#include "base/cpu.h"

#include <pthread.h>

enum { MOST_BY_DEFAULT = 8 };

uint32_t default_threads(void)
{
    const uint32_t cores = cpu_count();
    return cores < MOST_BY_DEFAULT ? cores : MOST_BY_DEFAULT;
}

static void *do_nothing(void *unused)
{
    return unused;
}

static uint32_t try_threads(uint32_t wanted)
{
    pthread_t probes[MAX_THREADS];
    uint32_t count = 1;
    while (count < wanted && pthread_create(&probes[count], NULL, do_nothing, NULL) == 0)
        count++;
    for (uint32_t i = 1; i < count; i++)
        pthread_join(probes[i], NULL);
    return count;
}

void team_begin_step(struct context *ctx, bool worthwhile)
{
    ctx->team.barred = !worthwhile;
    ctx->team.largest = 1;
}

uint32_t team_end_step(struct context *ctx)
{
    ctx->team.barred = false;
    return ctx->team.largest;
}

uint32_t team_size(struct context *ctx, bool worthwhile)
{
    if (!worthwhile || team_limit(ctx) == 1)
        return 1;
    if (ctx->team.asked != ctx->threads) {
        ctx->team.asked = ctx->threads;
        ctx->team.available = try_threads(ctx->threads);
    }
    ctx->team.largest = ctx->team.available;
    return ctx->team.available;
}
