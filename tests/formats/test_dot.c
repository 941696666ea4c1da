#include "cases.h"

#include "base/text_reader.h"

static const struct read_options plain = {0};

TEST(reads_the_grammar)
{
    static const struct reading_case cases[] = {
        {"strict digraph {\n\tS1 -> S2 [ label = 65 ];\n\tS1 -> S2 [ label = 67 ];\n}",
         "S1>S2:65 S1>S2:67",
         {0}},
        {"STRICT DiGraph \"a title\" { EDGE [label=x] a->b->c; NODE [color=red] d }\n",
         "a>b:x b>c:x d",
         {0}},
        {"digraph{1->2[label=A]2->3[label=B][label=C]}", "1>2:A 2>3:C", {0}},
        {"digraph { 1->2[label=A]\n // more\n [label=B] }", "1>2:B", {0}},
        {"digraph { a:p:n -> \"b\":\"q\" [xlabel=y, headlabel=z; label=x,] }", "a>b:x", {0}},
        {"digraph { \"a\" + \"b\" -> ab [label=\"x\" +\n \"y\"] }", "ab>ab:xy", {0}},
        {"digraph { \"a\\\"b\" -> \"c\\\nd\" [label=\"\\\\\"] }", "a\"b>cd:\\\\", {0}},
        {"digraph { <a> -> a [label=<<b>x</b>>] }", "a>a:<b>x</b>", {0}},
        {"# 1\n/* a->b\n*/ digraph { // c->d\n e -> f /**/ [label=\"//\"] # g\n}", "e>f://", {0}},
        {"digraph { label=\"a -> b\"; graph [label=y]; node [label=z]; -1.5 -> .5 [label=x] };",
         "-1.5>.5:x",
         {0}},
        {"digraph { \"node\" -> S_$ [label=#]; chr1.2 -> 3a [ label = - ]; é -> é [label=*] }",
         "chr1.2>3a:- node>S_$:# é>é:*",
         {0}},
        {"digraph { 7 -> 07 [label=x]; \"7\" -> 7 [label=\",\"] }", "7>07:x 7>7:,", {0}},
        {"digraph { a, b -> c [label=x]; d, e }", "a>c:x b>c:x d e", {0}},
    };
    EXPECT_GRAPHS("g.dot", cases);
    EXPECT_GRAPHS("no-extension", cases);
}

TEST(scopes_defaults_and_expands_subgraphs)
{
    static const struct reading_case cases[] = {
        {"digraph { edge [label=x]; { edge [label=y]; a -> b; { c -> d } } e -> f }",
         "a>b:y c>d:y e>f:x",
         {0}},
        {"digraph { {a b a} -> {c -> d [label=y]} [label=x] }",
         "a>c:x a>d:x b>c:x b>d:x c>d:y",
         {0}},
        {"digraph { a -> {} [label=x]; {} -> b [label=y] }", "a b", {0}},
        {"digraph { subgraph s { edge [label=y]; a } subgraph s { b -> b } c -> subgraph s {} "
         "[label=x] }",
         "b>b:y c>a:x c>b:x",
         {0}},
        {"digraph { subgraph s { a } { c -> subgraph s { b } [label=x] } }", "a c>b:x", {0}},
    };
    EXPECT_GRAPHS("g.gv", cases);
}

TEST(leaves_start_markers_out)
{
    static const struct reading_case cases[] = {
        {"digraph { s [shape=none]; s -> a; a -> b [label=x] }", "a>b:x", {0}},
        {"digraph { \"\" -> a [label=\"\"]; \"\" [style=\"bold, invis\"] }", "a", {0}},
        {"digraph { node [shape=point]; s; node [shape=circle]; s -> {a b} }", "a b", {0}},
        {"digraph { node [shape=plaintext]; 0 -> 1; 1 -> 2 [label=x] }", "1>2:x", {0}},
        {"digraph { edge [label=x]; {node [shape=point]; s} -> a [label=\"\"]; a -> a }",
         "a>a:x",
         {0}},
        {"digraph { s [shape=point]; s -> a [label=x] }", "s>a:x", {.start_arrows = "keep"}},
    };
    static const struct reading_case refused[] = {
        {"digraph {\n s\n node [shape=point]\n s -> a }",
         "g.dot:4: the edge s -> a has no label",
         {0}},
        {"digraph { s [shape=none]; s [shape=box]; s -> a }", "no label", {0}},
        {"digraph { { node [shape=none] } s -> a }", "no label", {0}},
        {"digraph { s [shape=none]; s -> a; s -> b [label=x] }", "has other edges", {0}},
        {"digraph { node [shape=none]; s -> a -> b }", "a -> b has no label", {0}},
    };
    EXPECT_GRAPHS("g.dot", cases);
    EXPECT_REFUSALS("g.dot", GLCP_ERROR_INPUT, refused);
}

