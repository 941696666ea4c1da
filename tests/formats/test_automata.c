/* The labels and start arrows of automata, as their tools write them. */
#include "cases.h"

#define EDGE(label) "digraph {\n0 -> 1 [label=\"" label "\"]\n}\n"
#define SET(label, whole, symbols)                                                                 \
    {                                                                                              \
        EDGE(label), "g.dot:2: the label '" whole "' is taken as one symbol", "0>1:" whole,        \
            {.labels = "whole"}, symbols,                                                          \
        {                                                                                          \
            .labels = "list"                                                                       \
        }                                                                                          \
    }
#define ABC "0>1:a 0>1:b 0>1:c"

TEST(a_label_may_stand_for_several_symbols)
{
    static const struct doubtful_case cases[] = {
        SET("a-c", "a-c", ABC),
        SET("a .. c", "a .. c", ABC),
        SET("[a-c]", "[a-c]", ABC),
        SET("[abc]", "[abc]", ABC),
        SET("[a-b\\-]", "[a-b\\-]", "0>1:- 0>1:a 0>1:b"),
        SET("a b c ", "a b c ", ABC),
        SET("a\\nb-c", "a\\nb-c", ABC),
        SET("98..100", "98..100", "0>1:100 0>1:98 0>1:99"),
        SET("[9-11]", "[9-11]", "0>1:10 0>1:11 0>1:9"),
        SET("α-γ", "α-γ", "0>1:α 0>1:β 0>1:γ"),
        SET("\\u0061-c", "\\u0061-c", ABC),
        SET("'a'..'b'", "'a'..'b'", "0>1:'a' 0>1:'b'"),
        SET("+ - /", "+ - /", "0>1:+ 0>1:- 0>1:/"),
    };
    static const struct reading_case settled[] = {
        {EDGE("[a-b],c"), ABC, {.labels = "list"}},
        {EDGE("{a, b, c}"), ABC, {.labels = "list"}},
        {EDGE("[a, b-c]"), ABC, {.labels = "list"}},
        {EDGE("a, b,\\nc"), ABC, {.labels = "list"}},
        {EDGE("[,.]"), "0>1:, 0>1:.", {.labels = "list"}},
        {EDGE("log in, log-out"), "0>1:log in 0>1:log-out", {.labels = "list"}},
        {EDGE("log in"), "0>1:log in", {0}},
        {EDGE("z-a"), "0>1:z-a", {0}},
        {EDGE("-12"), "0>1:-12", {0}},
        {EDGE("0/1"), "0>1:0/1", {0}},
    };
    static const struct reading_case refused[] = {
        {EDGE("[^a]"), "is a complement", {.labels = "list"}},
        {EDGE("[\\d]"), "an escape", {.labels = "list"}},
        {EDGE("a ε"), "epsilon", {.labels = "list"}},
        {EDGE("\\u0000-a"), "the character 0", {.labels = "list"}},
    };
    EXPECT_DOUBTS("g.dot", cases);
    EXPECT_GRAPHS("g.dot", settled);
    EXPECT_REFUSALS("g.dot", GLCP_ERROR_INPUT, refused);
    write_file("g.dot", EDGE("0..65536"));
    expect_file_refused("g.dot", (struct read_options){.labels = "list"}, GLCP_ERROR_LIMIT,
                        "more than the limit of 65536");
}

#define DRAWN(first, second)                                                                       \
    "digraph FST {\nrankdir = LR;\n0 [label = \"0\", shape = circle, style = bold, fontsize = "    \
    "14]\n"                                                                                        \
    "\t0 -> 1 [label = \"" first "\", fontsize = 14];\n"                                           \
    "1 [label = \"1/0.3\", shape = doublecircle, style = solid, fontsize = 14]\n"                  \
    "\t1 -> 0 [label = \"" second "\", fontsize = 14];\n}\n"

