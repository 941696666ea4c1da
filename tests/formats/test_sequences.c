/* GFA, FASTA, FASTQ and text. */
#include "cases.h"

#include "base/text_reader.h"

static const struct read_options plain = {0};

/* a is GAT, and ATC in reverse; b is TC, and GA in reverse. */
#define SEGMENTS "S\ta\tGAT\nS\tb\tTC\n"
#define BLUNT                                                                                      \
    "a+:0>a+:1:A a+:1>a+:2:T a+:2>b+:0:T a-:0>a-:1:T a-:1>a-:2:C b+:0>b+:1:C b-:0>b-:1:A "         \
    "b-:1>a-:0:A source>a+:0:G source>b-:0:G"

TEST(joins_both_strands)
{
    static const struct reading_case cases[] = {
        {"H\tVN:Z:1.0\n" SEGMENTS "L\ta\t+\tb\t+\t0M\n", BLUNT, {0}},
        {"# links first\nL\tb\t-\ta\t-\t*\n\nS\tb\ttc\tLN:i:2\nS a gaU\nP\tp\ta+,b+\t*\n"
         "W\ts\t0\tc\t0\t5\t>a>b\nA\ta\t0\n",
         BLUNT,
         {0}},
        {SEGMENTS "L\ta\t+\tb\t+\nL\tb\t-\ta\t-\tRC:i:1\n", BLUNT, {0}},
        {SEGMENTS "L\ta\t+\tb\t+\t1=\n",
         "a+:0>a+:1:A a+:1>a+:2:T a+:1>b+:0:T a-:0>a-:1:T a-:1>a-:2:C b+:0>b+:1:C b-:0>a-:0:A "
         "b-:0>b-:1:A source>a+:0:G source>b-:0:G",
         {0}},
        {"S\t1\tR\nL\t1\t+\t1\t-\t0M\nL\t1\t+\t1\t+\t0M\n",
         "1+:0>1+:0:R 1+:0>1-:0:Y 1-:0>1-:0:Y source",
         {0}},
    };
    EXPECT_GRAPHS("g.gfa", cases);
    EXPECT_GRAPHS("no-extension", cases);
    expect_node_order("g.gfa", "S\t10\tAC\nS\t9\tG\n", "source 9+:0 10+:0 10+:1 10-:0 10-:1 9-:0");
}

TEST(refuses_broken_gfa)
{
    static const struct reading_case cases[] = {
        {"H\tVN:Z:2.0\n", "g.gfa:1: this is GFA 2", {0}},
        {"S\ta\t4\tACGT\n", "GFA 2", {0}},
        {SEGMENTS "E\t*\ta+\tb+\t2\t3$\t0\t1\t1M\n", "GFA 2", {0}},
        {"S\ta\t*\tLN:i:7\n", "'a' has no sequence", {0}},
        {"S\ta\n", "no sequence", {0}},
        {"S\ta\t\tLN:i:7\n", "no sequence", {0}},
        {"S\ta\tAC GT\n", "a space", {0}},
        {"S\ta\tMEEP\n", "'E' in the sequence", {0}},
        {SEGMENTS "S\ta\tC\n", "g.gfa:3: the segment 'a' is defined twice", {0}},
        {"L\ta\t+\tghost\t+\t0M\n" SEGMENTS, "g.gfa:1: the segment 'ghost'", {0}},
        {"S\t1\tA\nS\t3\tA\nL\t1\t+\t2\t+\t0M\n", "the segment '2'", {0}},
        {SEGMENTS "L\ta\t+\tb\t+\t1M1N\n", "g.gfa:3: the overlap '1M1N'", {0}},
        {SEGMENTS "L\ta\t+\tb\t+\t3M\n", "g.gfa:3: the segment 'b' is shorter", {0}},
        {SEGMENTS "L\ta\t+\tb\n", "expected a link", {0}},
        {SEGMENTS "Link a b\n", "no GFA record type", {0}},
        {"H\tVN:Z:1.0\n", "no segments", {0}},
    };
    EXPECT_REFUSALS("g.gfa", GLCP_ERROR_INPUT, cases);
}

static void expect_size(const char *path, uint32_t nodes, uint32_t edges)
{
    struct context ctx = context_default();
    struct dataset dataset = read_sound(&ctx, path, plain);
    assert_int_equal(dataset.graph.nodes, nodes);
    assert_int_equal(dataset.graph.edges, edges);
    dataset_free(&ctx, &dataset);
}

