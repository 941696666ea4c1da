#include "base/threads.h"

#include "base/memory.h"
#include "base/quotas.h"

#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <unistd.h>

enum { MOST_BY_DEFAULT = 8, STACK_BYTES = 1 << 20 };

/* A waiting thread spins, then offers its core to others, and after about a millisecond sleeps. */
enum { SPINS = 1 << 8, TURNS_AWAKE = 1 << 12 };

/* The door is one word: the round's number, the members that it takes, and the threads inside. A
 * round takes none once it is closed. */
enum { FIELD_BITS = 16, FIELD_MASK = (1 << FIELD_BITS) - 1, ROUND_SHIFT = 2 * FIELD_BITS };

struct worker {
    _Alignas(CACHE_LINE) _Atomic uint64_t next; /* the piece of its stretch that is taken next */
    uint64_t end;
    struct crew *crew;
    pthread_t thread;
};

struct crew {
    _Alignas(CACHE_LINE) _Atomic uint64_t door;
    _Atomic uint32_t entered, sleepers;
    member_function *work; /* NULL ends the threads */
    void *job;
    uint32_t size, most;
    bool is_working;
    pthread_mutex_t lock;
    pthread_cond_t changed;
    struct worker workers[];
};

static uint32_t at_most(uint64_t count, uint32_t most)
{
    return count < most ? (uint32_t)count : most;
}

/* 0 if it is not a positive number. */
static uint32_t threads_in(const char *variable)
{
    const char *const setting = getenv(variable);
    const long asked = setting != NULL ? strtol(setting, NULL, 10) : 0;
    return asked > 0 ? at_most((uint64_t)asked, MAX_THREADS) : 0;
}

uint32_t default_threads(void)
{
    const uint32_t asked = threads_in("OMP_NUM_THREADS");
    if (asked > 0)
        return asked;
    cpu_set_t allowed;
    const long cores = sched_getaffinity(0, sizeof allowed, &allowed) == 0
                           ? CPU_COUNT(&allowed)
                           : sysconf(_SC_NPROCESSORS_ONLN);
    return at_most(at_most(cores > 0 ? (uint64_t)cores : 1, cpu_quota("")), MOST_BY_DEFAULT);
}

void team_pause(uint32_t *turns)
{
    if (++*turns > SPINS)
        sched_yield();
#ifdef __x86_64__
    else
        __builtin_ia32_pause();
#endif
}

/* Gives the door once it is no longer as it was `seen`. */
static uint64_t await_change(struct crew *crew, uint64_t seen)
{
    for (uint32_t turns = 0; turns < TURNS_AWAKE && crew->door == seen;)
        team_pause(&turns);
    if (crew->door == seen) {
        pthread_mutex_lock(&crew->lock);
        crew->sleepers++;
        while (crew->door == seen)
            pthread_cond_wait(&crew->changed, &crew->lock);
        crew->sleepers--;
        pthread_mutex_unlock(&crew->lock);
    }
    return crew->door;
}

static void announce_change(struct crew *crew)
{
    if (crew->sleepers == 0)
        return;
    pthread_mutex_lock(&crew->lock);
    pthread_mutex_unlock(&crew->lock);
    pthread_cond_broadcast(&crew->changed);
}

static void *serve(void *argument)
{
    struct crew *const crew = ((struct worker *)argument)->crew;
    const uint32_t member = (uint32_t)((struct worker *)argument - crew->workers);
    for (uint64_t door = crew->door, served = 0;;) {
        const uint32_t size = door >> FIELD_BITS & FIELD_MASK;
        if (door >> ROUND_SHIFT == served || member >= size) {
            door = await_change(crew, door);
        } else if (atomic_compare_exchange_weak(&crew->door, &door, door + 1)) {
            if (crew->work == NULL)
                return NULL;
            served = door >> ROUND_SHIFT;
            crew->entered++;
            crew->work(crew->job, member, size);
            door = --crew->door;
            announce_change(crew);
        }
    }
}

/* The threads take none of the host's signals, but for those that a fault raises. */
static void start_threads(struct crew *crew, uint32_t wanted)
{
    static const int faults[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL};
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0)
        return;
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    sigset_t blocked;
    sigset_t before;
    sigfillset(&blocked);
    for (size_t i = 0; i < COUNT_OF(faults); i++)
        sigdelset(&blocked, faults[i]);
    pthread_sigmask(SIG_BLOCK, &blocked, &before);
    while (crew->size < at_most(wanted, crew->most)) {
        struct worker *const worker = &crew->workers[crew->size];
        worker->crew = crew;
        if (pthread_create(&worker->thread, &attributes, serve, worker) == 0)
            crew->size++;
        else
            crew->most = crew->size;
    }
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    pthread_attr_destroy(&attributes);
}

/* Gives the members that there are for a round. Like their stacks, the crew is on no account, so
 * that the counted memory does not depend on what the system grants. */
