/* lcp, reduce, convert, gen and list, end to end. */
#include "fixtures.h"

#include "formats/formats.h"
#include "formats/values/text.h"
#include "generator.h"

#include <jansson.h>

#define FIGURE "\"$GLCP_SOURCE/examples/figure1.dot\""
#define FULL "0 0 0 0 0 0 0 1 1 3 inf inf inf 2 2 inf 0 1 1 2 1 0 2 inf inf inf 1 2 3 3 2 1\n"
#define REDUCED "0 0 1 3 2 2 0 1 1 0 2 1 2 2 1\n"
#define assert_prints(text, ...) assert_string_equal(expect_status(0, __VA_ARGS__).out, text)

TEST(figure_2_in_every_output_format)
{
    assert_prints(FULL, "glcp lcp " FIGURE " | xargs");
    assert_prints(REDUCED, "glcp lcp - --reduced --verify < " FIGURE " | xargs");
    assert_prints(FULL, "glcp lcp " FIGURE " --format u32 -o f && "
                        "od -An -v -tu4 f | sed s/4294967295/inf/g | xargs");
    assert_prints(FULL, "glcp lcp " FIGURE " --format=u64 | od -An -v -tu8 | "
                        "sed s/18446744073709551615/inf/g | xargs");
    assert_prints(REDUCED, "glcp lcp " FIGURE " --format pairs > p && sort -cs -k2n p && "
                           "sort -n p | cut -f2 | xargs");
    assert_prints("10i 10s 11i 11s 5i 5s 6i 7i 9i 2i 2s 4i 4s 15i 15s 9s "
                  "12i 12s 13i 13s 7s 8i 1i 1s 3i 3s 6s 14i 16i 16s 8s 14s\n",
                  "glcp lcp " FIGURE " --format table > t && "
                  "awk 'NR > 1 { print $2 substr($3, 1, 1) }' t | xargs");
    assert_prints(FULL, "tail -n +2 t | cut -f5 | xargs");
    assert_prints("ε A ATA ATATA... ATCC ATTTT... C CC CTC TA TATAT... TC TCC TCTC TTTTT...\n",
                  "glcp lcp " FIGURE " --format table --reduced | tail -n +2 | cut -f4 | xargs");
}

TEST(values_of_every_length_are_written_in_decimal)
{
    struct context ctx = context_default();
    struct lcp_array values;
    assert_ok(&ctx, lcp_array_create(&ctx, 3 * LCP_CHUNK, &values));
    lcp_array_admit(&values, INF - 1);
    FILE *const expected = fopen("expected", "w");
    require(expected != NULL);
    struct random random = random_seeded(1);
    for (uint32_t i = 0, power = 1; i < values.count; i++) {
        const uint32_t value = i < LCP_CHUNK   ? i % 1000
                               : i % 100 >= 20 ? random_below(&random, INF) >> i % 32
                                               : power - i % 2;
        power = i % 100 == 99                                  ? 1
                : i >= LCP_CHUNK && i % 100 < 18 && i % 2 == 1 ? power * 10
                                                               : power;
        lcp_array_set(values, i, value);
        fprintf(expected, "%u\n", value);
    }
    fclose(expected);
    struct output out;
    assert_ok(&ctx, output_open(&ctx, "written", &out));
    write_text(&out, &values);
    assert_ok(&ctx, output_commit(&out));
    expect_status(0, "cmp expected written");
    lcp_array_free(&ctx, &values);
}

TEST(g_is_is_figure_1_right)
{
    assert_prints(
        "1-1# 1-2A 10-3A 11-4A 13-5A 15-6A 1-7C 7-8C 12-9C 2-10T 4-11T 7-12T 8-13T 9-14T 15-15T\n",
        "glcp reduce " FIGURE " --to dot --map map | tr -d ' \\t\">' | "
        "sed -n 's/\\[label=\\(.\\)\\];/\\1/p' | sort -t- -k2n | paste -sd' '");
    assert_prints("node inf sup 6 2 12 9 3 6 14 13 15\n",
                  "grep -E '^(node|6|9|14)\\b' map | xargs");
    assert_prints(REDUCED REDUCED REDUCED,
                  "for f in g.L g.glcp g.dot; do glcp reduce " FIGURE " -o $f && "
                  "glcp lcp $f $([ $f != g.dot ] || echo --reduced) | xargs; done");
    assert_prints(
        "S1 -> S2 [ label = 120 ];\n",
        "echo 'digraph { a -> b [label=x] }' | glcp convert - --drop-names | grep -o 'S1.*'");
    assert_prints(FULL, "glcp convert " FIGURE " -o c.glcp && glcp lcp c.glcp | xargs");
    assert_prints(REDUCED, "glcp convert " FIGURE " -o c --to triple && glcp lcp c | xargs");
}

