/* Automata and edge lists that could be read in two ways. */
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

TEST(reads_what_networkx_writes)
{
    static const struct reading_case cases[] = {
        {"0 1 {'label': 'a'}\n1 2 {'weight': 2, 'pos': (1, 2), 'label': 'b'}\n",
         "0>1:a 1>2:b",
         {0}},
        {"0,1,{'note': \"it's, 'label': }\", 'symbol': 7}\n", "0>1:7", {0}},
        {"New York\tRome\t{'label': np.str_('a')}\n", "New York>Rome:a", {0}},
        {"0 1 {'label': \"'\"}\n1 2 {'label': '\\\\'}\n2 3 {'label': '\\xe9'}\n",
         "0>1:' 1>2:\\ 2>3:é",
         {0}},
        {"0 1 {'label': 'a', 'on': 'b'}\n", "0>1:b", {.label_key = "on"}},
        {"0 1 {'label': ['a', 'b']}\n1 2 {'label': {'a'}}\n2 3 {'label': 'b'}\n",
         "0>1:a 0>1:b 1>2:a 2>3:b",
         {.labels = "list"}},
        {"0 1 {'label': 'nan'}\n", "0>1:nan", {0}},
        {"0 1 {}\n1 2 (\n2 3 {a}\n", "0>1:{} 1>2:( 2>3:{a}", {0}},
    };
    static const struct reading_case refused[] = {
        {"0 1 {}\n1 2 {}\n", "g.el:1: the edge's dictionary has no label", {0}},
        {"0 1 {'label': 'a'}\n1 2 {}\n", "g.el:2: the edge's dictionary", {0}},
        {"0 1 {'label': 'a'}\n1 2 {'label': nan}\n", "g.el:2: the edge's dictionary", {0}},
        {"0 1 {'weight': 3}\n", "--label-key", {0}},
    };
    static const struct doubtful_case tuples[] = {
        {"(0, 0) (0, 1) {'label': 'a'}\n",
         "g.el:1: a tuple",
         "(0, 0)>(0, 1):a",
         {.columns = "from,to,label"},
         NULL,
         {0}},
        {"(0, 'x'),(0, (1, 2)),a\n",
         "a tuple",
         "(0, 'x')>(0, (1, 2)):a",
         {.columns = "from,to,label"},
         NULL,
         {0}},
    };
    EXPECT_GRAPHS("g.el", cases);
    EXPECT_REFUSALS("g.el", GLCP_ERROR_INPUT, refused);
    EXPECT_DOUBTS("g.el", tuples);
}

