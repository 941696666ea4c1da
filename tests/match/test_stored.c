/* Index files: those of earlier releases open, and no other bytes do harm. */
#include "exercise.h"
#include "graphs.h"

#include "../formats/datasets.h"
#include "formats/native/layout.h"
#include "index/index_file.h"

#define SAMPLES "\"$GLCP_SOURCE\"/tests/match/samples"

static const char *const samples[] = {"variants-v1", "overlaps-v1", "records-v1", "bwt-v1",
                                      "words-v1"};

static uint8_t *read_sample(const char *name, size_t *size)
{
    char path[4096];
    snprintf(path, sizeof path, "%s/tests/match/samples/%s.glcpx", getenv("GLCP_SOURCE"), name);
    return (uint8_t *)read_file(path, size);
}

/* The samples were made from:
 *   variants  examples/variants.gfa, with --unfold 2
 *   overlaps  the segments a GATTAC, b TAC and c TACAGG, linked in a row by 3M
 *   records   the FASTA records a ACAN and b CAN, with --both-strands
 *   bwt       the BWT AN$T, with --order ACGTN
 *   words     the edges `s p the`, `p q cat` and `q r a` */
TEST(the_samples_of_version_1_open)
{
    static const char *const cases[][3] = {
        {"TTACACGGAGTCCAT", "-l 9 -p 1", "q\t0\t15\t1\tright+:2\n"},
        {"ATTACAG", "-l 7 --format gaf",
         "q\t7\t0\t7\t+\t>a>b>c\t9\t1\t8\t7\t7\t255\tNH:i:1\tcg:Z:7=\n"},
        {"ntg", "-l 1 -p 9", "q\t0\t3\t2\ta-:0\tb-:0\n"},
        {"TNAN", "--format ms", "q\t1 2 3 1\n"},
        {"cat a the", "-p 1", "q\t0\t2\t1\tr\nq\t2\t3\t1\tp\n"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_string_equal(
            expect_status(0, "printf '>q\\n%s\\n' | glcp match " SAMPLES "/%s.glcpx - %s",
                          cases[i][0], samples[i], cases[i][1])
                .out,
            cases[i][2]);
}

TEST(a_stored_index_is_not_built_again)
{
    const struct outcome outcome = expect_status(
        0, "glcp match " SAMPLES "/variants-v1.glcpx \"$GLCP_SOURCE\"/examples/reads.fa --stats -");
    assert_contains(outcome.out, "\"edge_visits\":0,");
    assert_contains(outcome.out, "\"stabs\":0,");
    assert_contains(outcome.out, "\"unfold\":2,");
}

static void expect_refusal(const void *bytes, size_t size, const char *cause)
{
    struct context ctx = context_default();
    write_bytes("bad.glcpx", bytes, size);
    assert_false(exercise_index(&ctx, "bad.glcpx"));
    assert_int_equal(ctx.status, GLCP_ERROR_INPUT);
    assert_int_equal(ctx.live_bytes, 0);
    assert_contains(ctx.message, "bad.glcpx: ");
    assert_contains(ctx.message, cause);
}

TEST(a_cut_damaged_or_newer_file_is_refused_by_name)
{
    size_t size = 0;
    uint8_t *const bytes = read_sample(samples[0], &size);
    for (size_t i = 0; i < size; i++) {
        expect_refusal(bytes, i, i == 0 ? "empty" : "the index file is truncated");
        bytes[i] ^= (uint8_t)(1 << i % 7);
        expect_refusal(bytes, size, "index");
        bytes[i] ^= (uint8_t)(1 << i % 7);
    }
    expect_refusal(bytes, size + 1, "bytes follow its end");
    bytes[8] = INDEX_FILE_VERSION + 1;
    expect_refusal(bytes, size, "use a newer glcp");
    free(bytes);
    write_file("q.fa", ">q\nA\n");
    assert_contains(expect_status(2, ": > empty.glcpx; glcp match empty.glcpx q.fa").err,
                    "empty.glcpx: the file is empty");
    assert_contains(
        expect_status(2, "head -c 999 " SAMPLES "/variants-v1.glcpx | glcp match - q.fa").err,
        "standard input: the index file is truncated");
}

/* The sanitizers judge this one. */
TEST(a_forged_checksum_leads_nowhere_outside_the_arrays)
{
    struct random random = random_seeded(1);
    uint32_t refused = 0;
    for (uint32_t trial = 0; trial < 4000; trial++) {
        size_t size = 0;
        uint8_t *const bytes = read_sample(samples[trial % COUNT_OF(samples)], &size);
        bytes[random_below(&random, (uint32_t)size)] ^= (uint8_t)(1 << random_below(&random, 8));
        mend_checksum(bytes, size);
        write_bytes("forged.glcpx", bytes, size);
        struct context ctx = context_default();
        refused += !exercise_index(&ctx, "forged.glcpx");
        assert_int_equal(ctx.live_bytes, 0);
        free(bytes);
    }
    assert_in_range(refused, 400, 3600);
}

TEST(a_failed_write_leaves_the_old_index)
{
    write_file("old.glcpx", "old");
    expect_status(
        3, "glcp gen text n=99999 -o t.glcp && (ulimit -f 9; glcp index t.glcp -o old.glcpx)");
    assert_string_equal(expect_status(0, "cat old.glcpx; ls | grep -c old").out, "old1\n");
}

static bool store_and_use(struct context *ctx)
{
    struct dataset dataset = {0};
    struct match_index index = {0};
    struct match_stats stats = no_match_stats();
    const struct read_options options = {.keep_names = true, .both_strands = "1"};
    bool ok = true;
    for (int i = 0; ok && i < 2; i++) {
        ok = read_dataset(ctx, i == 0 ? "o.gfa" : "s.fa", &options, &dataset) &&
             index_build(ctx, &dataset, (struct index_options){.depth = 2}, &index, &stats) &&
             index_write(ctx, "o.glcpx", &index) && exercise_index(ctx, "o.glcpx");
        index_free(ctx, &index);
        dataset_free(ctx, &dataset);
    }
    return ok;
}

TEST(each_allocation_may_fail)
{
    write_file("o.gfa", "S\ta\tGATTAC\nS\tb\tTAC\nS\tc\tTACATG\nL\ta\t+\tb\t+\t3M\n"
                        "L\tb\t+\tc\t+\t3M\nL\tc\t+\tc\t+\t0M\n");
    write_file("s.fa", ">a\nGATN\n");
    for (uint64_t failing = 1, ok = false; !ok; failing++) {
        struct context ctx = context_default();
        ctx.failing_allocation = failing;
        ok = store_and_use(&ctx);
        if (ctx.live_bytes != 0 || ok != (ctx.allocations < failing) ||
            ctx.status != (ok ? GLCP_OK : GLCP_ERROR_MEMORY))
            fail_test("allocation %d: %d bytes left, '%s'", (int)failing, (int)ctx.live_bytes,
                      ctx.message);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_samples_of_version_1_open),
        cmocka_unit_test(a_stored_index_is_not_built_again),
        cmocka_unit_test(a_cut_damaged_or_newer_file_is_refused_by_name),
        cmocka_unit_test(a_forged_checksum_leads_nowhere_outside_the_arrays),
        cmocka_unit_test(a_failed_write_leaves_the_old_index),
        cmocka_unit_test(each_allocation_may_fail),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
