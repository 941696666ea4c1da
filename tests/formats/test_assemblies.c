/* Assembly graphs as their tools write them. The edges are worked out from the GFA specification:
 * a walk spells each segment once, less the overlap with the next. */
#include "cases.h"

/* x is GAT, and ATC in reverse; y is ATC, and GAT in reverse. */
#define SEGMENTS "S\tx\tGAT\nS\ty\tATC\n"
#define WITH(after_x, after_y)                                                                     \
    "source>x+:0:G source>y-:0:G x+:0>x+:1:A " after_x "x-:0>x-:1:T x-:1>x-:2:C y+:0>y+:1:T "      \
    "y+:1>y+:2:C " after_y
#define X_BY_2 "x+:0>y+:0:A x+:1>x+:2:T "
#define X_BY_1 "x+:1>x+:2:T x+:1>y+:0:A "
#define Y_BY_2 "y-:0>x-:0:A y-:0>y-:1:A y-:1>y-:2:T"
#define Y_BY_1 "y-:0>y-:1:A y-:1>x-:0:A y-:1>y-:2:T"

TEST(each_direction_has_its_own_overlap)
{
    static const struct reading_case cases[] = {
        {SEGMENTS "L\tx\t+\ty\t+\t2M\n", WITH(X_BY_2, Y_BY_2), {0}},
        {SEGMENTS "L\tx\t+\ty\t+\t2M\nL\ty\t-\tx\t-\t1M\n", WITH(X_BY_2, Y_BY_1), {0}},
        {SEGMENTS "L\ty\t-\tx\t-\t2M\nL\tx\t+\ty\t+\t1M\n", WITH(X_BY_1, Y_BY_2), {0}},
        {SEGMENTS "L\tx\t+\ty\t+\t1M1D\n", WITH(X_BY_2, Y_BY_1), {0}},
        {SEGMENTS "L\tx\t+\ty\t+\t1I1X\n", WITH(X_BY_1, Y_BY_2), {0}},
        {SEGMENTS "L\tx\t+\ty\t+\t2M\nL\tx\t+\ty\t+\t1M\n",
         WITH("x+:0>y+:0:A " X_BY_1, "y-:0>x-:0:A " Y_BY_1),
         {0}},
    };
    EXPECT_GRAPHS("g.gfa", cases);
}

#define A_THEN_C "a+:0>c+:0:C c-:0>a-:0:T source>a+:0:A source>c-:0:G"

TEST(a_link_passes_through_what_it_wholly_overlaps)
{
    static const struct reading_case cases[] = {
        {"S\ta\tA\nS\te\t\tLN:i:0\nS\tc\tC\nL\ta\t+\te\t+\t0M\nL\te\t+\tc\t+\t0M\n", A_THEN_C, {0}},
        {"S\ta\tA\nS\te\t\nS\tf\t*\tLN:i:0\nS\tc\tC\nL\ta\t+\te\t-\t0M\nL\te\t-\tf\t+\t0M\n"
         "L\tf\t+\te\t-\t0M\nL\tf\t+\tf\t+\t0M\nL\tf\t+\tc\t+\t0M\n",
         A_THEN_C,
         {0}},
        /* c is entered from a, and through e from the source. */
        {"S\ta\tA\nS\te\t\nS\tc\tC\nL\ta\t+\tc\t+\t0M\nL\te\t+\tc\t+\t0M\n",
         "a+:0>c+:0:C c-:0>a-:0:T source>a+:0:A source>c+:0:C source>c-:0:G",
         {0}},
        /* GA, A and AC spell GAC; in reverse GT, T and TC spell GTC. */
        {"S\tx\tGA\nS\ty\tA\nS\tz\tAC\nL\tx\t+\ty\t+\t1M\nL\ty\t+\tz\t+\t1M\n",
         "source>x+:0:G source>z-:0:G x+:0>x+:1:A x+:0>y+:0:A x+:0>z+:0:A x-:0>x-:1:C z+:0>z+:1:C "
         "z-:0>x-:0:T z-:0>y-:0:T z-:0>z-:1:T",
         {0}},
        {"S\tone a\tA\nS\t2\t\tC\nL\tone a\t+\t2\t+\t0M\n",
         "2-:0>one a-:0:T one a+:0>2+:0:C source>2-:0:G source>one a+:0:A",
         {0}},
        {"S\te\t\tLN:i:0\n", "source", {0}},
    };
    EXPECT_GRAPHS("g.gfa", cases);
}

/* Bubbles of empty segments, with an exit after each. Walked anew for every exit, they would run
 * into the limit. */
