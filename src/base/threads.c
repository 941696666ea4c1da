#include "base/threads.h"

#include "base/quotas.h"

#include <omp.h>
#include <pthread.h>
#include <stdlib.h>

enum { MOST_BY_DEFAULT = 8 };

static uint32_t at_most(uint32_t count, uint32_t most)
{
    return count < most ? count : most;
}

/* OpenMP knows the CPUs that the process had before it bound this thread to one. */
uint32_t default_threads(void)
{
    const char *const setting = getenv("OMP_NUM_THREADS");
    const long asked = setting != NULL ? strtol(setting, NULL, 10) : 0;
    if (asked > 0)
        return asked < MAX_THREADS ? (uint32_t)asked : MAX_THREADS;
    return at_most(at_most((uint32_t)omp_get_num_procs(), cpu_quota("")), MOST_BY_DEFAULT);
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
        ctx->team.available = try_threads(at_most(ctx->threads, (uint32_t)omp_get_thread_limit()));
    }
    ctx->team.largest = ctx->team.available;
    return ctx->team.available;
}

void team_dismiss(const struct context *ctx)
{
    if (ctx->team.available > 1)
        omp_pause_resource_all(omp_pause_soft);
}
