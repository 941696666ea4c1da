/* `glcp index` and `glcp match`, as a user runs them. The expected lines are worked out from the
 * inputs by the definition. */
#include "graphs.h"

#define EXAMPLE "\"$GLCP_SOURCE\"/examples/variants.gfa \"$GLCP_SOURCE\"/examples/reads.fa"
#define CHECK_GAF "python3 \"$GLCP_SOURCE\"/scripts/check-gaf.py"

/* From the input and from its index, with both general matchers, and without a message. */
static void expect_lines(const char *input, const char *reading, const char *queries,
                         const char *options, const char *lines)
{
    write_file("q.fa", queries);
    expect_status(0, "glcp index %s %s -o i.glcpx", input, reading);
    for (int i = 0; i < 4; i++) {
        const struct outcome outcome =
            expect_status(0, "glcp match %s %s q.fa %s --matcher %s", i < 2 ? input : "i.glcpx",
                          i < 2 ? reading : "", options, i % 2 == 0 ? "crossings" : "scan");
        assert_string_equal(outcome.out, lines);
        assert_string_equal(outcome.err, "");
    }
}

TEST(places_have_the_names_of_the_file)
{
    assert_string_equal(expect_status(0, "glcp match " EXAMPLE " -l 6 -p 9").out,
                        "mosaic\t0\t15\t1\tright+:2\nerror\t0\t10\t1\tmid+:1\n"
                        "error\t11\t17\t1\tright+:4\nreverse\t0\t10\t1\tleft-:1\n");
    write_file("s.fa", ">a\nGATTACA\n>b x\nttaca\n>b\nTTACA\n");
    expect_lines("s.fa", "", ">q\ntacg\n", "-l 3 -p 9", "q\t0\t3\t3\ta:3\tb:1\tb (3):1\n");
    expect_lines("s.fa", "", ">q\nTAC\n", "-l 3 -p 2", "q\t0\t3\t3\ta:3\tb:1\n");
    expect_lines("s.fa", "--both-strands", ">q\nTAATC\n", "-l 4 -p 9", "q\t0\t5\t1\ta-:2\n");
    write_file("g.dot", "digraph { s -> \"a\tb\" [label=x]; s -> t [label=x]; t -> t [label=y] }");
    expect_lines("g.dot", "", ">q\nxXyy\n", "-p 9", "q\t0\t1\t2\ta\\tb\tt\nq\t2\t4\t1\tt\n");
}

TEST(strings_are_matched_as_they_are_written)
{
    write_file("s.fa", ">a\nACA\n>b\nCA\n");
    write_file("s.bwt", "AACC$A$");
    expect_status(0, "glcp convert s.fa -o s.glcp && glcp convert s.bwt -o b.glcp");
    static const char *const inputs[] = {"s.fa", "s.bwt", "s.glcp", "b.glcp"};
    for (size_t i = 0; i < COUNT_OF(inputs); i++) {
        expect_lines(inputs[i], "", ">q\nCACAA\n", "-l 1", "q\t0\t2\t2\nq\t1\t4\t1\nq\t4\t5\t3\n");
        expect_lines(inputs[i], "", ">q\nCACAA\n>none\n", "--format ms", "q\t1 2 2 3 1\nnone\t\n");
    }
    /* The BWT of TNA, in which N sorts last. */
    write_file("n.bwt", "AN$T");
    expect_lines("n.bwt", "--order ACGTN", ">q\nTNAN\n", "--format ms", "q\t1 2 3 1\n");
    write_file("t.txt", "to be, or not To be\n");
    expect_lines("t.txt", "--from text", ">q\nNot to be\n", "-l 4 -p 9", "q\t4\t9\t1\ttext:0\n");
    write_file("p.fa", ">p\nMK-V*\n");
    expect_lines("p.fa", "", ">q\nk-v*\n", "", "q\t0\t4\t1\n");
}