TEST(chains_of_empty_segments_take_linear_work)
{
    enum { BUBBLES = 20000 };
    FILE *const file = fopen("g.gfa", "w");
    require(file != NULL);
    fputs("S\tfirst\tA\nS\t0\t\nL\tfirst\t+\t0\t+\t0M\n", file);
    for (uint32_t k = 0; k < 4 * BUBBLES; k += 4) {
        fprintf(file, "S\t%u\t\nS\t%u\t\nS\t%u\tC\nS\t%u\t\n", k + 1, k + 2, k + 3, k + 4);
        const uint32_t links[][2] = {{0, 1}, {0, 2}, {1, 4}, {2, 4}, {4, 3}};
        for (size_t i = 0; i < COUNT_OF(links); i++)
            fprintf(file, "L\t%u\t+\t%u\t+\t0M\n", k + links[i][0], k + links[i][1]);
    }
    require(fclose(file) == 0);
    struct context ctx = context_default();
    struct dataset dataset = read_sound(&ctx, "g.gfa", (struct read_options){0});
    assert_int_equal(dataset.graph.nodes, 2 * BUBBLES + 3);
    assert_int_equal(dataset.graph.edges, 3 * BUBBLES + 1);
    dataset_free(&ctx, &dataset);
}

TEST(too_long_an_overlap_is_refused_or_counted)
{
    write_file("g.gfa", "S\ta\tA\nS\tc\tC\nL\ta\t+\tc\t+\t0M\nL\tc\t+\ta\t+\t2M\n");
    assert_contains(
        expect_status(2, "glcp lcp g.gfa").err,
        "g.gfa:4: the segment 'c' is shorter than this link's overlap; --long-overlaps skip");
    const struct outcome outcome = expect_status(0, "glcp info g.gfa --long-overlaps skip");
    assert_contains(outcome.err, "glcp: warning: g.gfa: left out 1 link ");
    assert_contains(outcome.out, "nodes: 5\nedges: 4\n");
    assert_contains(outcome.out, "too long an overlap, 1 line, at line 4\n");
}

#define UNITIGS ">x LN:i:3 KC:i:1 km:f:1.0   L:+:y:+ \ngat\n>y LN:i:3 L:-:x:-\nAT\nC\n"

TEST(a_length_tag_must_fit_its_sequence)
{
    static const struct doubtful_case cases[] = {
        {"S\ta\tA\tLN:i:1\nS\tb\tC\tKC:i:9\tLN:i:12\n",
         "g.gfa:2: the segment has LN:i:12, but a sequence of length 1",
         "source>a+:0:A source>a-:0:T source>b+:0:C source>b-:0:G",
         {.from = "gfa"},
         NULL,
         {0}},
    };
    static const struct reading_case clean[] = {
        {"S\ta\tA\tCO:Z:was LN:i:5\tLN:i:1\n", "source>a+:0:A source>a-:0:T", {0}},
    };
    EXPECT_DOUBTS("g.gfa", cases);
    EXPECT_GRAPHS("g.gfa", clean);
}

TEST(unitigs_are_a_graph)
{
    static const struct doubtful_case cases[] = {
        {UNITIGS,
         "g.fa:1: the headers have links, which FASTA leaves out; give --from unitigs",
         "source>x:2:T source>y:2:C x:1>x:0:G x:2>x:1:A y:1>y:0:A y:2>y:1:T",
         {.from = "fasta"},
         WITH(X_BY_2, Y_BY_2),
         {.from = "unitigs", .kmer_size = "3"}},
    };
    static const struct reading_case refused[] = {
        {UNITIGS, "does not share k - 1 bases", {.from = "unitigs", .kmer_size = "2"}},
        {UNITIGS, "g.fa:1: this unitig is shorter than k", {.from = "unitigs", .kmer_size = "31"}},
        {">x L:+:z:+\nGAT\n", "g.fa:1: the segment 'z'", {.from = "unitigs", .kmer_size = "3"}},
        {">x L:+:x\nGAT\n", "expected a link", {.from = "unitigs", .kmer_size = "3"}},
        {">EDGE_1_length_2_cov_9:EDGE_1_length_2_cov_9';\nGA\n", "g.fa:1: this is FASTG", {0}},
        {"#FASTG:begin;\n>chr1:chr1;\nGA\n", "this is FASTG", {0}},
    };
    EXPECT_DOUBTS("g.fa", cases);
    EXPECT_REFUSALS("g.fa", GLCP_ERROR_INPUT, refused);
    expect_file_refused("g.fa", (struct read_options){.from = "unitigs"}, GLCP_ERROR_ARGUMENT,
                        "-k 31");
    write_file("g", "S\ta\t2\tGA\nS\tb\t1\tC\n");
    expect_file_refused("g", (struct read_options){0}, GLCP_ERROR_INPUT, "g:1: this is GFA 2");
}

