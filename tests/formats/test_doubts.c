/* Lists that could be read in two ways, and the warnings that say so. */
#include "cases.h"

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
         "head before tail, and edges are taken from the tail: give --skip-lines 1, with --columns",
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
    expect_file_refused("g.tsv", (struct read_options){0}, GLCP_ERROR_INPUT,
                        "g.tsv:1: the header does not name each of from, to and label once; give "
                        "their order, as in --columns from,label,to");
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

TEST(a_row_whose_nodes_occur_in_other_rows_is_an_edge)
{
    static const struct reading_case clean[] = {
        {"q0 q1 a\nq0 trap b\nq1 q1 a\nq1 q0 b\ntrap trap a\ntrap trap b\n",
         "q0>q1:a q0>trap:b q1>q0:b q1>q1:a trap>trap:a trap>trap:b",
         {0}},
        {"from,to,label\n0,1,a\n1,2,a\n2,oops,b\noops,oops,b\n",
         "0>1:a 1>2:a 2>oops:b oops>oops:b",
         {0}},
        {"idle idle wait\nidle 1 coin\n1 2 coin\n2 3 push\n3 idle pull\n",
         "1>2:coin 2>3:push 3>idle:pull idle>1:coin idle>idle:wait",
         {0}},
        {"0 1 a\n1 2 a\n2 3 a\n3 4 a\n4 5 a\n5 6 a\n1 ∅ b\n2 ∅ b\n",
         "0>1:a 1>2:a 1>∅:b 2>3:a 2>∅:b 3>4:a 4>5:a 5>6:a",
         {0}},
        {"start 0 push\n0 1 pull\n1 0 push\n", "0>1:pull 1>0:push start>0:push", {0}},
    };
    /* Such rows hide no title or footer, and a copy of a line vouches for nothing. */
    static const struct doubtful_case cases[] = {
        {"q0 q1 a\nq1 q0 a\nq1 err b\nerr err a\nend of file\n",
         "g.el:5: other nodes are numbered, but 'end'",
         "end>of:file err>err:a q0>q1:a q1>err:b q1>q0:a",
         {.columns = "from,to,label"},
         NULL,
         {0}},
        {"p q r\n0 1 a\n1 2 a\np q r\n2 3 a\n",
         "g.el:1: other nodes are numbered, but 'p'",
         "0>1:a 1>2:a 2>3:a p>q:r p>q:r",
         {.skip_lines = "0"},
         NULL,
         {0}},
    };
    EXPECT_GRAPHS("g.el", clean);
    EXPECT_DOUBTS("g.el", cases);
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
         "g.el:1: two numbers alone are an edge that lacks its label; for a final state and its "
         "weight give --columns from,to,label,weight, and for counts at the top, --skip-lines",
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
        {"state,0,1\nq0,q1,q0\nq1,q1,q0\n", "g.csv:1: the header does not name", {0}},
        {"# mod 3\nState 0 1\n0 0 1\n1 2 0\n2 1 2\n", "g.csv:2: the header does not name", {0}},
        {"Present state;a;b;c\n->A;B;;A\n*B;A;B;B\n", "a transition table", {0}},
        {",a,b\np,q,p\nq,q,p\n", "a transition table", {0}},
    };
    static const struct reading_case cases[] = {
        {"state,x,y\n0,1,a\n1,2,b\n",
         "0>1:a 1>2:b",
         {.columns = "from,to,label", .skip_lines = "1"}},
        {"state,to,sym\n0,1,a\n1,2,b\n", "0>1:a 1>2:b", {0}},
        {"state,p,a\nstate,q,b\np,q,a\n", "p>q:a state>p:a state>q:b", {0}},
        {"start state,p,a\np,q,b\np,p,a\n", "p>p:a p>q:b start state>p:a", {0}},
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
        {"\"from\" \"to\" \"label\"\n\"1\" 5 6 7\n", "-,from,to,label", {0}},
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
        cmocka_unit_test(reads_what_networkx_writes),
        cmocka_unit_test(doubtful_columns_and_rows_are_noticed),
        cmocka_unit_test(a_spoiled_cell_is_noticed_in_any_row),
        cmocka_unit_test(a_row_whose_nodes_occur_in_other_rows_is_an_edge),
        cmocka_unit_test(a_line_of_counts_is_noticed),
        cmocka_unit_test(a_label_in_the_middle_is_noticed_by_the_shape_of_the_rows),
        cmocka_unit_test(a_transition_table_is_refused_by_name),
        cmocka_unit_test(row_names_and_split_names_are_no_nodes),
        cmocka_unit_test(fasta_is_known_below_comments_and_links_after_tabs),
        cmocka_unit_test(warnings_reach_every_kind_of_caller),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