TEST(doubtful_columns_and_rows_are_noticed)
{
    static const struct doubtful_case cases[] = {
        {"p 0 q\nq 1 p\np 1 p\n",
         "give --columns from,label,to",
         "p>0:q p>1:p q>1:p",
         {.columns = "from,to,label"},
         "p>p:1 p>q:0 q>p:1",
         {.columns = "from,label,to"}},
        {"0 1 1\n1 0 2\n2 0 3\n3 1 4\n4 0 0\n",
         "in the middle",
         "0>1:1 1>0:2 2>0:3 3>1:4 4>0:0",
         {.columns = "from,to,label"},
         "0>1:1 1>2:0 2>3:0 3>4:1 4>0:0",
         {.columns = "from,label,to"}},
        {"V1,V2,V3\np,q,a\n",
         "g.csv:1: this line is taken as an edge, but could be a header: give --skip-lines 1",
         "V1>V2:V3 p>q:a",
         {.skip_lines = "0"},
         "p>q:a",
         {.skip_lines = "1"}},
        {"0,1,2\n0,1,2\n1,0,1\n",
         "could be a header",
         "0>1:2 0>1:2 1>0:1",
         {.skip_lines = "0"},
         "0>1:2 1>0:1",
         {.skip_lines = "1"}},
        {"0\t1\t2\n0\t1\ta\n",
         "could be a header",
         "0>1:2 0>1:a",
         {.skip_lines = "0"},
         "0>1:a",
         {.skip_lines = "1"}},
        {"# kin\nparent child kind\np q a\n",
         "--skip-lines 2 if",
         "p>q:a parent>child:kind",
         {.skip_lines = "1"},
         "p>q:a",
         {.skip_lines = "2"}},
        {"head,tail,label\np,q,a\n",
         "give --skip-lines 1, with --columns from,to,label if edges run from head",
         "q>p:a",
         {.columns = "to,from,label", .skip_lines = "1"},
         "p>q:a",
         {.columns = "from,to,label", .skip_lines = "1"}},
        {"0 1 a\n1 2 a\nsum 2 a\n2 3 a\n",
         "g.csv:3: other nodes are numbered, but 'sum'",
         "0>1:a 1>2:a 2>3:a sum>2:a",
         {.columns = "from,to,label"},
         NULL,
         {0}},
        {"#A,AC,C\nAC,CG,G\n# by hand\n",
         "g.csv:1: '#A,AC,C' is passed over",
         "AC>CG:G",
         {.comments = "skip"},
         "#A>AC:C AC>CG:G",
         {.comments = "keep"}},
        {"0 1 a 0.5\n1 2 0.25\n",
         "g.csv:2: this line's label looks like",
         "0>1:a 1>2:0.25",
         {.labels = "whole"},
         NULL,
         {0}},
    };
    static const struct reading_case clean[] = {
        {"0 1 2\n1 2 0\n2 3 1\n3 0 2\n", "0>1:2 1>2:0 2>3:1 3>0:2", {0}},
        {"0 1 0\n0 2 1\n", "0>1:0 0>2:1", {0}},
        {"a b c\nb c a\nc a b\n", "a>b:c b>c:a c>a:b", {0}},
        {"0 1 97\n2 3 98\n", "0>1:97 2>3:98", {0}},
        {"0 1 a\n1 dead b\n1 2 a\n2 3 a\n", "0>1:a 1>2:a 1>dead:b 2>3:a", {0}},
        {"# 3 nodes\n#my first graph\n# figure 1\n0 1 a\n", "0>1:a", {0}},
        {"tail,head,label\np,q,a\n", "p>q:a", {0}},
    };
    EXPECT_DOUBTS("g.csv", cases);
    EXPECT_GRAPHS("g.csv", clean);
    write_file("g.tsv", "head\trelation\ttail\noak\tshades\tfern\n");
    expect_file_refused(
        "g.tsv", (struct read_options){0}, GLCP_ERROR_INPUT,
        "--skip-lines 1, with --columns from,label,to if edges run from head to tail");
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

TEST(a_spoiled_cell_is_noticed_in_any_row)
{
    static const struct doubtful_case cases[] = {
        {"word 1 a\n1 2 a\n2 3 a\n3 4 a\n",
         "g.csv:1: other nodes are numbered, but 'word'",
         "1>2:a 2>3:a 3>4:a word>1:a",
         {.columns = "from,to,label"},
         NULL,
         {0}},
        {"from,to,label\nabout 0,1,a\n1,2,a\n2,3,a\n3,4,a\n",
         "g.csv:2: other nodes are numbered, but 'about 0'",
         "1>2:a 2>3:a 3>4:a about 0>1:a",
         {.columns = "from,to,label"},
         NULL,
         {0}},
        {"s,t,l\nAC,CG,G\nCG,GT,T\n",
         "could be a header",
         "AC>CG:G CG>GT:T s>t:l",
         {.skip_lines = "0"},
         "AC>CG:G CG>GT:T",
         {.skip_lines = "1"}},
    };
    static const struct reading_case clean[] = {
        {"s 1 a\n1 2 a\n2 3 a\n3 4 a\n", "1>2:a 2>3:a 3>4:a s>1:a", {0}},
        {"0 q1 a\nq1 q2 a\nq2 q3 a\nq3 q4 a\n", "0>q1:a q1>q2:a q2>q3:a q3>q4:a", {0}},
        {"# wide\n０ １ a\n", "０>１:a", {0}},
    };
    static const struct reading_case refused[] = {
        {"1 0 b\n０ 1 a\n", "g.csv:2: other nodes are integers", {0}},
    };
    EXPECT_DOUBTS("g.csv", cases);
    EXPECT_GRAPHS("g.csv", clean);
    EXPECT_REFUSALS("g.csv", GLCP_ERROR_INPUT, refused);
}

TEST(a_line_of_counts_is_noticed)
{
    static const struct doubtful_case cases[] = {
        {"4 3 2\n0 1 1\n1 2 2\n2 3 1\n",
         "g.el:1: this line is taken as an edge, but could be a count of what follows: give "
         "--skip-lines 1",
         "0>1:1 1>2:2 2>3:1 4>3:2",
         {.skip_lines = "0"},
         "0>1:1 1>2:2 2>3:1",
         {.skip_lines = "1"}},
        {"# m n sigma\n4 3 2\n1 2 a\n2 3 b\n3 1 a\n1 1 b\n",
         "g.el:2: this line is taken as an edge",
         "1>1:b 1>2:a 2>3:b 3>1:a 4>3:2",
         {.skip_lines = "1"},
         "1>1:b 1>2:a 2>3:b 3>1:a",
         {.skip_lines = "2"}},
        {"4 3 2\n0 a 1\n1 b 2\n2 a 3\n",
         "could be a count",
         "0>a:1 1>b:2 2>a:3 4>3:2",
         {.columns = "from,to,label", .skip_lines = "0"},
         "0>1:a 1>2:b 2>3:a",
         {.columns = "from,label,to", .skip_lines = "1"}},
        {"3 2\n0 1 a 0.5\n1 2 b 1\n",
         "g.el:1: this line is taken as a node, but could be a count",
         "0>1:a 1>2:b 3",
         {.skip_lines = "0"},
         "0>1:a 1>2:b",
         {.skip_lines = "1"}},
        {"3\n0 1 a\n1 2 b\n",
         "could be a count",
         "0>1:a 1>2:b 3",
         {.skip_lines = "0"},
         "0>1:a 1>2:b",
         {.skip_lines = "1"}},
    };
    static const struct reading_case clean[] = {
        {"3 2 a\n2 1 a\n1 0 b\n", "1>0:b 2>1:a 3>2:a", {0}},
        {"3 2 1\n2 1 1\n1 0 2\n", "1>0:2 2>1:1 3>2:1", {0}},
        {"1 2 2\n2 3 1\n3 1 2\n", "1>2:2 2>3:1 3>1:2", {0}},
        {"2\n0 1 a\n1 2 b\n", "0>1:a 1>2:b", {0}},
    };
    static const struct reading_case refused[] = {
        {"3 2\n0 1 a\n1 2 b\n",
         "g.el:1: if this line counts the nodes and edges, give --skip-lines 1",
         {0}},
    };
    EXPECT_DOUBTS("g.el", cases);
    EXPECT_GRAPHS("g.el", clean);
    EXPECT_REFUSALS("g.el", GLCP_ERROR_INPUT, refused);
}

TEST(a_label_in_the_middle_is_noticed_by_the_shape_of_the_rows)
{
    static const struct doubtful_case cases[] = {
        /* Binary numbers modulo 3. */
        {"0 0 0\n0 1 1\n1 0 2\n1 1 0\n2 0 1\n2 1 2\n",
         "give --columns from,label,to",
         "0>0:0 0>1:1 1>0:2 1>1:0 2>0:1 2>1:2",
         {.columns = "from,to,label"},
         "0>0:0 0>1:1 1>0:1 1>2:0 2>1:0 2>2:1",
         {.columns = "from,label,to"}},
        {"0 0 1\n0 1 1\n1 0 2\n2 1 0\n",
         "give --columns from,label,to",
         "0>0:1 0>1:1 1>0:2 2>1:0",
         {.columns = "from,to,label"},
         "0>1:0 0>1:1 1>2:0 2>0:1",
         {.columns = "from,label,to"}},
        {"ann eats fig\nann has cat\nbob eats nut\nbob has dog\n",
         "give --columns from,label,to",
         "ann>eats:fig ann>has:cat bob>eats:nut bob>has:dog",
         {.columns = "from,to,label"},
         "ann>cat:has ann>fig:eats bob>dog:has bob>nut:eats",
         {.columns = "from,label,to"}},
    };
    static const struct reading_case clean[] = {
        {"0 1 0\n0 1 1\n1 0 2\n2 1 0\n", "0>1:0 0>1:1 1>0:2 2>1:0", {0}},
        {"0 1 0\n0 2 1\n1 1 0\n1 2 1\n2 1 0\n2 2 1\n", "0>1:0 0>2:1 1>1:0 1>2:1 2>1:0 2>2:1", {0}},
        {"1 3 4\n2 1 1\n2 3 3\n3 1 4\n4 1 2\n4 2 2\n", "1>3:4 2>1:1 2>3:3 3>1:4 4>1:2 4>2:2", {0}},
        {"0 2 a\n0 3 b\n1 2 c\n1 3 d\n", "0>2:a 0>3:b 1>2:c 1>3:d", {0}},
        {"p r a\np r b\nq r c\nq r d\n", "p>r:a p>r:b q>r:c q>r:d", {0}},
    };
    EXPECT_DOUBTS("g.el", cases);
    EXPECT_GRAPHS("g.el", clean);
}

TEST(a_transition_table_is_refused_by_name)
{
    static const struct reading_case refused[] = {
        {"state,0,1\nq0,q1,q0\nq1,q1,q0\n", "g.csv:1: this looks like a transition table", {0}},
        {"# mod 3\nState 0 1\n0 0 1\n1 2 0\n2 1 2\n", "g.csv:2: this looks like a transition", {0}},
        {"Present state;a;b;c\n->A;B;;A\n*B;A;B;B\n", "a transition table", {0}},
        {",a,b\np,q,p\nq,q,p\n", "a transition table", {0}},
    };
    static const struct reading_case cases[] = {
        {"state,x,y\n0,1,a\n1,2,b\n",
         "0>1:a 1>2:b",
         {.columns = "from,to,label", .skip_lines = "1"}},
        {"state,to,sym\n0,1,a\n1,2,b\n", "0>1:a 1>2:b", {0}},
        {"state,p,a\nstate,q,b\np,q,a\n", "p>q:a state>p:a state>q:b", {0}},
        {",0,1,a\n,1,2,b\n,2,0,a\n", "0>1:a 1>2:b 2>0:a", {0}},
    };
    EXPECT_REFUSALS("g.csv", GLCP_ERROR_INPUT, refused);
    EXPECT_GRAPHS("g.csv", cases);
}

TEST(row_names_and_split_names_are_no_nodes)
{
    static const struct reading_case refused[] = {
        {",0,1,2\n0,5,6,7\n1,6,7,8\n", "--columns -,from,to,label --skip-lines 1", {0}},
        {"\"\",\"V1\",\"V2\",\"V3\"\n\"1\",5,6,\"a\"\n",
         "--columns -,from,to,label --skip-lines 1",
         {0}},
        {"\"V1\" \"V2\" \"V3\"\n\"1\" 5 6 7\n", "--columns -,from,to,label --skip-lines 1", {0}},
        {"\"from\" \"to\" \"label\"\n\"1\" 5 6 7\n",
         "--columns -,from,to,label --skip-lines 1",
         {0}},
        {"New York Rome {'label': 'a'}\n", "if names hold blanks", {0}},
    };
    static const struct reading_case cases[] = {
        {",0,1,2\n0,5,6,7\n1,6,7,8\n",
         "5>6:7 6>7:8",
         {.columns = "-,from,to,label", .skip_lines = "1"}},
        {"0\t1\t2\n1\t2\t2\t0.5\n2\n", "0>1:2 1>2:2", {0}},
    };
    EXPECT_REFUSALS("g.csv", GLCP_ERROR_INPUT, refused);
    EXPECT_GRAPHS("g.csv", cases);
}

TEST(fasta_is_known_below_comments_and_links_after_tabs)
{
    static const struct reading_case cases[] = {
        {"# made by hand\n>x\nAC\n", "source>x:1:C x:1>x:0:A", {0}},
    };
    static const struct doubtful_case linked[] = {
        {">x\tLN:i:2\tL:+:x:+\nAA\n",
         "--from unitigs",
         "source>x:1:A x:1>x:0:A",
         {.from = "fasta"},
         NULL,
         {0}},
    };
    EXPECT_GRAPHS("g.txt", cases);
    EXPECT_DOUBTS("g.txt", linked);
}

TEST(warnings_reach_every_kind_of_caller)
{
    write_file("g.txt", "0 1 a-c\n");
    const char *const warning = "g.txt:1: the label 'a-c' is taken as one symbol";
    assert_contains(expect_status(0, "glcp lcp g.txt").err, warning);
    write_file(
        "c.yaml",
        "inputs: [{file: g.txt}, {name: b, file: g.txt, labels: list, columns: 'to,from,label'}]\n"
        "algorithms: naive\nscope: pipeline\nruns: 1\nplots: []\n");
    assert_contains(expect_status(0, "glcp run c.yaml -o c").err, warning);
    assert_string_equal(
        expect_status(
            0, "awk -F, 'NR == 1 { while ($++e != \"edges\"); next } { print $e }' c/results.csv")
            .out,
        "1\n3\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_label_may_stand_for_several_symbols),
        cmocka_unit_test(fstdraw_gives_what_fstprint_does),
        cmocka_unit_test(a_labeled_start_arrow_is_noticed),
        cmocka_unit_test(att_text_quotes_nothing),
        cmocka_unit_test(reads_what_networkx_writes),
        cmocka_unit_test(doubtful_columns_and_rows_are_noticed),
        cmocka_unit_test(labels_as_ragel_re2c_foma_and_hfst_draw_them),
        cmocka_unit_test(a_drawn_list_keeps_its_space_and_loses_its_weights),
        cmocka_unit_test(a_spoiled_cell_is_noticed_in_any_row),
        cmocka_unit_test(a_line_of_counts_is_noticed),
        cmocka_unit_test(a_label_in_the_middle_is_noticed_by_the_shape_of_the_rows),
        cmocka_unit_test(a_transition_table_is_refused_by_name),
        cmocka_unit_test(row_names_and_split_names_are_no_nodes),
        cmocka_unit_test(fasta_is_known_below_comments_and_links_after_tabs),
        cmocka_unit_test(warnings_reach_every_kind_of_caller),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