TEST(fstdraw_gives_what_fstprint_does)
{
    static const struct reading_case cases[] = {
        {DRAWN("a:a/0.5", "b:b"), "0>1:a 1>0:b", {0}},
        {"/* drawn */ digraph \"FST\"\n{ 0 -> 1 [label=\"a/1\"] }", "0>1:a", {0}},
        {DRAWN("a/Infinity", "b/-1e-05"), "0>1:a 1>0:b", {0}},
        {DRAWN("/://1.25", ":::"), "0>1:/ 1>0::", {0}},
        {DRAWN("\\\":\\\"/3", "//2"), "0>1:\" 1>0:/", {0}},
        {DRAWN("a:x/1", "b:<eps>"), "0>1:a 1>0:b", {.columns = "from,to,label"}},
        {DRAWN("a:x/1", "<eps>:y"), "0>1:x 1>0:y", {.columns = "from,to,-,label"}},
        {DRAWN("0:0/2", "1:1"), "0>1:0 1>0:1", {.labels = "whole"}},
    };
    static const struct reading_case refused[] = {
        {DRAWN("a:a", "<eps>:<eps>/1"), "g.dot:6: the label '<eps>' marks an epsilon", {0}},
        {DRAWN("1:1", "0:0"), "the label 0 is an epsilon", {0}},
        {DRAWN("a:b/1", "a:a"), "g.dot:4: the label 'a:b' has two tapes", {0}},
    };
    static const struct doubtful_case renamed[] = {
        {EDGE("a/0.5"),
         "--from fstdraw",
         "0>1:a/0.5",
         {.labels = "whole"},
         "0>1:a",
         {.from = "fstdraw"}},
    };
    EXPECT_GRAPHS("g.dot", cases);
    EXPECT_REFUSALS("g.dot", GLCP_ERROR_INPUT, refused);
    EXPECT_DOUBTS("g.dot", renamed);
}

TEST(a_labeled_start_arrow_is_noticed)
{
    static const struct doubtful_case cases[] = {
        {"digraph {\ngo [style=invis]\ngo -> 1 [label=start]\n1 -> 2 [label=100] 1 -> 2 [label=97] "
         "}",
         "g.dot:2: the arrow from the invisible node 'go'",
         "1>2:100 1>2:97 go>1:start",
         {.start_arrows = "keep"},
         "1>2:100 1>2:97",
         {.start_arrows = "drop"}},
    };
    static const struct reading_case clean[] = {
        {"digraph { node [shape=point]; 0; 0 -> 1 [label=a] }", "0>1:a", {0}},
        {"digraph { 0 [shape=point]; 0 -> {1 2} [label=a] }", "0>1:a 0>2:a", {0}},
    };
    EXPECT_DOUBTS("g.dot", cases);
    expect_alphabet("g.dot", cases[0].correcting, "97 100");
    EXPECT_GRAPHS("g.dot", clean);
}

TEST(att_text_quotes_nothing)
{
    static const struct reading_case cases[] = {
        {"0\t1\t \t0.5\n1\t2\t#\t0.5\n2\t0.5\n", "0>1:  1>2:#", {0}},
        {"0\t1\t \n1\t2\t \t \n2\n", "0>1:  1>2: ", {0}},
        {"0\t1\t\"\t\"\t0.5\n1\t2\t\"a\t\"a\n2\n", "0>1:\" 1>2:\"a", {0}},
        {"0\t1\ta\t \t1\n1\n", "0>1: ", {.columns = "from,to,-,label"}},
        {"0\t1\t\"a\"\n1\t2\tb\t \n", "0>1:a 1>2:b", {0}},
    };
    static const struct reading_case refused[] = {
        {"0\t1\ta\ta\n1\n--\n0\t1\tb\tb\n1\n", "g.att:3: '--' starts another machine", {0}},
        {"0,1,a\n1,2,\n", "g.att:2: '1,2,' is no edge", {.columns = "from,to,label"}},
        {"0\t1\ta\t0.5\n1\t2\t\n", "g.att:2: '1\t2\t' is no edge", {0}},
    };
    EXPECT_GRAPHS("g.att", cases);
    EXPECT_REFUSALS("g.att", GLCP_ERROR_INPUT, refused);
}

