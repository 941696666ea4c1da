/* Edge lists, CSV, TSV, OpenFst text and .inter. */
#include "cases.h"

#include "base/text_reader.h"

static const char *const two_edges = "1>2:a 2>3:b";

TEST(splits_on_any_separator)
{
    const struct reading_case cases[] = {
        {"1 2 a\n2 3 b\n", two_edges, {0}},
        {"  1   2\ta \n\n\n2\t3\tb\n", two_edges, {0}},
        {"1\t2\ta\n2 3 b\n", two_edges, {0}},
        {"1\t\t2\t\ta\n2\t3\tb\t\n", two_edges, {0}},
        {"1,2,a\n2, 3 , b,\n,,\n", two_edges, {0}},
        {"sep=;\n;1;2;a\n;2;3;b\n", two_edges, {0}},
        {"1 2,a\n2;3 b\n", two_edges, {0}},
        {"1 2 a;\n2 3 b ;\n", two_edges, {0}},
        {"\"1\",\"2\",\"a\"\n2,3\xc2\xa0,b\n", two_edges, {0}},
        {"# a graph\n1 2 a # first\n  # 5 6 c\n2 3 b\n", two_edges, {0}},
        {"1 2 ,\n2 3 ;\n3 4 #\n4 5 \"\n5 6 \" \"\n", "1>2:, 2>3:; 3>4:# 4>5:\" 5>6: ", {0}},
        {"New York,\"Rome, \"\"IT\"\"\",a\n", "New York>Rome, \"IT\":a", {0}},
        {"1 2 a,b,c\n", "1>2:a 1>2:b 1>2:c", {.labels = "list"}},
        {"S A b\nL S c\n", "L>S:c S>A:b", {0}},
        {"1.1 1.2 a\n", "1.1>1.2:a", {0}},
        {"-1 \"NA\" a\n", "-1>NA:a", {0}},
        {"1 2 \"a;from;to;label;\"\n", "1>2:a;from;to;label;", {0}},
        {"1 a 2\n2 b 3\n", two_edges, {.columns = "from,label,to"}},
        {"1 -> 2 a\n2 -> 3 b\n", two_edges, {.columns = "from,-,to,label"}},
        {"1 a 2\n", "1>a:2", {.columns = "from,to,label"}},
        {"graph tree a\n", "graph>tree:a", {0}},
    };
    EXPECT_GRAPHS("g.edges", cases);
    EXPECT_GRAPHS("g.txt", cases);
}

TEST(follows_a_header)
{
    const struct reading_case cases[] = {
        {"from to label\n1 2 a\n2 3 b\n", two_edges, {0}},
        {"Label;Source;Target\na;1;2\nb;2;3\n;;\n", two_edges, {0}},
        {"Edges of my graph\n\nTO\tFROM\tSYMBOL\n2\t1\ta\n3\t2\tb\n", two_edges, {0}},
        {",source_id,Target node,weight,label\n0,1,2,7,a\n1,2,3,,b\n", two_edges, {0}},
        {"source,target,start,end,label\n1,2,7,8,a\n2,3,8,9,b\n", two_edges, {0}},
        {"# from label to\n1 a 2\n2 b 3\n", two_edges, {0}},
        {"# from label to\n1,a,2\n2,b,3\n", two_edges, {0}},
        {"# each line goes from a node to another, with a label\n1 2 a\n2 3 b\n", two_edges, {0}},
        {"src,dst,char\n1,2,a\nsrc,dst,char\n2,3,b\n", two_edges, {0}},
        {"label,from,to\n#,1,1\n# a remark\na,1,2\n", "1>1:# 1>2:a", {0}},
        {"from,to,label\n1,2,0\n9,,\n\"x\"\n", "1>2:0 9 x", {0}},
        {"x a 1 2\ny b 2 3\n", two_edges, {.columns = "-,label,from,to"}},
        {"from,to,weight\n1,2,a\n2,3,b\n", two_edges, {.columns = "from,to,label"}},
        {"p q r\n1 2 a\n2 3 b\n", two_edges, {.skip_lines = "1"}},
        {"p q r\n1 2 a\n2 3 b\n", "1>2:a 2>3:b p>q:r", {.skip_lines = "0"}},
    };
    EXPECT_GRAPHS("G.CSV", cases);
    write_repeated("g.tsv", "", "# a long preamble\n", 10000, "# label from to\na 1 2\nb 2 3\n");
    expect_file("g.tsv", (struct read_options){0}, two_edges);
}