TEST(takes_lines_of_any_length)
{
    enum { LONG = 3 * MAX_LINE_LENGTH };
    write_repeated("g.gfa", "S\ta\t", "A", LONG, "\tLN:i:3145728\nS\tb\tC\n");
    expect_size("g.gfa", 2 * LONG + 3, 2 * LONG + 2);
    write_repeated("g.gfa", "P\tp\t", "S", LONG, "\nS\tb\tC\n");
    expect_size("g.gfa", 3, 2);
    write_repeated("g.fa", ">a\n", "A", LONG, "\n>b\nC\n");
    expect_size("g.fa", LONG + 2, LONG + 1);
    write_repeated("g.fa", ">a ", "A", LONG, "\nC\n");
    expect_size("g.fa", 2, 1);
    write_repeated("bases", "@a\n", "A", LONG, "\n+\n");
    write_repeated("qualities", "", "I", LONG, "\n@b\nC\n+\nI\n");
    expect_status(0, "cat bases qualities > reads");
    expect_size("reads", LONG + 2, LONG + 1);
}

#define TWO_RECORDS "one:1>one:0:G one:2>one:1:A source>one:2:T source>two:0:C"

TEST(spells_records_backwards)
{
    static const struct reading_case cases[] = {
        {">one first\nGAT\n>two\nC\n", TWO_RECORDS, {0}},
        {";old style\n\n>one\ng a\n;note\n\nt \n>empty\n> two\nc\n", TWO_RECORDS, {0}},
        {">one\nGAT\n" BYTE_ORDER_MARK ">two\nC\n", TWO_RECORDS, {0}},
        {"@one\nGA\nT\n+one\n@I\n+\n@none\n\n+\n\n@two\nc\n+\n>\n", TWO_RECORDS, {0}},
        {">a\nG\n>a\nT\n", "source>a (2):0:T source>a:0:G", {0}},
        {">a\n", "source", {0}},
        {">a\n*-\n", "a:1>a:0:42 source>a:1:45", {0}},
    };
    static const struct reading_case refused[] = {
        {"GATTACA\n", "g.fa:1: expected a header", {0}},
        {">a\nGAT>b\nC\n", "g.fa:2: '>' inside a sequence", {0}},
        {">a\n1 gatt aca\n", "remove its numbers", {0}},
        {">a\nGÄT\n", "0xc3", {0}},
        {"@a\nGAT\n", "no '+' line", {0}},
        {"@a\nGAT\n+\nII\n", "3 bases but 2 qualities", {0}},
        {"@a\nGAT\n+\nIIII\n", "g.fa:4: the FASTQ record has 3 bases but 4", {0}},
        {"@a\nG\n+\nI\nT\n", "g.fa:5: expected a header", {0}},
        {"\n\n", "empty", {0}},
    };
    EXPECT_GRAPHS("g.FA", cases);
    EXPECT_GRAPHS("no-extension", cases);
    EXPECT_REFUSALS("g.fa", GLCP_ERROR_INPUT, refused);
}

TEST(takes_text_byte_for_byte)
{
    const struct read_options text = {.from = "text"};
    write_bytes("t.dot", "a\0\r", 3);
    expect_file("t.dot", text, "source>text:2:13 text:1>text:0:97 text:2>text:1:0");
    write_file("t.dot", "");
    expect_file_refused("t.dot", text, GLCP_ERROR_INPUT, "empty");
    write_file("t.txt", "banana");
    expect_file_refused("t.txt", plain, GLCP_ERROR_INPUT, "--from");
}

TEST(gathers_sequences_for_generators)
{
    struct context ctx = context_default();
    struct sequences sequences = {0};
    bool has_records = false;
    write_file("a", ">x\ngat\n>y\nC\n");
    write_file("b", "@book{x,\n title = y}\n");
    assert_ok(&ctx, read_sequences(&ctx, "a", &sequences, &has_records));
    assert_true(has_records);
    assert_ok(&ctx, read_sequences(&ctx, "b", &sequences, &has_records));
    assert_false(has_records);
    assert_int_equal(sequences.count, 3);
    assert_int_equal(sequences.ends[0], 3);
    assert_int_equal(sequences.size, 25);
    assert_memory_equal(sequences.bytes, "GATC@book{x,\n title = y}\n", 25);
    assert_int_equal(sequences.names.count, 0);
    sequences_free(&ctx, &sequences);
    assert_int_equal(ctx.live_bytes, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(joins_both_strands),
        cmocka_unit_test(refuses_broken_gfa),
        cmocka_unit_test(takes_lines_of_any_length),
        cmocka_unit_test(spells_records_backwards),
        cmocka_unit_test(takes_text_byte_for_byte),
        cmocka_unit_test(gathers_sequences_for_generators),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