TEST(labels_as_ragel_re2c_foma_and_hfst_draw_them)
{
    static const struct doubtful_case cases[] = {
        SET("+N +V a ", "+N +V a ", "0>1:+N 0>1:+V 0>1:a"),
        SET("ch sh\\n", "ch sh\\n", "0>1:ch 0>1:sh"),
        {EDGE("a/1.50 "),
         "--from fstdraw",
         "0>1:a/1.50 ",
         {.labels = "whole"},
         "0>1:a",
         {.from = "fstdraw"}},
    };
    static const struct reading_case clean[] = {
        {EDGE("+N "), "0>1:+N ", {0}},
        {EDGE("log in, log out "), "0>1:log in 0>1:log out", {.labels = "list"}},
        {EDGE("[\\][]"), "0>1:[ 0>1:]", {.labels = "list"}},
    };
    static const struct reading_case refused[] = {
        {EDGE("-128..112, 114..127"), "a range from below zero", {.labels = "list"}},
        {EDGE("'r'..127"), "ends are not alike", {.labels = "list"}},
        {EDGE("SP..'~'"), "ends are not alike", {.labels = "list"}},
        {EDGE("[0-9][A-B]"), "several classes", {.labels = "list"}},
    };
    EXPECT_DOUBTS("g.dot", cases);
    EXPECT_GRAPHS("g.dot", clean);
    EXPECT_REFUSALS("g.dot", GLCP_ERROR_INPUT, refused);
}

TEST(a_drawn_list_keeps_its_space_and_loses_its_weights)
{
    /* foma writes a blank or \n after each symbol. HFST writes `input:output/weight` for each arc,
     * with commas between them. */
    static const struct reading_case cases[] = {
        {EDGE("  a b "), "0>1:  0>1:a 0>1:b", {.labels = "list"}},
        {EDGE("ch   sh\\n"), "0>1:  0>1:ch 0>1:sh", {.labels = "list"}},
        {EDGE("a  \\n"), "0>1:  0>1:a", {.labels = "list"}},
        {EDGE("  "), "0>1: ", {.labels = "list"}},
        {EDGE("  a  "), "0>1:a", {.labels = "list"}},
        {EDGE("a  b "), "0>1:a 0>1:b", {.labels = "list"}},
        {EDGE("a/1.5, b/2"), "0>1:a 0>1:b", {.from = "fstdraw", .labels = "list"}},
        {EDGE("a/1.50, b, c/2.00 "), ABC, {.from = "fstdraw", .labels = "list"}},
        {EDGE("a:x/1.50, b:y "),
         "0>1:x 0>1:y",
         {.from = "fstdraw", .labels = "list", .columns = "from,to,-,label"}},
        {DRAWN(",:,/1", "[a,b]/2"), "0>1:, 1>0:a 1>0:b", {.labels = "list"}},
        {EDGE("a/1.5, b/2"), "0>1:a/1.5 0>1:b/2", {.from = "dot", .labels = "list"}},
    };
    EXPECT_GRAPHS("g.dot", cases);
    write_file("g.dot", EDGE("a/1.5, b/2"));
    assert_contains(expect_status(0, "glcp info g.dot --labels list").err,
                    "give --from fstdraw if it has a weight or two tapes, or else --from dot");
}

#define FORMULA(label)                                                                             \
    {                                                                                              \
        EDGE(label), "g.dot:2: the label '" label "' seems to be a formula", "0>1:" label,         \
            {.labels = "whole"}, NULL,                                                             \
        {                                                                                          \
            0                                                                                      \
        }                                                                                          \
    }

