/* Counted allocation, atomic outputs and numbers as text. */
#include "support/testing.h"

#include "base/memory.h"
#include "base/output.h"
#include "base/quotas.h"
#include "base/text.h"

TEST(meters_measure_the_peak_of_their_own_phase)
{
    struct context ctx = context_default();
    void *const held = allocate(&ctx, 1000, 1);
    const struct meter outer = meter_start(&ctx);
    release(&ctx, allocate(&ctx, 300000, 1));
    const struct meter inner = meter_start(&ctx);
    release(&ctx, allocate(&ctx, 25, 4));
    assert_int_equal(meter_stop(&ctx, inner), 100);
    assert_int_equal(meter_stop(&ctx, outer), 300000);
    release(&ctx, held);
    assert_int_equal(ctx.live_bytes, 0);
    assert_int_equal(ctx.peak_bytes, 301000);
}

TEST(a_resized_block_keeps_its_bytes_and_gains_zeros)
{
    static const size_t sizes[] = {10, 200000, 5000000, 3000001, 3000500, 9000000, 70, 100};
    struct context ctx = context_default();
    uint8_t *block = NULL;
    size_t filled = 0;
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        assert_ok(&ctx, RESIZE(&ctx, block, sizes[i]) && block != NULL);
        assert_int_equal((uintptr_t)block % CACHE_LINE, 0);
        for (size_t k = 0; k < sizes[i]; k++)
            require(block[k] == (k < filled ? 0xab : 0));
        filled = sizes[i];
        memset(block, 0xab, filled);
    }
    release(&ctx, block);
    assert_int_equal(ctx.live_bytes, 0);
}

TEST(allocation_past_the_limit_is_an_error)
{
    struct context ctx = context_default();
    ctx.memory_limit = 1000;
    assert_null(allocate(&ctx, 1001, 1));
    assert_int_equal(ctx.status, GLCP_ERROR_MEMORY);
    ctx = context_default();
    assert_null(allocate(&ctx, SIZE_MAX / 2, 4));
    assert_int_equal(ctx.status, GLCP_ERROR_MEMORY);
}

TEST(an_output_replaces_its_file_only_when_committed)
{
    struct context ctx = context_default();
    expect_status(0, "mkdir d && echo old > d/file && chmod 640 d/file && ln -s file d/link");
    struct output out;
    assert_ok(&ctx, output_open(&ctx, "d/link", &out));
    output_text(&out, "lost\n");
    assert_ok(&ctx, output_flush(&out));
    output_discard(&out);
    assert_string_equal(shell("cat d/file; ls -A d").out, "old\nfile\nlink\n");
    assert_ok(&ctx, output_open(&ctx, "d/link", &out));
    output_format(&out, "%s ", "new");
    output_number(&out, UINT64_MAX);
    assert_ok(&ctx, output_commit(&out));
    assert_string_equal(shell("cat d/file; stat -c ' %%a' d/file; readlink d/link; ls -A d").out,
                        "new 18446744073709551615 640\nfile\nfile\nlink\n");
    assert_int_equal(ctx.live_bytes, 0);
}

TEST(a_full_disk_has_its_own_status)
{
    struct context ctx = context_default();
    struct output out;
    assert_ok(&ctx, output_open(&ctx, "/dev/full", &out));
    output_text(&out, "x");
    assert_false(output_commit(&out));
    assert_int_equal(ctx.status, GLCP_ERROR_DISK);
}

TEST(counts_are_read_as_people_type_them)
{
    static const struct {
        const char *text;
        uint64_t value;
    } good[] = {{"0", 0},          {"1_000", 1000}, {"1e6", 1000000}, {"2.5e3", 2500},
                {"2^20", 1048576}, {"1.0e+2", 100}, {"12.00", 12}};
    static const char *const bad[] = {"", "-1", "1.5", "1e", "e3", "1e20", "2^64", "3x", "1.2.3"};
    uint64_t value = 0;
    for (size_t i = 0; i < COUNT_OF(good); i++) {
        assert_true(parse_count(good[i].text, &value));
        assert_int_equal(value, good[i].value);
    }
    for (size_t i = 0; i < COUNT_OF(bad); i++)
        assert_false(parse_count(bad[i], &value));
}

