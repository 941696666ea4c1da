#include "cases.h"

#include "base/random.h"
#include "formats/text/labels.h"

#include <signal.h>
#include <sys/resource.h>

static const struct read_options whole = {.labels = "whole"};
static const char *const outputs[] = {"o.dot", "o.edges", "o.csv", "o.tsv", "o.glcp", "o.L"};

static bool write_to(struct context *ctx, const char *path, const struct dataset *dataset)
{
    const struct format *const format = choose_output_format(ctx, NULL, path);
    return format != NULL && write_dataset(ctx, path, format, dataset);
}

static void expect_written(const struct dataset *dataset, const char *path, const char *expected)
{
    struct context ctx = context_default();
    assert_ok(&ctx, write_to(&ctx, path, dataset));
    char *const text = read_file(path, NULL);
    assert_string_equal(text, expected);
    free(text);
}

TEST(writes_the_fields_form)
{
    struct context ctx = context_default();
    write_file("g.dot",
               "digraph { \"a b\" -> \"node\" [label=A]; \"node\" -> x1 [label=\"\\\"\"]; z }");
    struct dataset dataset = read_sound(&ctx, "g.dot", whole);
    expect_written(&dataset, "o.dot",
                   "strict digraph {\n\t\"node\" -> x1 [ label = \"\\\"\" ];\n"
                   "\t\"a b\" -> \"node\" [ label = A ];\n\tz;\n}\n");
    expect_written(&dataset, "o.csv",
                   "from,to,label\n\"node\",x1,\"\"\"\"\n\"a b\",\"node\",A\n\"z\"\n");
    node_names_free(&ctx, &dataset.graph.names);
    expect_written(&dataset, "o.dot",
                   "strict digraph {\n\tS3 -> S1 [ label = 34 ];\n\tS2 -> S3 [ label = 65 ];\n"
                   "\tS4;\n}\n");
    dataset_free(&ctx, &dataset);

    write_file("g.edges", "5 6 x\n");
    dataset = read_sound(&ctx, "g.edges", whole);
    expect_written(&dataset, "o.edges", "5 6 x\n");
    dataset_free(&ctx, &dataset);
}

/* A source with a child for each of these labels, which blanks separate. */
static struct dataset star(struct context *ctx, const char *labels)
{
    static uint32_t parent[400];
    static uint32_t first_with[400];
    struct alphabet alphabet = {0};
    first_with[0] = 1;
    for (struct span rest = span_of(labels), word; (word = span_next_word(&rest)).length > 0;) {
        assert_ok(ctx, string_list_add(ctx, &alphabet.names, word.text, word.length));
        first_with[alphabet.names.count] = alphabet.names.count + 1;
    }
    struct dataset dataset = {.is_forest = true};
    assert_ok(ctx, forest_from_parents(ctx, parent, first_with, &alphabet, &dataset.forest));
    alphabet_free(ctx, &alphabet);
    return dataset;
}