TEST(symbols_are_characters_or_words)
{
    write_file("w.edges", "0 1 the\n1 2 cat\n2 0 a\n");
    expect_lines("w.edges", "", ">q\nthe  cat\na\tthe dog cat\n", "--format ms",
                 "q\t1 2 3 4 0 1\n");
    expect_lines("w.edges", "", "@q\nthe cat\n+\nIIIIII\n", "", "q\t0\t2\t1\n");
    write_file("u.edges", "0 1 α\n1 2 b\n2 0 7\n");
    expect_lines("u.edges", "", ">q\nαb 7βB\nb\n", "--format ms", "q\t1 2 3 0 0 1\n");
    expect_status(0, "seq 300 | awk '{ print $1 - 1, $1, $1 * 3 }' > n.edges");
    expect_lines("n.edges", "", ">q\n891 894 897 900 3 6 7\n", "-p 1",
                 "q\t0\t4\t1\t300\nq\t4\t6\t1\t2\n");
}

TEST(the_least_length_is_19_on_dna_alone)
{
    write_file("d.fa", ">d\nACGTTGCAAGGCTTAACCGNR\n");
    expect_lines("d.fa", "", ">a\nACGTTGCAAGGCTTAACC\n>b\nGTTGCAAGGCTTAACCGNR\n", "",
                 "b\t0\t19\t1\n");
    write_file("ab.edges", "0 1 a\n1 0 c\n");
    expect_lines("ab.edges", "", ">q\nc\n", "", "q\t0\t1\t1\n");
}

TEST(queries_come_in_all_spellings)
{
    static const char *const ways[] = {
        "printf '>q x\\r\\ngatt\\r\\n\\r\\nAC A\\r\\n'",
        "printf ';c\\n>q\\nGATTACA' | gzip",
        "printf '@q\\nGATT\\nACA\\n+q\\n@III\\nIII\\n'",
        "printf '\\xef\\xbb\\xbf>q\\nGATTACA\\n'",
        "printf '>q L:+:1:-\\nGATTACA\\n' | iconv -t UTF-16",
    };
    expect_status(0, "glcp index \"$GLCP_SOURCE\"/examples/variants.gfa -o v.glcpx");
    for (size_t i = 0; i < COUNT_OF(ways); i++) {
        const struct outcome outcome = expect_status(0, "%s | glcp match v.glcpx - -l 7", ways[i]);
        assert_string_equal(outcome.out, "q\t0\t7\t1\n");
        assert_string_equal(outcome.err, "");
    }
    write_file("q.fa", ">q\nGATTACA\n");
    assert_string_equal(expect_status(0, "gzip < v.glcpx | glcp match - q.fa -l 7").out,
                        "q\t0\t7\t1\n");
}

TEST(gaf_has_paths_along_the_links)
{
    assert_string_equal(
        expect_status(0, "glcp match " EXAMPLE " -l 10 --format gaf | cut -f 1-9,13").out,
        "mosaic\t15\t0\t15\t+\t>left>c>mid>ins>right\t19\t2\t17\tNH:i:1\n"
        "error\t17\t0\t10\t+\t>left>t>mid\t12\t0\t10\tNH:i:1\n"
        "reverse\t10\t0\t10\t+\t<right<mid<c<left\t17\t2\t12\tNH:i:1\n");
    write_file("rna.gfa", "S\ta\tGAUUC\n");
    expect_lines("rna.gfa", "", ">q\ngauTC\n", "-l 5 -p 1", "q\t0\t5\t1\ta+:4\n");
    write_file("u.fa", ">0 L:+:1:+\nAACCG\n>1 L:-:0:-\nCCGTT\n");
    expect_lines("u.fa", "--from unitigs -k 4", ">q\nACCGT\n", "-l 5 --format gaf",
                 "q\t5\t0\t5\t+\t>0>1\t7\t1\t6\t5\t5\t255\tNH:i:1\tcg:Z:5=\n");
}