TEST(reads_openfst_text)
{
    const struct reading_case cases[] = {
        {"1\t2\ta\t0.5\n2\t1.5e-3\n2\t3\tb\n3\n", two_edges, {0}},
        {"1 2 a a\n2 3 b b 2\n3 1\n", two_edges, {0}},
        {"1\t2\ta\t0,5\n2\t3\tb\t1\n3\t1,25\n", two_edges, {0}},
        {"1 2 a\n2 3 b\n3 0\n", two_edges, {.columns = "from,to,label,weight"}},
        {"0 1 7 2\n1 2 8 1\n2\n5 Infinity\n", "0>1:7 1>2:8 5", {0}},
        {"0 1 0\n1\n", "0>1:0", {.labels = "whole"}},
        {"0 1 0\n", "0>1:0", {0}},
    };
    EXPECT_GRAPHS("g.txt", cases);
}

TEST(refuses_what_may_be_no_edge)
{
    static const struct reading_case cases[] = {
        {"1 2 a\n2 3\n", "g.edges:2: two numbers alone", {0}},
        {"1 2\n2 3\n", "lacks its label", {0}},
        {"0 a 1\n1 b 2\n", "--columns from,label,to", {0}},
        {"# title\nq0 a q1\n", "g.edges:2: the label seems", {0}},
        {"a -> b\nb -> c\n", "without an arrow", {0}},
        {"a b x\nb c\n", "g.edges:2: 'b c' is no edge", {0}},
        {"1,2,a\n2,3,,0.5\n", "is no edge", {0}},
        {"1\t2\ta\n2\t3\t\t0.5\n", "is no edge", {0}},
        {"Edges\n1 2 a\n", "g.edges:1: 'Edges' is no edge", {0}},
        {"My first graph\n1 2 a\n2 3 b\n", "g.edges:1: other nodes are numbered, but 'My'", {0}},
        {"Figure 1 edges\n1 2 a\n2 3 b\n", "--skip-lines", {0}},
        {"1 2 a\n2 3 b\nend of file\n", "g.edges:3: other nodes are numbered, but 'end'", {0}},
        {"from,to,label\n1,2,a\nTotal\n", "'Total' is no edge", {0}},
        {"from,to,label\n1,2,a,b\n", "more fields than the header", {0}},
        {"from,to,weight\n1,2,3\n", "g.edges:1: the header does not name", {0}},
        {"source target\n1 2\n", "no edge", {0}},
        {"5,6,c\nfrom,to,label\n1,2,a\n", "g.edges:1: this line is above the header", {0}},
        {"1,2.0,a\n2,3.0,b\n", "g.edges:1: other nodes are integers", {0}},
        {"from,to,label\n1,2,a\n#N/A,3,b\n", "g.edges:3: other nodes are integers", {0}},
        {"1,2,2.0\n2,3,10.0\n", "'10.0' and '2.0' are ambiguous", {0}},
        {"1,2,2\n2,3,NaN\n", "'NaN', which marks a missing value", {0}},
        {"1,2,a,0.5\n,3,b,0.5\n", "g.edges:2: ',3,b,0.5' is no edge", {0}},
        {"1\t2\ta\t0.5\n\t3\tb\t0.5\n", "is no edge", {0}},
        {"target,label,weight\nx,a,1\n", "the header does not name", {0}},
        {"p,q,c\nfrom,to,label\nq,r,a\n", "above the header", {0}},
        {"0 1 a b\n", "--columns", {0}},
        {"0 1 <eps>\n", "epsilon", {0}},
        {"0 1 0\n1\n", "the label 0 is an epsilon", {0}},
        {"1,2,a\n2,3,\"b\n", "g.edges:2: '2,3,\"b' has a quote", {0}},
        {"1 2 a,b\n", "--labels", {0}},
        {"1\n2\n", "no line is an edge", {0}},
        {"from to label\n", "no nodes", {0}},
        {"\n# nothing\n", "empty", {0}},
    };
    static const struct reading_case bad_options[] = {
        {"1 2 a\n", "--columns must name", {.columns = "from,to"}},
        {"1 2 a\n", "--skip-lines takes a number", {.skip_lines = "few"}},
        {"1 2 a\n", "did you mean 'whole'", {.labels = "hole"}},
        {"1 2 a\n", "did you mean 'edges'", {.from = "edge"}},
        {"1 2 a\n", "unknown encoding", {.encoding = "runes"}},
        {"digraph { a }", "is for --from edges", {.columns = "from,to,label"}},
    };
    EXPECT_REFUSALS("g.edges", GLCP_ERROR_INPUT, cases);
    EXPECT_REFUSALS("g.edges", GLCP_ERROR_ARGUMENT, bad_options);
    write_repeated("g.edges", "1 2 a\n1 2 ", "b", MAX_LINE_LENGTH, "\n");
    expect_file_refused("g.edges", (struct read_options){0}, GLCP_ERROR_LIMIT,
                        "g.edges:2: the line is longer");
}