static json_int_t figure_of(const json_t *line, const char *name)
{
    require(json_is_integer(json_object_get(line, name)));
    return json_integer_value(json_object_get(line, name));
}

static json_t *stats_of(const char *input, const char *flags)
{
    json_t *const line = json_loads(
        expect_status(0, "rm -f s; glcp lcp %s %s -o /dev/null --stats s && cat s", input, flags)
            .out,
        0, NULL);
    require(line != NULL);
    return line;
}

/* Figure 3: every range but the first is extended by b and the fan; stabbing steps once a bridge.
 */
TEST(statistics_count_what_the_paper_counts)
{
    expect_status(0, "glcp gen counterexample n=100 fan=30 -o c.dot");
    json_t *const beller = stats_of("c.dot", "-a beller -t 3");
    json_t *const stabbing = stats_of("c.dot", "-a stab-blocked");
    assert_int_equal(figure_of(beller, "nodes"), 131);
    assert_int_equal(figure_of(beller, "edges"), 131);
    assert_int_equal(figure_of(beller, "alphabet"), 32);
    assert_int_equal(figure_of(beller, "forest_nodes"), 131);
    assert_int_equal(figure_of(beller, "threads"), 3);
    assert_int_equal(figure_of(beller, "max_lcp"), 99);
    assert_int_equal(figure_of(beller, "forward_steps"), 32 + 100 * 30 + 99);
    assert_int_equal(figure_of(stabbing, "forward_steps"), 99);
    assert_int_equal(figure_of(stabbing, "stabs"), 130);
    assert_true(figure_of(stabbing, "work_bytes") > 0 && figure_of(stabbing, "index_bytes") > 0);
    assert_true(json_is_real(json_object_get(beller, "lcp_s")));
    assert_true(
        json_equal(json_object_get(beller, "checksum"), json_object_get(stabbing, "checksum")));
    assert_prints("2\n", "glcp lcp c.dot -o /dev/null --stats s && wc -l < s");
    json_decref(beller);
    json_decref(stabbing);
}

/* From loading to the last pair, not even half of an array of n words is allocated. */
TEST(pairs_hold_no_array)
{
    expect_status(0, "glcp gen text n=3e6 -o dna.L");
    json_t *const line = stats_of("dna.L", "--format pairs -t 2");
    assert_in_range(figure_of(line, "peak_bytes") * 8 / figure_of(line, "nodes"), 8, 15);
    json_decref(line);
}

TEST(mistakes_exit_2_and_leave_the_old_output)
{
    static const char *const cases[][2] = {
        {"lcp missing.dot", "missing.dot: cannot"},
        {"lcp bad.dot", "bad.dot:2"},
        {"lcp " FIGURE " --reducde", "did you mean '--reduced'"},
        {"lcp " FIGURE " -a bellr", "did you mean 'beller'"},
        {"lcp " FIGURE " --sorter none", "unknown sorter"},
        {"lcp " FIGURE " --sorter suffix", "union of paths"},
        {"lcp " FIGURE " --format csv", "unknown output format"},
        {"lcp " FIGURE " -t 0", "from 1 to 256"},
        {"lcp " FIGURE " --stats no/such/folder", "no/such/folder"},
        {"lcp " FIGURE " extra", "unexpected argument 'extra'"},
        {"lcp", "missing"},
        {"reduce bad.dot", "bad.dot:2"},
        {"reduce " FIGURE " --map no/such/folder", "no/such/folder"},
        {"gen text n", "KEY=VALUE"},
        {"lpc", "did you mean 'lcp'"}};
    write_file("bad.dot", "digraph {\n a -> ; }\n");
    write_file("old.dot", "old\n");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const struct outcome outcome = expect_status(2, "glcp %s -o old.dot", cases[i][0]);
        assert_contains(outcome.err, cases[i][1]);
        assert_prints("old\n", "cat old.dot");
    }
}

TEST(no_output_destroys_an_input_or_another_output)
{
    static const char *const commands[] = {
        "lcp g.in -o ./g.in",        "lcp g.in --stats link",
        "lcp t.L -o t.out",          "lcp g.in -o new --stats ./new",
        "reduce g.in -o g.L",        "reduce g.in -o new.dot --map g.in",
        "convert t -o t --to triple"};
    expect_status(0, "mkdir same && cd same && cp " FIGURE " g.in && ln -s g.in link && "
                     "glcp reduce g.in -o t.L && cksum * > ../before");
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        const struct outcome outcome = expect_status(2, "cd same; glcp %s", commands[i]);
        assert_contains(outcome.err, "would destroy");
        expect_status(0, "cd same; cksum * | cmp - ../before");
    }
    assert_prints("kept " REDUCED,
                  "echo kept > log; glcp lcp same/t -o /dev/fd/3 3>> log; xargs < log");
    expect_status(2, "glcp lcp same/t -o --reduced");
    expect_status(2, "glcp lcp same/t -o values.gz");
}

