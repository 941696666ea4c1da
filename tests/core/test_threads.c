/* The team, and what a host of the library may count on. */
#include "support/testing.h"

#include "base/threads.h"

#include <dirent.h>
#include <dlfcn.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

static struct context with_threads(uint32_t threads)
{
    struct context ctx = context_default();
    ctx.threads = threads;
    return ctx;
}

struct tally {
    struct context *ctx;
    uint64_t grain;
    _Atomic uint32_t visits[1000], misfits;
};

static void visit(void *job, struct piece piece)
{
    struct tally *const tally = job;
    tally->misfits += piece.begin % tally->grain != 0 || piece.end - piece.begin > tally->grain ||
                      piece.member >= tally->ctx->threads;
    for (uint64_t i = piece.begin; i < piece.end; i++)
        tally->visits[i]++;
}

TEST(a_loop_visits_each_item_once)
{
    for (uint32_t threads = 1; threads <= 9; threads += 2) {
        struct context ctx = with_threads(threads);
        team_begin_step(&ctx, true);
        for (uint32_t count = 0; count <= 1000; count++) {
            struct tally tally = {.ctx = &ctx, .grain = 1 + count % 97};
            team_for(&ctx, count, tally.grain, visit, &tally);
            for (uint32_t i = 0; i < 1000; i++)
                require(tally.visits[i] == (i < count));
            require(tally.misfits == 0);
        }
        assert_int_equal(team_end_step(&ctx), threads);
    }
}

struct meeting {
    struct context *ctx;
    _Atomic uint32_t present, open_to_signals, inner_members;
};

static void count_member(void *job, uint32_t member, uint32_t size)
{
    ((struct meeting *)job)->inner_members += member + size;
}

/* It ends only if all members run at once, each with its own number. */
static void meet(void *job, uint32_t member, uint32_t size)
{
    struct meeting *const meeting = job;
    sigset_t blocked;
    pthread_sigmask(SIG_BLOCK, NULL, &blocked);
    meeting->open_to_signals += !sigismember(&blocked, SIGTERM);
    team_run(meeting->ctx, size, count_member, meeting);
    meeting->present |= 1U << member;
    for (uint32_t turns = 0; meeting->present != (1U << size) - 1;)
        team_pause(&turns);
}

static uint32_t members_met(struct context *ctx, uint32_t most)
{
    struct meeting meeting = {.ctx = ctx};
    const uint32_t size = team_run(ctx, most, meet, &meeting);
    return meeting.open_to_signals == 1 && meeting.inner_members == size ? size : 0;
}

TEST(members_run_at_once_and_the_most_are_reported)
{
    struct context ctx = with_threads(8);
    team_begin_step(&ctx, true);
    for (uint32_t round = 0; round < 50; round++) {
        assert_int_equal(members_met(&ctx, 1 + round % 5), 1 + round % 5);
        if (round % 16 == 0)
            usleep(20000); /* the threads fall asleep */
    }
    assert_int_equal(team_end_step(&ctx), 5);
    team_begin_step(&ctx, false);
    assert_int_equal(members_met(&ctx, 8), 1);
    assert_int_equal(team_end_step(&ctx), 1);
}

/* The kernel may list a thread for a moment after it was joined. */
static bool is_alone(void)
{
    for (uint32_t tries = 0; tries < 10000; tries++, usleep(1000)) {
        DIR *const tasks = opendir("/proc/self/task");
        require(tasks != NULL);
        uint32_t count = 0;
        for (const struct dirent *entry; (entry = readdir(tasks)) != NULL;)
            count += entry->d_name[0] != '.';
        closedir(tasks);
        if (count == 1)
            return true;
    }
    return false;
}

TEST(threads_end_with_the_step_or_the_work)
{
    struct context ctx = with_threads(4);
    assert_int_equal(members_met(&ctx, MAX_THREADS), 4);
    assert_true(is_alone());
    team_begin_step(&ctx, true);
    assert_int_equal(members_met(&ctx, MAX_THREADS), 4);
    team_end_step(&ctx);
    assert_true(is_alone());
}

/* Root is not bound by the limit, so the child becomes nobody. */
TEST(a_thread_that_cannot_start_makes_the_team_smaller)
{
    for (rlim_t limit = 1; limit <= 4; limit += 3) {
        const pid_t child = fork();
        if (child == 0) {
            alarm(120);
            if ((getuid() == 0 && setuid(65534) != 0) ||
                setrlimit(RLIMIT_NPROC, &(struct rlimit){limit, limit}) != 0)
                _exit(77);
            struct context ctx = with_threads(8);
            team_begin_step(&ctx, true);
            const uint32_t size = members_met(&ctx, 8);
            _exit(size < 1 || size > limit || team_end_step(&ctx) != size);
        }
        int status = -1;
        require(waitpid(child, &status, 0) == child);
        if (WIFEXITED(status) && WEXITSTATUS(status) == 77)
            skip();
        assert_int_equal(status, 0);
    }
}

TEST(of_openmps_variables_only_the_limit_changes_a_team)
{
    const char *const used = "%s glcp lcp large.glcp -t 2 -o /dev/null --stats - | "
                             "grep -oP '\"reduce_threads\":\\K[0-9]+'";
    expect_status(0, "glcp gen pangenome n=4e5 -o large.glcp");
    assert_string_equal(expect_status(0, used, "OMP_THREAD_LIMIT=1").out, "1\n");
    assert_string_equal(expect_status(0, used, "OMP_DYNAMIC=true OMP_STACKSIZE=1000000G").out,
                        "2\n");
}

/* So a host's own is never paused, nor entered in a child of fork. */
TEST(no_openmp_runtime_is_loaded)
{
    assert_non_null(glcp_version());
    assert_null(dlsym(RTLD_DEFAULT, "omp_get_num_threads"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_loop_visits_each_item_once),
        cmocka_unit_test(members_run_at_once_and_the_most_are_reported),
        cmocka_unit_test(threads_end_with_the_step_or_the_work),
        cmocka_unit_test(a_thread_that_cannot_start_makes_the_team_smaller),
        cmocka_unit_test(of_openmps_variables_only_the_limit_changes_a_team),
        cmocka_unit_test(no_openmp_runtime_is_loaded),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