TEST(keeps_the_order_of_a_forests_labels)
{
    static const char *const cases[][3] = {
        {"A T", "AT", "1>1:# 1>2:A 1>3:T"},     {"65 84", "AT", "1>1:# 1>2:65 1>3:84"},
        {"9 10", "\t\n", "1>2:9 1>3:10"},       {"10 9", "\1\2", "1>2:1 1>3:2"},
        {"0 10", "\1\2", "1>1:# 1>2:0 1>3:10"}, {"100 200", "\1\2", "1>1:# 1>2:100 1>3:200"},
        {"# A", "#A", "1>2:# 1>3:A"},           {"! ab", "\1\2", "1>2:! 1>3:ab"},
        {"A \\", "A\\", "1>2:1 1>3:2"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct context ctx = context_default();
        struct dataset dataset = star(&ctx, cases[i][0]);
        expect_written(&dataset, "o.L", cases[i][1]);
        assert_string_equal(expect_status(0, "cat o.out o.in").out, "00111"
                                                                    "10101");
        assert_ok(&ctx, write_to(&ctx, "o.dot", &dataset));
        expect_file("o.dot", whole, cases[i][2]);
        dataset_free(&ctx, &dataset);
    }
}

TEST(holds_a_triple_to_256_labels)
{
    struct context ctx = context_default();
    struct dataset dataset = star(&ctx, expect_status(0, "seq 1001 1256 | tr '\\n' ' '").out);
    assert_ok(&ctx, write_to(&ctx, "o.L", &dataset));
    struct dataset again = read_sound(&ctx, "o", whole);
    assert_true(same_description(&dataset, &again, LABELS_BY_INDEX));
    dataset_free(&ctx, &again);
    dataset_free(&ctx, &dataset);
    dataset = star(&ctx, expect_status(0, "seq 1001 1257 | tr '\\n' ' '").out);
    assert_false(write_to(&ctx, "o.L", &dataset));
    assert_contains(ctx.message, "257 labels are past a triple's limit of 256");
    dataset_free(&ctx, &dataset);
}

TEST(chooses_the_output_format)
{
    static const char *const cases[][3] = {
        {NULL, NULL, "dot"},          {NULL, "a.b/G.GV", "dot"},      {NULL, "x.l", "triple"},
        {"triple", "x", "triple"},    {"glcp", "x.dot", "glcp"},      {NULL, "x", "give --to"},
        {NULL, "x.gfa", "give --to"}, {"gfa", "x", "unknown output"}, {"triple", "-", "-o BASE"},
        {NULL, "x.dot.gz", "gzip"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct context ctx = context_default();
        const struct format *const format = choose_output_format(&ctx, cases[i][0], cases[i][1]);
        if (format != NULL)
            assert_string_equal(format->name, cases[i][2]);
        else
            assert_contains(ctx.message, cases[i][2]);
    }
}

/* Distinct awkward words, or numbers that lie close together or far apart. */
static void add_random_words(struct context *ctx, struct random *random, uint32_t count,
                             struct name_table *words)
{
    static const char *const parts[] = {"a", "S",  "0",  "1",    "7",    " ",  ",",
                                        ";", "\t", "\"", "\\\\", "#",    "é",  "-",
                                        ">", "{",  ".",  "node", "from", "to", "label"};
    const uint32_t kind = random_below(random, 4);
    while (words->names.count < count) {
        char word[64] = "";
        if (kind < 2)
            snprintf(word, sizeof word, "%u",
                     random_below(random, kind == 0 ? 2 * count : UINT32_MAX));
        char *end = word;
        for (uint32_t n = kind < 2 ? 0 : 1 + random_below(random, 4); n > 0; n--)
            end = stpcpy(end, parts[random_below(random, COUNT_OF(parts))]);
        uint32_t index = 0;
        assert_ok(ctx, name_table_add(ctx, words, span_of(word), &index));
    }
}

static struct dataset random_graph(struct context *ctx, struct random *random, uint32_t nodes)
{
    struct dataset dataset = {0};
    struct name_table names = {0};
    struct label_table labels = {.policy = LABELS_WHOLE};
    struct edge_list edges = {0};
    const uint32_t sigma = 1 + random_below(random, nodes);
    add_random_words(ctx, random, random_below(random, 4) > 0 ? nodes : 0, &names);
    add_random_words(ctx, random, sigma, &labels.symbols);
    for (uint32_t v = 0; v < names.names.count; v++)
        assert_ok(ctx, node_names_add(ctx, &dataset.graph.names, string_at(&names.names, v),
                                      string_length(&names.names, v), (struct name_run){v, 0, 0}));
    for (uint32_t count = random_below(random, 3 * nodes); count > 0; count--) {
        const uint32_t from = random_below(random, nodes);
        const uint32_t to = random_below(random, nodes);
        assert_ok(ctx, edge_list_add(ctx, &edges, from, to, random_below(random, sigma)));
    }
    assert_ok(ctx,
              label_table_finish(ctx, &labels, (struct handle_list){0}, &dataset.graph.alphabet));
    assert_ok(ctx, graph_from_edges(ctx, nodes, &edges, &dataset.graph));
    name_table_free(ctx, &names);
    name_table_free(ctx, &labels.symbols);
    return dataset;
}

/* No sources, since DOT would add their loops. */
static struct dataset random_forest(struct context *ctx, struct random *random, uint32_t nodes)
{
    static uint32_t parent[4000];
    static uint32_t first_with[4001];
    struct alphabet alphabet = {0};
    const uint32_t sigma = 1 + random_below(random, nodes);
    for (uint32_t c = 0; c < sigma; c++) {
        assert_ok(ctx, alphabet_add_number(ctx, &alphabet, c));
        first_with[c + 1] = (c + 1) * nodes / sigma;
        for (uint32_t v = first_with[c], least = 0; v < first_with[c + 1]; v++)
            least = parent[v] = least + random_below(random, (nodes - least + 1) / 2);
    }
    struct dataset dataset = {.is_forest = true};
    assert_ok(ctx, forest_from_parents(ctx, parent, first_with, &alphabet, &dataset.forest));
    alphabet_free(ctx, &alphabet);
    return dataset;
}

static size_t outputs_for(const struct dataset *dataset)
{
    return COUNT_OF(outputs) -
           !(dataset->is_forest && alphabet_size(&dataset->forest.alphabet) <= 256);
}

TEST(reads_back_what_it_writes)
{
    for (uint64_t seed = 0; seed < 1000; seed++) {
        struct context ctx = context_default();
        struct random random = random_seeded(seed);
        const uint32_t nodes = 1 + random_below(&random, seed % 25 == 0 ? 4000 : 8);
        struct dataset dataset =
            (seed % 4 == 0 ? random_forest : random_graph)(&ctx, &random, nodes);
        const bool named = dataset.is_forest || dataset.graph.names.stems.count > 0;
        for (size_t i = 0; i < outputs_for(&dataset); i++) {
            /* Replacing a file makes some file systems wait for the disk. */
            remove(outputs[i]), remove("o.in"), remove("o.out");
            assert_ok(&ctx, write_to(&ctx, outputs[i], &dataset));
            struct dataset again = read_sound(&ctx, outputs[i], whole);
            if (!same_description(&dataset, &again, LABELS_BY_INDEX | (named ? 0 : NODES_BY_INDEX)))
                fail_test("seed %d as %s:\n%s", (int)seed, outputs[i], read_file(outputs[i], NULL));
            dataset_free(&ctx, &again);
        }
        dataset_free(&ctx, &dataset);
        assert_int_equal(ctx.live_bytes, 0);
    }
}

static void write_old_files(void)
{
    expect_status(0, "rm -f o.*; echo old | tee o.{dot,edges,csv,tsv,glcp,L,out,in}");
}

static void expect_old_files(void)
{
    assert_string_equal(
        expect_status(0, "cat o.* | uniq -c | tr -d ' '; ls -A | sed -n /tmp/p").out, "8old\n");
}

TEST(leaves_old_files_when_memory_runs_out)
{
    struct context owner = context_default();
    struct random random = random_seeded(5);
    struct dataset datasets[] = {random_graph(&owner, &random, 9),
                                 random_forest(&owner, &random, 9)};
    for (size_t d = 0; d < COUNT_OF(datasets); d++) {
        for (size_t i = 0; i < outputs_for(&datasets[d]); i++) {
            struct context counting = context_default();
            assert_ok(&counting, write_to(&counting, outputs[i], &datasets[d]));
            write_old_files();
            for (uint64_t failing = 1; failing <= counting.allocations; failing++) {
                struct context ctx = context_default();
                ctx.failing_allocation = failing;
                assert_false(write_to(&ctx, outputs[i], &datasets[d]));
                assert_int_equal(ctx.status, GLCP_ERROR_MEMORY);
                assert_int_equal(ctx.live_bytes, 0);
            }
            expect_old_files();
        }
        dataset_free(&owner, &datasets[d]);
    }
}

/* The limit on a file's size lets BASE.L through, and stops the two longer files. */
TEST(leaves_old_files_when_the_disk_is_full)
{
    struct context owner = context_default();
    struct dataset dataset = star(&owner, "a b c d e f g h i j k l m n o p");
    struct rlimit usual;
    require(getrlimit(RLIMIT_FSIZE, &usual) == 0 && signal(SIGXFSZ, SIG_IGN) != SIG_ERR);
    write_old_files();
    for (size_t i = 0; i < COUNT_OF(outputs); i++) {
        struct context ctx = context_default();
        require(setrlimit(RLIMIT_FSIZE, &(struct rlimit){20, usual.rlim_max}) == 0);
        const bool written = write_to(&ctx, outputs[i], &dataset);
        require(setrlimit(RLIMIT_FSIZE, &usual) == 0);
        assert_false(written);
        assert_int_equal(ctx.status, GLCP_ERROR_DISK);
        assert_int_equal(ctx.live_bytes, 0);
    }
    expect_old_files();
    dataset_free(&owner, &dataset);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(writes_the_fields_form),
        cmocka_unit_test(keeps_the_order_of_a_forests_labels),
        cmocka_unit_test(holds_a_triple_to_256_labels),
        cmocka_unit_test(chooses_the_output_format),
        cmocka_unit_test(reads_back_what_it_writes),
        cmocka_unit_test(leaves_old_files_when_memory_runs_out),
        cmocka_unit_test(leaves_old_files_when_the_disk_is_full),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