TEST(a_full_disk_exits_3_and_leaves_the_old_output)
{
    expect_status(0, "mkdir full && echo old > full/out && glcp gen text n=1e5 -o big.glcp");
    expect_status(3, "glcp lcp big.glcp > /dev/full");
    expect_status(3, "ulimit -f 8; glcp lcp big.glcp -o full/out");
    expect_status(3, "ulimit -f 8; glcp lcp big.glcp --format pairs -o full/out");
    assert_prints("out\nold\n", "ls -A full; cat full/out");
}

TEST(too_little_memory_exits_3)
{
#ifdef __SANITIZE_ADDRESS__
    skip(); /* the sanitizer needs terabytes of address space */
#endif
    expect_status(0, "glcp gen pangenome n=8e6 -o p.glcp");
    for (uint32_t megabytes = 12; megabytes <= 96; megabytes += 12) {
        const struct outcome outcome =
            expect_status(3, "ulimit -v %u; glcp lcp p.glcp -t 4", megabytes * 1024);
        assert_contains(outcome.err, "out of memory");
    }
}

TEST(help_and_list_name_every_plug_in)
{
    for (size_t i = 0; algorithm_at(i) != NULL; i++)
        expect_status(0, "glcp list | grep '^algorithm *%1$s ' && glcp lcp -h | grep ' %1$s '",
                      algorithm_at(i)->name);
    for (size_t i = 0; sorter_at(i) != NULL; i++)
        expect_status(0, "glcp list | grep '^sorter *%1$s ' && glcp reduce --help | grep ' %1$s '",
                      sorter_at(i)->name);
    for (size_t i = 0; generator_at(i) != NULL; i++)
        expect_status(0, "glcp list | grep '^generator *%1$s ' && glcp help gen | grep ' %1$s '",
                      generator_at(i)->name);
    for (size_t i = 0; format_at(i) != NULL; i++)
        expect_status(0, "glcp list | grep '^format *%s '", format_at(i)->name);
    expect_status(0, "glcp --version | grep -E '^glcp [0-9]+[.][0-9]+[.][0-9]+$'");
    expect_status(2, "glcp");
}

/* Figure 2 has 25 finite values, which add up to 28. */
TEST(the_summary_of_figure_2)
{
    assert_string_equal(
        expect_status(0, "glcp lcp \"$GLCP_SOURCE/examples/figure1.dot\" --format summary").out,
        "values    32\ninfinite  7\n\nOf the finite values:\nmean      1.12\n25%       0\n"
        "median    1\n75%       2\n90%       3\n99%       3\nlargest   3\n\n"
        "0 to 0  9  36.0%  ########################################\n"
        "1 to 1  7  28.0%  ################################\n"
        "2 to 3  9  36.0%  ########################################\n");
}

TEST(a_terminal_gets_no_binary_and_hears_of_the_summary)
{
    static const char *const binary[] = {"lcp t.glcp --format u32",  "lcp t.glcp --format npy -o -",
                                         "convert t.glcp --to glcp", "gen text --to glcp",
                                         "reduce t.glcp --to glcp",  "index t.glcp -o -"};
    expect_status(0, "glcp gen text n=2000 -o t.glcp");
    for (size_t i = 0; i < COUNT_OF(binary); i++) {
        assert_contains(expect_status(2, "script -qec 'glcp %s' /dev/null", binary[i]).out,
                        "name a file with -o");
        expect_status(0, "script -qec 'glcp %s > piped' /dev/null && test -s piped", binary[i]);
    }
    assert_contains(expect_status(0, "script -qec 'glcp lcp t.glcp 2> said' /dev/null > shown; "
                                     "cat said")
                        .out,
                    "--format summary");
    assert_string_equal(expect_status(0,
                                      "script -qec 'glcp lcp t.glcp 2> said > piped; glcp gen "
                                      "text n=9 | glcp lcp - 2>> said' /dev/null > shown; cat said")
                            .out,
                        "");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(figure_2_in_every_output_format),
        cmocka_unit_test(values_of_every_length_are_written_in_decimal),
        cmocka_unit_test(g_is_is_figure_1_right),
        cmocka_unit_test(statistics_count_what_the_paper_counts),
        cmocka_unit_test(pairs_hold_no_array),
        cmocka_unit_test(mistakes_exit_2_and_leave_the_old_output),
        cmocka_unit_test(no_output_destroys_an_input_or_another_output),
        cmocka_unit_test(a_full_disk_exits_3_and_leaves_the_old_output),
        cmocka_unit_test(too_little_memory_exits_3),
        cmocka_unit_test(help_and_list_name_every_plug_in),
        cmocka_unit_test(the_summary_of_figure_2),
        cmocka_unit_test(a_terminal_gets_no_binary_and_hears_of_the_summary),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
