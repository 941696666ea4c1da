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

void start_threads(struct context *ctx, uint64_t size)
{
    pthread_t probes[MAX_THREADS];
    uint32_t count = 1;
    while (size >= ctx->threads_from && count < ctx->threads &&
           pthread_create(&probes[count], NULL, do_nothing, NULL) == 0)
        count++;
    for (uint32_t i = 1; i < count; i++)
        pthread_join(probes[i], NULL);
    ctx->threads = count;
#pragma omp parallel num_threads(count)
    {
#pragma omp barrier
    }
}