/* Random graphs with loops, inversions, overlaps, and empty or wholly overlapped segments. */
TEST(every_line_of_gaf_spells_its_read)
{
    enum { SEGMENTS = 12 };
    struct random random = random_seeded(1);
    for (uint32_t seed = 0; seed < 12; seed++) {
        FILE *const gfa = fopen("r.gfa", "w");
        FILE *const reads = fopen("r.fa", "w");
        require(gfa != NULL && reads != NULL);
        uint32_t lengths[SEGMENTS];
        for (uint32_t s = 0; s < SEGMENTS; s++) {
            lengths[s] = s == 0 ? 5 : random_below(&random, 5);
            fprintf(gfa, "S\t%u\t", s);
            for (uint32_t i = 0; i < lengths[s]; i++)
                fputc("ACGT"[random_below(&random, 4)], gfa);
            fputs("\tXX:i:1\n", gfa);
        }
        for (uint32_t a = 0; a < SEGMENTS; a++)
            for (uint32_t b = a; b < SEGMENTS; b++)
                if (random_below(&random, b == a + 1 ? 1 : 6) == 0)
                    fprintf(gfa, "L\t%u\t%c\t%u\t%c\t%uM\n", a, "++-"[random_below(&random, 3)], b,
                            "++-"[random_below(&random, 3)],
                            random_below(&random, seed % 2 * min_u32(lengths[a], lengths[b]) + 1));
        fputs(">r\n", reads);
        for (uint32_t i = 0; i < 300; i++)
            fputc("ACGT"[random_below(&random, 4)], reads);
        fclose(gfa);
        fclose(reads);
        expect_status(0, "glcp index r.gfa -o r.glcpx && "
                         "glcp match r.glcpx r.fa -l 1 -p 99 --format gaf -o r.gaf && " CHECK_GAF
                         " r.gfa r.fa r.gaf && test $(wc -l < r.gaf) = "
                         "$(glcp match r.gfa r.fa -l 1 | awk '{ n += $4 } END { print n }')");
    }
}

TEST(output_and_counters_are_the_same_for_any_threads)
{
    expect_status(
        0, "glcp gen pangenome n=20000 spacing=20 -o p.glcp && glcp index p.glcp -o p.glcpx && "
           "awk 'BEGIN { for (r = 0; r < 6000; r++) { printf \">%%d\\n\", r; "
           "for (i = r == 77 ? -300000 : 0; i < 150; i++) "
           "printf \"%%s\", substr(\"ACGT\", 1 + int(4 * rand()), 1); print \"\" } }' > many.fa");
    static const char *const formats[] = {"-l 9 -p 3", "--format ms"};
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        expect_status(
            0,
            "rm -f s.json; for t in 1 2 5; do GLCP_SCALAR=$((t == 5)) "
            "glcp match p.glcpx many.fa %s -t $t --stats s.json -o $t.txt || exit 1; done; "
            "cmp 1.txt 2.txt && cmp 1.txt 5.txt && test $(wc -l < 1.txt) -ge 6000",
            formats[i]);
        assert_string_equal(
            expect_status(
                0, "grep -o '\"match_steps\":[1-9].*' s.json | uniq -c | awk '{ print $1 }'; "
                   "grep -c '\"queries\":6000,\"symbols\":1200000,' s.json")
                .out,
            "3\n3\n");
    }
    /* Memory does not grow with the number of queries. */
    expect_status(0,
                  "peak() { for i in $(seq $1); do cat many.fa; done | glcp match p.glcpx - -t 1 "
                  "-o /dev/null --stats - | grep -oP 'peak_bytes\":\\K\\d+'; }; "
                  "test $(peak 8) -le $(($(peak 2) * 5 / 4))");
    /* A fault far into the file leaves the old output, and is told with its line. */
    write_file("old.txt", "old");
    assert_contains(
        expect_status(2, "(cat many.fa; echo 'AC>x') | glcp match p.glcpx - -t 3 -o old.txt").err,
        "standard input:12001: '>' inside");
    assert_string_equal(expect_status(0, "cat old.txt").out, "old");
    assert_contains(
        expect_status(3, "glcp match p.glcpx many.fa --format ms -t 3 -o /dev/full").err,
        "/dev/full: cannot write");
}