TEST(a_misspelt_name_suggests_the_nearest)
{
    struct context ctx = context_default();
    struct suggestion suggestion = suggestion_for("belelr");
    assert_false(suggestion_offer(&suggestion, "naive"));
    assert_false(suggestion_offer(&suggestion, "beller"));
    set_unknown_error(&ctx, "algorithm", &suggestion);
    assert_string_equal(
        ctx.message, "unknown algorithm 'belelr'; did you mean 'beller'? (known: naive, beller)");
}

TEST(the_least_quota_on_the_way_up_counts)
{
    expect_status(
        0, "mkdir -p {1,2}/proc/self 2/sys/fs/cgroup/job/step 1/sys/fs/cgroup/cpu,cpuacct && "
           "echo 0::/job/step > 2/proc/self/cgroup && cd 2/sys/fs/cgroup/job && "
           "echo 250000 100000 > cpu.max && echo max 100000 > step/cpu.max");
    assert_int_equal(cpu_quota("2"), 3);
    /* A container sees its own group at the top, under another path than it is told. */
    expect_status(0, "printf '5:memory:/x\\n4:cpu,cpuacct:/docker/x\\n' > 1/proc/self/cgroup && "
                     "cd 1/sys/fs/cgroup/cpu,cpuacct && echo 200000 > cpu.cfs_quota_us && "
                     "echo 100000 > cpu.cfs_period_us");
    assert_int_equal(cpu_quota("1"), 2);
    write_file("1/sys/fs/cgroup/cpu,cpuacct/cpu.cfs_quota_us", "-1\n");
    assert_int_equal(cpu_quota("1"), UINT32_MAX);
}

TEST(the_default_threads_follow_the_environment)
{
    const char *const threads = "%s glcp lcp \"$GLCP_SOURCE/examples/figure1.dot\" -o /dev/null "
                                "--stats - | grep -oP '\"(lcp_)?threads\":\\K[0-9]+' | xargs";
    assert_string_equal(expect_status(0, threads, "OMP_NUM_THREADS=11,2").out, "11 1\n");
    char *const usual = strdup(expect_status(0, threads, "").out);
    assert_string_equal(expect_status(0, threads, "OMP_PROC_BIND=true").out, usual);
    free(usual);
}

/* The ill-formed ones are at the edges of the Unicode Standard's table of well-formed sequences. */
TEST(utf8_is_read_as_it_is_written_and_in_no_other_form)
{
    uint32_t read = 0;
    for (uint32_t code = 0; code <= 0x110000; code++) {
        char room[4];
        const size_t length = encode_utf8(room, code);
        require((length == 0) == ((code >= 0xd800 && code <= 0xdfff) || code > 0x10ffff));
        require(length == 0 ||
                (decode_utf8((struct span){room, length}, &read) == length && read == code &&
                 decode_utf8((struct span){room, length - 1}, &read) == 0));
    }
    require(decode_utf8(span_of("\xe2\x82\xacx"), &read) == 3 && read == 0x20ac);
    static const char *const bad[] = {"\x80",
                                      "\xc1\xbf",
                                      "\xc3x",
                                      "\xe0\x9f\xbf",
                                      "\xed\xa0\x80",
                                      "\xf0\x8f\xbf\xbf",
                                      "\xf4\x90\x80\x80",
                                      "\xf8\x90\x80\x80"};
    for (size_t i = 0; i < COUNT_OF(bad); i++)
        assert_int_equal(decode_utf8(span_of(bad[i]), &read), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(meters_measure_the_peak_of_their_own_phase),
        cmocka_unit_test(a_resized_block_keeps_its_bytes_and_gains_zeros),
        cmocka_unit_test(allocation_past_the_limit_is_an_error),
        cmocka_unit_test(an_output_replaces_its_file_only_when_committed),
        cmocka_unit_test(a_full_disk_has_its_own_status),
        cmocka_unit_test(counts_are_read_as_people_type_them),
        cmocka_unit_test(a_misspelt_name_suggests_the_nearest),
        cmocka_unit_test(the_least_quota_on_the_way_up_counts),
        cmocka_unit_test(the_default_threads_follow_the_environment),
        cmocka_unit_test(utf8_is_read_as_it_is_written_and_in_no_other_form),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