TEST(reads_inter)
{
    static const struct reading_case cases[] = {
        {"4 2 0 2\n0 a 1\n1 b 2\n1\n2\n", "0>1:a 1>2:b 3", {0}},
        {"# mine\n3 2 1 3\n\n0\t65\t1\n 1 7 02 \n0 1 2\n", "0>1:65 1>2:7", {0}},
        {"1 0 0 0\n", "0", {0}},
        {"2 1 0 0\n0 a,b 1\n", "0>1:a 0>1:b", {.labels = "list"}},
    };
    static const struct reading_case refused[] = {
        {"2 1 0\n0 a 1\n", "g.dfa:1: expected the four numbers", {0}},
        {"2 2 0 0\n0 a 1\n", "ends after 1 of the header's 2 edges", {0}},
        {"2 1 0 1\n0 a 1\n", "ends after 0 of the header's 1 final", {0}},
        {"2 1 0 0\n0 a 1\n1 a 0\n", "g.dfa:3: the file goes on", {0}},
        {"2 2 0 1\n0 a 1\n1\n", "g.dfa:3: expected 'from label to'", {0}},
        {"2 1 0 0\n1 a 2\n", "g.dfa:2: '2' is no state", {0}},
        {"2 1 0 0\n0 1 a\n", "'a' is no state", {0}},
        {"2 1 2 0\n0 a 1\n", "'2' is no state", {0}},
        {"0 0 0 0\n", "empty", {0}},
        {"900000000 1900000000 0 0\n0 a 1\n", "ends after 1", {0}},
    };
    static const struct reading_case too_large[] = {
        {"900000000000 1 0 0\n0 a 1\n", "limit", {0}},
        {"900000000 1 0 0\n0 a 1\n", "limit", {0}},
        {"2 99999999999999999999999 0 0\n", "limit", {0}},
    };
    EXPECT_GRAPHS("g.inter", cases);
    EXPECT_GRAPHS("no-extension", cases);
    EXPECT_REFUSALS("g.dfa", GLCP_ERROR_INPUT, refused);
    EXPECT_REFUSALS("g.dfa", GLCP_ERROR_LIMIT, too_large);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(splits_on_any_separator),
        cmocka_unit_test(follows_a_header),
        cmocka_unit_test(reads_openfst_text),
        cmocka_unit_test(refuses_what_may_be_no_edge),
        cmocka_unit_test(reads_inter),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