TEST(mistakes_are_named)
{
    static const char *const cases[][2] = {
        {"match b.bwt q.fa -p 1", "no names for places"},
        {"match s.fa q.fa --format gaf", "needs the segments of a GFA"},
        {"match odd.gfa q.fa --format gaf", "'a>b+:' has < or >"},
        {"match odd.gfa q.fa --matcher conte", "not deterministic, with the edges source -> "},
        {"match s.fa q.fa --matcher crossing", "did you mean 'crossings'"},
        {"match s.fa q.fa -l 0", "-l"},
        {"match s.fa q.fa -o q.fa", "would destroy q.fa"},
        {"match - -", "only one of"},
        {"match s.fa missing.fa", "missing.fa: cannot open"},
        {"match s.fa odd.gfa", "odd.gfa: the file is a graph or an index; the queries come after"},
        {"match q.fa s.glcpx", "s.glcpx: the file is a graph or an index"},
        {"match s.fa b.bwt", "b.bwt:1: expected a header"},
        {"match s.glcpx q.fa --from text", "s.glcpx is an index already"},
        {"match s.fa cut.fq", "cut.fq:"},
        {"match s.glcpx q.fa --both-strands", "give --both-strands to `glcp index`"},
        {"index s.fa", "-o NAME.glcpx"},
        {"index protein.fa --both-strands -o p.glcpx", "'E' in record 1 has no complement"},
        {"lcp s.glcpx", "s.glcpx: the file is an index"},
    };
    write_file("b.bwt", "AACC$A$");
    write_file("s.fa", ">a\nACA\n");
    write_file("q.fa", ">q\nAC\n");
    write_file("protein.fa", ">p\nMEAT\n");
    write_file("cut.fq", "@q\nACA\n+\nII");
    write_file("odd.gfa", "S\ta>b\tACT\n");
    expect_status(0, "glcp index s.fa -o s.glcpx");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const struct outcome outcome = expect_status(2, "glcp %s", cases[i][0]);
        assert_contains(outcome.err, cases[i][1]);
        assert_string_equal(outcome.out, "");
    }
}

TEST(doubtful_queries_get_a_warning)
{
    static const char *const cases[][3] = {
        {"b.bwt", ">q\nac\n", "q.fa: no symbol is a label, so nothing matches; letter case counts"},
        {"b.bwt -l 1", ">q\nacAC\n",
         "some bases match nothing; letter case counts in the labels A C"},
        {"t.txt --from text", ">q\nXY\n", "the labels ; a b\n"},
        {"t.txt --from text", ">q\nb\n;b\n", "q.fa:3: ';b' is taken as no sequence"},
        {"b.bwt", ">q\nACA\n", "no match has 19 symbols"},
        {"b.bwt -l 1 -o o.gaf", ">q\nACA\n", "o.gaf gets mems"},
        {"b.bwt", "", "q.fa: the file is empty"}};
    write_file("b.bwt", "AACC$A$");
    write_file("t.txt", "a;b");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        write_file("q.fa", cases[i][1]);
        const char *const said = expect_status(0, "glcp match %s q.fa", cases[i][0]).err;
        assert_contains(said, "glcp: warning: ");
        assert_contains(said, cases[i][2]);
    }
    expect_lines("t.txt", "--from text", ">q\n;b\n", "--comments keep", "q\t0\t2\t1\n");
}

TEST(long_work_shows_its_progress_on_a_terminal)
{
    write_file("s.fa", ">a\nACA\n");
    /* The queries stay open until the line has been seen. */
    expect_status(
        0, "rm -f seen q.pipe; mkfifo q.pipe; "
           "(yes '>q' | head -n 99999; for i in $(seq 600); do grep -qs ' s, match' seen && break; "
           "sleep 0.1; done) > q.pipe & "
           "script -qfc 'glcp match s.fa q.pipe -o /dev/null' seen < /dev/null; grep ' s, match' "
           "seen");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(places_have_the_names_of_the_file),
        cmocka_unit_test(strings_are_matched_as_they_are_written),
        cmocka_unit_test(symbols_are_characters_or_words),
        cmocka_unit_test(the_least_length_is_19_on_dna_alone),
        cmocka_unit_test(queries_come_in_all_spellings),
        cmocka_unit_test(gaf_has_paths_along_the_links),
        cmocka_unit_test(every_line_of_gaf_spells_its_read),
        cmocka_unit_test(output_and_counters_are_the_same_for_any_threads),
        cmocka_unit_test(mistakes_are_named),
        cmocka_unit_test(doubtful_queries_get_a_warning),
        cmocka_unit_test(long_work_shows_its_progress_on_a_terminal),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
