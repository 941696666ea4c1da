/* Surroundings other than the usual: cgroups, link-time optimization and musl. */
#include "support/testing.h"

#include "base/quotas.h"

#include <sched.h>

TEST(a_cpu_quota_is_found_under_any_name)
{
    expect_status(0, "mkdir -p c/proc/self c/sys/fs/cgroup/cpu,cpuacct/{job,other} && "
                     "printf '5:cpuset:/other\\n4:cpuacct,cpu:/job\\n' > c/proc/self/cgroup && "
                     "cd c/sys/fs/cgroup/cpu,cpuacct && echo 300000 > job/cpu.cfs_quota_us && "
                     "echo 100000 | tee {job,other}/cpu.cfs_period_us other/cpu.cfs_quota_us");
    assert_int_equal(cpu_quota("c"), 3);
    expect_status(0, "cd c/sys/fs/cgroup && mv cpu,cpuacct processors");
    assert_int_equal(cpu_quota("c"), 3);
}

TEST(swap_counts_as_far_as_version_2_allows)
{
    expect_status(0, "mkdir -p 2/proc/self 2/sys/fs/cgroup/job/step && "
                     "echo 0::/job/step > 2/proc/self/cgroup && cd 2/sys/fs/cgroup/job/step && "
                     "echo 100 > memory.max && echo max > memory.swap.max");
    assert_int_equal(memory_allowed("2", 1000, 50), 150);
    assert_int_equal(memory_allowed("2", 70, 50), 120);
    write_file("2/sys/fs/cgroup/job/memory.swap.max", "20\n");
    assert_int_equal(memory_allowed("2", 1000, 50), 120);
    assert_int_equal(memory_allowed("2", 1000, 5), 105);
    write_file("2/sys/fs/cgroup/job/step/memory.swap.max", "0\n");
    assert_int_equal(memory_allowed("2", 1000, 50), 100);
    assert_int_equal(memory_quota("2"), 100);
}

TEST(version_1_limits_memory_and_swap_together)
{
    expect_status(
        0, "mkdir -p 1/proc/self 1/sys/fs/cgroup/memory/job && "
           "printf '5:memory:/job\\n0::/\\n' > 1/proc/self/cgroup && cd 1/sys/fs/cgroup/memory && "
           "echo 100 > job/memory.limit_in_bytes && "
           "echo 9223372036854771712 > memory.memsw.limit_in_bytes");
    assert_int_equal(memory_allowed("1", 1000, 50), 150);
    write_file("1/sys/fs/cgroup/memory/job/memory.memsw.limit_in_bytes", "130\n");
    assert_int_equal(memory_allowed("1", 1000, 50), 130);
    assert_int_equal(memory_allowed("1", 1000, 0), 100);
}

/* The build's own rules for libglcp.a, on a library of two functions. Its user has a function of
 * the same name as the inner one, and links without -flto. */
static void check_archive(const char *environment, const char *options)
{
    expect_status(0, "rm -rf lto && mkdir lto && cp -r \"$GLCP_SOURCE/src/library/closed\" lto");
    write_file(
        "lto/meson.build",
        "project('p', 'c')\ncc = meson.get_compiler('c')\n"
        "archive_parts = [static_library('api', 'api.c'), static_library('core', 'core.c')]\n"
        "subdir('closed')\nstatic_library('glcp', closed_object)\n");
    write_file("lto/api.c", "int inner(void);\nint glcp_outer(void) { return inner(); }\n");
    write_file("lto/core.c", "int inner(void) { return 7; }\n");
    write_file("lto/user.c", "int glcp_outer(void);\nint inner(void) { return 1; }\n"
                             "int main(void) { return glcp_outer() + inner(); }\n");
    assert_string_equal(
        expect_status(8,
                      "cd lto && %s meson setup b %s >&2 && ninja -C b >&2 && "
                      "nm -gj --defined-only b/libglcp.a && cc user.c b/libglcp.a && ./a.out",
                      environment, options)
            .out,
        "glcp_outer\n");
}

static void skip_unless(const char *command)
{
    if (shell("%s", command).status != 0)
        skip();
}

TEST(the_archive_is_closed_under_gccs_lto)
{
    skip_unless("command -v gcc");
    check_archive("CC=gcc", "-Db_lto=true");
    check_archive("CC=gcc CFLAGS='-flto=auto -ffat-lto-objects'", "");
}

LONG_TEST(the_archive_is_closed_under_clangs_lto)
{
    skip_unless("echo 'int main(void) {}' | clang -flto -x c -");
    check_archive("CC=clang", "-Db_lto=true");
    check_archive("CC=clang CFLAGS=-flto=thin", "");
}

TEST(on_musl_errors_have_their_reason_and_all_cpus_count)
{
    skip_unless("command -v musl-gcc");
    write_file("m.c", "#include \"base/context.h\"\n#include \"bench/process/cpus.h\"\n"
                      "#include <errno.h>\n#include <stdio.h>\n"
                      "int main(void) {\n    struct context ctx = {0};\n"
                      "    set_system_error(&ctx, ENOENT, \"open\", \"x\");\n"
                      "    printf(\"%u %s\", started_cpu_count(), ctx.message);\n}\n");
    const char *const out =
        expect_status(0,
                      "musl-gcc -D_GNU_SOURCE -I\"$GLCP_SOURCE/src\" m.c "
                      "\"$GLCP_SOURCE\"/src/{base/{context,cpu}.c,bench/process/cpus.c} && ./a.out")
            .out;
    cpu_set_t allowed;
    require(sched_getaffinity(0, sizeof allowed, &allowed) == 0);
    assert_int_equal(strtol(out, NULL, 10), CPU_COUNT(&allowed));
    assert_contains(out, "x: cannot open: No such file or directory");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_cpu_quota_is_found_under_any_name),
        cmocka_unit_test(swap_counts_as_far_as_version_2_allows),
        cmocka_unit_test(version_1_limits_memory_and_swap_together),
        cmocka_unit_test(the_archive_is_closed_under_gccs_lto),
        cmocka_unit_test(the_archive_is_closed_under_clangs_lto),
        cmocka_unit_test(on_musl_errors_have_their_reason_and_all_cpus_count),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