TEST(asks_what_a_label_means)
{
    static const struct reading_case cases[] = {
        {"digraph { a -> b [label=\"x, y\"] }", "a>b:x a>b:y", {.labels = "list"}},
        {"digraph { edge [label=\"x,y\"]; a -> b }", "a>b:x a>b:y", {.labels = "list"}},
        {"digraph { a -> b [label=\"x, y\"] }", "a>b:x, y", {.labels = "whole"}},
        {"digraph { a -> b [label=\"ε\"] }", "a>b:ε", {.labels = "whole"}},
        {"digraph { a -> b [label=\"\xe9\"] }", "a>b:é", {.encoding = "latin1"}},
        {"digraph { a -> b [label=7]; a -> b [label=07] }", "a>b:07 a>b:7", {.labels = "whole"}},
    };
    static const struct reading_case refused[] = {
        {"digraph {\n a -> b [label=\"x,y\"];\n}", "g.dot:2: the label 'x,y' is ambiguous", {0}},
        {"digraph { a -> b [label=\"x,\"] }", "empty item", {.labels = "list"}},
        {"digraph { a -> b [label=\"x, ε\"] }", "epsilon", {.labels = "list"}},
        {"digraph { a -> b [label=<&epsilon;>] }", "epsilon", {0}},
        {"digraph { a -> b [label=Eps] }", "--labels whole", {0}},
        {"digraph { a -> b [label=\"\xe9\"] }", "--encoding", {0}},
        {"digraph { a -> b [label=7]; a -> b [label=07] }", "'07' and '7' are ambiguous", {0}},
        {"digraph { a -> b [label=\" y\"]; a -> b [label=x] }", "padding", {0}},
    };
    EXPECT_GRAPHS("g.dot", cases);
    EXPECT_REFUSALS("g.dot", GLCP_ERROR_INPUT, refused);
}

TEST(orders_labels_by_value_or_by_bytes)
{
    write_file("g.dot", "digraph { a -> a [label=\"100, 99999999999999999999999, 2, 10, "
                        "100000000000000000000000\"] }");
    expect_alphabet("g.dot", (struct read_options){.labels = "list"},
                    "2 10 100 99999999999999999999999 100000000000000000000000");
    write_file("g.dot",
               "digraph { a -> a [label=\"é, 2, longlabel2, 10, z, longlabel10, B, -1\"] }");
    expect_alphabet("g.dot", (struct read_options){.labels = "list"},
                    "-1 10 2 B longlabel10 longlabel2 z é");
}

TEST(orders_numbered_nodes_by_number)
{
    expect_node_order("g.dot", "digraph { S10 -> S2 [label=a]; S3; S1 }", "S1 S2 S3 S10");
    expect_node_order("g.dot", "digraph { 2000000000 -> 5 [label=a]; 70000; 6 }",
                      "5 6 70000 2000000000");
    expect_node_order(
        "g.dot",
        "digraph { 123456789; 98765432; 7654321; 654321; 54321; 4321; \"43:1\"; \"4/21\"; 432é }",
        "4321 54321 654321 7654321 98765432 123456789 43:1 4/21 432é");
    expect_node_order("g.dot", "digraph { z -> y [label=a]; x; z }", "z y x");
    expect_node_order("g.dot", "digraph { __start0 [shape=none]; __start0 -> s1; s0; end; s01 }",
                      "s0 s1 end s01");
}

