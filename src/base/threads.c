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

uint32_t team_size(struct context *ctx, bool worthwhile)
{
    if (!worthwhile)
        return 1;
    if (ctx->threads != ctx->threads_started)
        ctx->threads = ctx->threads_started = try_threads(ctx->threads);
    return ctx->threads;
}