TEST(a_link_may_name_a_unitig_by_its_counter)
{
#define AS_GFA "S\tR1_0\tGAT\nS\tR1_1\tATC\nS\tR2_0\tCCA\nS\tR2_1\tCAA\n"
    write_file("whole.gfa", AS_GFA "L\tR1_0\t+\tR1_1\t+\t2M\nL\tR2_0\t+\tR2_1\t+\t2M\n");
    write_file("short.gfa", AS_GFA "L\tR1_0\t+\t1\t+\t2M\nL\tR2_0\t+\t1\t+\t2M\n");
    write_file("runs.fa", ">R1_0 ka:f:5.0   L:+:1:+ \nGAT\n>R1_1 ka:f:3.0   L:-:0:- \nATC\n"
                          ">R2_0 ka:f:2.0   L:+:1:+ \nCCA\n>R2_1 ka:f:2.0   L:-:0:- \nCAA\n");
    expect_status(0, "glcp convert whole.gfa > whole.dot");
    assert_string_equal(expect_status(0, "glcp convert short.gfa | cmp - whole.dot").err, "");
    assert_string_equal(
        expect_status(0, "glcp convert runs.fa --from unitigs -k 3 | cmp - whole.dot").err, "");

    write_file("g.gfa", "S\tR_0\tA\nS\tR_1\tG\nS\t1\tC\nL\tR_0\t+\t1\t+\t0M\n");
    assert_contains(expect_status(0, "glcp convert g.gfa").out, "\"R_0+:0\" -> \"1+:0\"");
    static const struct reading_case refused[] = {
        {">R1_0 L:+:1:+\nGAT\n>R2_1\nATC\n",
         "g.fa:1: the segment '1' of this link is not defined",
         {.from = "unitigs", .kmer_size = "3"}},
    };
    EXPECT_REFUSALS("g.fa", GLCP_ERROR_INPUT, refused);
}

TEST(a_repeated_segment_is_taken_once)
{
    static const struct doubtful_case cases[] = {
        {"S\tx\tGAT\nS\tx\tgat\nS\ty\tATC\nL\tx\t+\ty\t+\t2M\nS\ty\tATC\n",
         "g.gfa:2: the segment 'x' repeats line 1, and is taken once",
         WITH(X_BY_2, Y_BY_2),
         {.from = "gfa"},
         NULL,
         {0}},
    };
    static const struct reading_case refused[] = {
        {SEGMENTS "S\tx\tGAC\n",
         "g.gfa:3: the segment 'x' is defined twice, with another sequence at line 1",
         {.from = "gfa"}},
        {SEGMENTS "S\tx\tGA\n", "defined twice", {0}},
    };
    EXPECT_DOUBTS("g.gfa", cases);
    EXPECT_REFUSALS("g.gfa", GLCP_ERROR_INPUT, refused);
}

TEST(lines_between_records_are_no_sequence)
{
    static const struct doubtful_case cases[] = {
        {">a\nA\n--\n>b\nC\n",
         "g.fa:3: '--' is taken as no sequence",
         "source>a:0:A source>b:0:C",
         {.comments = "skip"},
         "a:1>a:0:65 a:2>a:1:45 source>a:2:45 source>b:0:67",
         {.comments = "keep"}},
        {">a\nA\n# by hand\nC\n",
         "g.fa:3: '# by hand'",
         "a:1>a:0:A source>a:1:C",
         {.comments = "skip"},
         NULL,
         {0}},
        {"@a\nA\n+\n#\n--\n@b\nC\n+\nI\n",
         "g.fa:5: '--'",
         "source>a:0:A source>b:0:C",
         {.comments = "skip"},
         NULL,
         {0}},
        {">a\n-\n--\n",
         "g.fa:3: '--' is taken as two gaps",
         "a:1>a:0:45 a:2>a:1:45 source>a:2:45",
         {.comments = "keep"},
         "source>a:0:45",
         {.comments = "skip"}},
    };
    static const struct reading_case clean[] = {
        {">a;size=2;tax=d:Bacteria;\nA\n", "source>a;size=2;tax=d:Bacteria;:0:A", {0}},
    };
    EXPECT_DOUBTS("g.fa", cases);
    EXPECT_GRAPHS("g.fa", clean);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_direction_has_its_own_overlap),
        cmocka_unit_test(a_link_passes_through_what_it_wholly_overlaps),
        cmocka_unit_test(chains_of_empty_segments_take_linear_work),
        cmocka_unit_test(too_long_an_overlap_is_refused_or_counted),
        cmocka_unit_test(a_length_tag_must_fit_its_sequence),
        cmocka_unit_test(unitigs_are_a_graph),
        cmocka_unit_test(a_link_may_name_a_unitig_by_its_counter),
        cmocka_unit_test(a_repeated_segment_is_taken_once),
        cmocka_unit_test(lines_between_records_are_no_sequence),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