TEST(refuses_bad_syntax_with_its_line)
{
    static const struct reading_case cases[] = {
        {"", "g.dot: the file is empty", {0}},
        {"// nothing\n", "empty", {0}},
        {"digraph {}", "no nodes", {0}},
        {"\ngraph { a -- b }", "g.dot:2: the graph is undirected", {0}},
        {"digraph { a -- b }", "undirected", {0}},
        {"digraph {\n a -> b [label=x];\n",
         "g.dot:2: expected a statement or '}', but the file ends",
         {0}},
        {"digraph {\n a -> b [label=\"x];\n}\n", "g.dot:2: unclosed string", {0}},
        {"digraph { a }\n/* b\n\n", "g.dot:2: unclosed comment", {0}},
        {"digraph { <a<b> }", "unclosed HTML", {0}},
        {"digraph {\n\n a -> [label=x] }",
         "g.dot:3: expected a node or a subgraph, not '[label=x]'",
         {0}},
        {"digraph { a -> node [label=x]; }", "keyword", {0}},
        {"digraph { edge -> a [label=x]; }", "quotes", {0}},
        {"digraph { a-1 -> b [label=x] }", "hyphen", {0}},
        {"digraph { a -> b [label] }", "expected '='", {0}},
        {"digraph { a -> b [label=] }", "expected a value", {0}},
        {"digraph { a -> b [label=“x”] }", "curly", {0}},
        {"digraph { a\xc2\xa0-> b [label=x] }", "no-break", {0}},
        {"digraph { a } digraph { b }", "its one graph", {0}},
        {"flowchart { a }", "expected 'digraph'", {0}},
    };
    EXPECT_REFUSALS("g.dot", GLCP_ERROR_INPUT, cases);
}

TEST(takes_tokens_that_straddle_the_window)
{
    const char *const text = "digraph{S12->S3[label=ab];/*c*/\"d\\\"\"+\"e\"->-1[label=<f>]\r\n"
                             "4->5[label=g]\r\n[label=h]//i\r\n}";
    for (size_t inside = 1; inside <= strlen(text); inside++) {
        write_repeated("g.dot", "", " ", TEXT_CHUNK - inside, text);
        expect_file("g.dot", plain, "4>5:h S12>S3:ab d\"e>-1:f");
    }
}

static void write_product(size_t side)
{
    FILE *const file = fopen("g.dot", "w");
    require(file != NULL);
    for (size_t i = 0; i < 2 * side; i++)
        fprintf(file, "%s %zu", i == 0 ? "digraph { {" : i == side ? "} -> {" : "", i);
    fputs("} [label=x] }", file);
    require(fclose(file) == 0);
}

TEST(holds_to_its_limits)
{
    write_repeated("g.dot", "digraph ", "{", 100000, "");
    expect_file_refused("g.dot", plain, GLCP_ERROR_LIMIT, "nest deeper than the limit of 1000");
    write_repeated("g.dot", "digraph { ", "n", MAX_NAME_LENGTH + 1, " }");
    expect_file_refused("g.dot", plain, GLCP_ERROR_LIMIT, "limit of 65536 bytes");
    write_repeated("g.dot", "digraph { a -> b [label=\"", "n", MAX_NAME_LENGTH + 1, "\"] }");
    expect_file_refused("g.dot", plain, GLCP_ERROR_LIMIT, "limit of 65536 bytes");
    write_repeated("head", "digraph { edge [label=\"", "n", MAX_NAME_LENGTH, "\"] ");
    write_repeated("chain", "a", "->a", 100000, " }");
    assert_contains(expect_status(2, "cat head chain | glcp lcp -").err, "expand past the limit");
    write_product(30000);
    expect_file_refused("g.dot", plain, GLCP_ERROR_LIMIT, "expand past the limit");

    write_repeated("g.dot", "digraph { a [tooltip=\"", "long ", 100000, "\"] }");
    expect_file("g.dot", plain, "a");
    write_product(300);
    struct context ctx = context_default();
    struct dataset dataset = read_sound(&ctx, "g.dot", plain);
    assert_int_equal(dataset.graph.edges, 90000);
    dataset_free(&ctx, &dataset);
}

TEST(sizes_nothing_by_a_node_number)
{
    struct context ctx = context_default();
    write_file("g.dot", "digraph { 0 -> 2147483647 [label=a]; 0 -> 4294967296 [label=a] }");
    struct dataset dataset = read_sound(&ctx, "g.dot", plain);
    assert_int_equal(dataset.graph.nodes, 3);
    assert_in_range(ctx.peak_bytes, 0, 1 << 20);
    dataset_free(&ctx, &dataset);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_the_grammar),
        cmocka_unit_test(scopes_defaults_and_expands_subgraphs),
        cmocka_unit_test(leaves_start_markers_out),
        cmocka_unit_test(asks_what_a_label_means),
        cmocka_unit_test(orders_labels_by_value_or_by_bytes),
        cmocka_unit_test(orders_numbered_nodes_by_number),
        cmocka_unit_test(refuses_bad_syntax_with_its_line),
        cmocka_unit_test(takes_tokens_that_straddle_the_window),
        cmocka_unit_test(holds_to_its_limits),
        cmocka_unit_test(sizes_nothing_by_a_node_number),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