TEST(formulas_and_acceptance_marks_are_noticed)
{
    static const struct doubtful_case cases[] = {
        FORMULA("!a"),
        FORMULA("a & b"),
        FORMULA("(p0 && p1) || p2"),
        FORMULA("req / !grant"),
        FORMULA("a\\n{0}"),
        FORMULA("1\\n{0,1}"),
        FORMULA("a\\n❶"),
        FORMULA("a∧b"),
        FORMULA("a\xcc\x85"),
        FORMULA("¬a"),
        FORMULA("a &amp; b"),
        FORMULA("a<br/><font color='red'>⓿</font>"),
        {"digraph {\nlabel=\"[Büchi]\"\nI [style=invis] I -> 1\n1 -> 0 [label=a] 0 -> 0 [label=1]}",
         "g.dot:4: the label 'a' seems to be a formula",
         "0>0:1 1>0:a",
         {.labels = "whole"},
         NULL,
         {0}},
    };
    static const struct reading_case clean[] = {
        {EDGE("!"), "0>1:!", {0}},
        {EDGE("!="), "0>1:!=", {0}},
        {EDGE("&&"), "0>1:&&", {0}},
        {EDGE("¬"), "0>1:¬", {0}},
        {EDGE("ch!ack"), "0>1:ch!ack", {0}},
        {EDGE("R&D"), "0>1:R&D", {0}},
        {EDGE("{0}"), "0>1:{0}", {0}},
        {EDGE("a & b "), "0>1:& 0>1:a 0>1:b", {.labels = "list"}},
        {EDGE("!a, b"), "0>1:!a 0>1:b", {.from = "dot", .labels = "list"}},
        {DRAWN("!SIL", "a"), "0>1:!SIL 1>0:a", {0}},
    };
    EXPECT_DOUBTS("g.dot", cases);
    EXPECT_GRAPHS("g.dot", clean);
    write_file("g.dot", EDGE("a & b"));
    assert_contains(expect_status(0, "glcp info g.dot --labels list").err, "or give --from dot");
}

TEST(mata_and_hoa_are_refused_by_name)
{
    static const struct reading_case refused[] = {
        {"@NFA-explicit\n%Initial q0\nq0 97 q1\n", "an automaton of Mata", {0}},
        {"# a regex\n\n@AFA-bits # two\nq0 a1 & q1\n", "an automaton of Mata", {0}},
        {"@NFA\n%Initial q0\nq0 a q1\n", "of Mata or VATA", {.columns = "from,label,to"}},
        {"HOA: v1\nStates: 1\n--BODY--\nState: 0\n[0] 0\n--END--\n", "the HOA format", {0}},
    };
    const struct reading_case cases[] = {
        {refused[0].text, "q0>q1:97", {.columns = "from,label,to", .skip_lines = "2"}},
        {"@ann @bob a\n", "@ann>@bob:a", {0}},
        {"@NFA-1\nA\n+\n%\n", "source>NFA-1:0:A", {0}},
    };
    EXPECT_REFUSALS("g.mata", GLCP_ERROR_INPUT, refused);
    EXPECT_REFUSALS("g.fa", GLCP_ERROR_INPUT, ((struct reading_case[]){refused[0]}));
    EXPECT_GRAPHS("g.mata", cases);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_label_may_stand_for_several_symbols),
        cmocka_unit_test(fstdraw_gives_what_fstprint_does),
        cmocka_unit_test(a_labeled_start_arrow_is_noticed),
        cmocka_unit_test(att_text_quotes_nothing),
        cmocka_unit_test(labels_as_ragel_re2c_foma_and_hfst_draw_them),
        cmocka_unit_test(a_drawn_list_keeps_its_space_and_loses_its_weights),
        cmocka_unit_test(formulas_and_acceptance_marks_are_noticed),
        cmocka_unit_test(mata_and_hoa_are_refused_by_name),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