static uint32_t gather(struct context *ctx, uint64_t most)
{
    const uint32_t wanted = at_most(most, team_limit(ctx));
    if (wanted <= 1 || (ctx->team.crew != NULL && ctx->team.crew->is_working))
        return 1;
    if (ctx->team.crew == NULL) {
        const uint32_t limit = threads_in("OMP_THREAD_LIMIT");
        const uint32_t room = limit > 0 ? at_most(ctx->threads, limit) : ctx->threads;
        struct crew *const made =
            aligned_alloc(CACHE_LINE, sizeof *made + room * sizeof *made->workers);
        if (made == NULL)
            return 1;
        *made = (struct crew){.size = 1,
                              .most = room,
                              .lock = PTHREAD_MUTEX_INITIALIZER,
                              .changed = PTHREAD_COND_INITIALIZER};
        ctx->team.crew = made;
    }
    struct crew *const crew = ctx->team.crew;
    if (crew->size < at_most(wanted, crew->most))
        start_threads(crew, wanted);
    const uint32_t size = at_most(wanted, crew->size);
    if (size > ctx->team.largest)
        ctx->team.largest = size;
    if (size == 1 && !ctx->team.in_step)
        team_dismiss(ctx);
    return size;
}

static void open_round(struct crew *crew, uint32_t size, member_function *work, void *job)
{
    const uint32_t last = (uint32_t)(crew->door >> ROUND_SHIFT);
    crew->work = work;
    crew->job = job;
    crew->entered = 0;
    crew->door = (uint64_t)(last % UINT32_MAX + 1) << ROUND_SHIFT | size << FIELD_BITS;
    announce_change(crew);
}

/* Unless it `needs_all`, a round closes when the caller is through, to any who are yet to come. */
static void run_round(struct context *ctx, uint32_t size, bool needs_all, member_function *work,
                      void *job)
{
    struct crew *const crew = ctx->team.crew;
    crew->is_working = true;
    open_round(crew, size, work, job);
    work(job, 0, size);
    for (uint32_t turns = 0; needs_all && crew->entered < size - 1;)
        team_pause(&turns);
    crew->door &= ~((uint64_t)FIELD_MASK << FIELD_BITS);
    for (uint64_t door = crew->door; (door & FIELD_MASK) != 0;)
        door = await_change(crew, door);
    crew->is_working = false;
    if (!ctx->team.in_step)
        team_dismiss(ctx);
}

uint32_t team_run(struct context *ctx, uint32_t most, member_function *work, void *job)
{
    const uint32_t size = gather(ctx, most);
    if (size == 1)
        work(job, 0, 1);
    else
        run_round(ctx, size, true, work, job);
    return size;
}

struct loop {
    struct worker *workers;
    uint64_t count, grain;
    range_function *work;
    void *job;
};

static void do_piece(const struct loop *loop, uint64_t piece, uint32_t member)
{
    const uint64_t begin = piece * loop->grain;
    const uint64_t end = loop->count - begin > loop->grain ? begin + loop->grain : loop->count;
    loop->work(loop->job, (struct piece){begin, end, member});
}

static void take_pieces(void *job, uint32_t member, uint32_t size)
{
    const struct loop *const loop = job;
    for (uint32_t k = 0; k < size; k++) {
        struct worker *const owner = &loop->workers[(member + k) % size];
        for (uint64_t piece; (piece = owner->next++) < owner->end;)
            do_piece(loop, piece, member);
    }
}

void team_for(struct context *ctx, uint64_t count, uint64_t grain, range_function *work, void *job)
{
    if (count == 0)
        return;
    struct loop loop = {NULL, count, grain, work, job};
    const uint64_t pieces = (count - 1) / grain + 1;
    const uint32_t size = gather(ctx, pieces);
    if (size == 1) {
        for (uint64_t piece = 0; piece < pieces; piece++)
            do_piece(&loop, piece, 0);
        return;
    }
    loop.workers = ctx->team.crew->workers;
    for (uint32_t m = 0; m < size; m++) {
        atomic_store_explicit(&loop.workers[m].next, pieces * m / size, memory_order_relaxed);
        loop.workers[m].end = pieces * (m + 1) / size;
    }
    run_round(ctx, size, false, take_pieces, &loop);
}

void team_begin_step(struct context *ctx, bool worthwhile)
{
    ctx->team.in_step = true;
    ctx->team.barred = !worthwhile;
    ctx->team.largest = 1;
}

uint32_t team_end_step(struct context *ctx)
{
    team_dismiss(ctx);
    ctx->team.in_step = ctx->team.barred = false;
    return ctx->team.largest;
}

void team_dismiss(struct context *ctx)
{
    struct crew *const crew = ctx->team.crew;
    if (crew == NULL)
        return;
    open_round(crew, crew->size, NULL, NULL);
    for (uint32_t m = 1; m < crew->size; m++)
        pthread_join(crew->workers[m].thread, NULL);
    pthread_cond_destroy(&crew->changed);
    pthread_mutex_destroy(&crew->lock);
    free(crew);
    ctx->team.crew = NULL;
}
