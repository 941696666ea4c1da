/* Every matcher gives the lengths, counts and places of the definition. */
#include "graphs.h"

#include "formats/formats.h"
#include "index/pieces.h"

enum { MOST_QUERIES = 80 };

struct trial {
    const char *name;
    uint32_t seed;
    struct match_options options;
    uint32_t count;
    char *queries[MOST_QUERIES], *expected[MOST_QUERIES];
};

static void add_queries(struct trial *trial, const struct truth *truth, struct random *random,
                        uint32_t count, uint32_t longest, uint32_t cap)
{
    for (; count > 0; count--, trial->count++) {
        char *const query = trial->queries[trial->count] = random_query(
            truth, random, random_below(random, longest + 1), 2U << random_below(random, 10));
        trial->expected[trial->count] = defined_matches(truth, query, trial->options, cap);
    }
}

static void end_trial(struct trial *trial)
{
    for (uint32_t q = 0; q < trial->count; q++) {
        free(trial->queries[q]);
        free(trial->expected[q]);
    }
}

static struct match_options random_options(struct random *random, bool has_places)
{
    static const uint32_t places[] = {0, 1, 3, UINT32_MAX};
    return (struct match_options){1 + random_below(random, 2) * random_below(random, 9),
                                  has_places ? places[random_below(random, 4)] : 0, true};
}

/* Gives the index's statistics. */
static struct match_stats check(struct context *ctx, const struct trial *trial,
                                struct dataset *dataset, const char *matcher, uint32_t depth,
                                uint64_t slack)
{
    struct match_index index;
    struct match_stats stats = no_match_stats();
    struct engine engine;
    const struct matcher *const chosen = find_matcher(ctx, matcher);
    const struct index_options options = {depth, slack, !chosen->needs_strings, true};
    assert_ok(ctx, index_build(ctx, dataset, options, &index, &stats) &&
                       engine_open(ctx, &index, chosen, &engine));
    char *found[MOST_QUERIES];
    found_matches(ctx, &engine, trial->queries, trial->count, trial->options, found);
    for (uint32_t q = 0; q < trial->count; q++) {
        if (strcmp(found[q], trial->expected[q]) != 0)
            fail_test("%s %u, %s at depth %u, %.200s:\n%.600s\nin place of\n%.600s", trial->name,
                      trial->seed, matcher, depth, trial->queries[q], found[q], trial->expected[q]);
        free(found[q]);
    }
    stats.crossings = index.crossings.count;
    stats.unfolded_nodes = index.copies;
    engine_close(ctx, &engine);
    index_free(ctx, &index);
    return stats;
}

static void check_all(struct context *ctx, const struct trial *trial, struct dataset *dataset,
                      bool is_wheeler)
{
    for (size_t m = 0; matcher_at(m) != NULL; m++)
        if (is_wheeler || strcmp(matcher_at(m)->name, "conte") != 0)
            check(ctx, trial, dataset, matcher_at(m)->name, CHOSEN_DEPTH, UNFOLDING_SLACK);
    check(ctx, trial, dataset, "crossings", 0, 0);
    check(ctx, trial, dataset, "crossings", 1 + trial->seed % 7, UNFOLDING_SLACK);
    ctx->vector = false;
    check(ctx, trial, dataset, "crossings", MOST_DEPTH, trial->seed % 3 * 200);
    ctx->vector = context_default().vector;
}

static void try_graph(struct context *ctx, struct trial trial, struct truth truth, uint32_t count,
                      uint32_t longest, bool is_wheeler)
{
    struct random random = random_seeded(trial.seed);
    struct dataset dataset = dataset_of(ctx, &truth);
    trial.options = random_options(&random, true);
    add_queries(&trial, &truth, &random, count, longest, UINT32_MAX);
    check_all(ctx, &trial, &dataset, is_wheeler);
    end_trial(&trial);
    dataset_free(ctx, &dataset);
    edge_list_free(ctx, &truth.edges);
    assert_int_equal(ctx->live_bytes, 0);
}

TEST(tangled_graphs)
{
    static const uint32_t sigmas[] = {1, 2, 2, 3, 4, 4, 5, 9, 40};
    struct context ctx = eager_context();
    for (uint32_t seed = 0; seed < 450; seed++) {
        struct random random = random_seeded(seed);
        const uint32_t nodes = 2 + random_below(&random, seed % 10 == 0 ? 600 : 70);
        try_graph(&ctx, (struct trial){"tangle", .seed = seed},
                  tangled_graph(&ctx, &random, nodes, sigmas[seed % COUNT_OF(sigmas)]),
                  seed % 50 == 1 ? MOST_QUERIES : 6, 60, false);
    }
}

static void try_family(struct context *ctx, const char *family, uint32_t seed, uint32_t longest,
                       bool is_wheeler)
{
    struct dataset dataset = generate(ctx, "%s seed=%u", family, seed);
    const struct truth truth = truth_of(ctx, &dataset);
    dataset_free(ctx, &dataset);
    try_graph(ctx, (struct trial){family, .seed = seed}, truth, 8, longest, is_wheeler);
}

TEST(dense_graphs_and_pangenomes)
{
    static const char *const families[] = {
        "random-graph n=60 m=120", "random-graph n=90 m=4000 sigma=3",
        "random-graph n=200 m=230 sigma=2", "pangenome n=500 spacing=4 repeats=50",
        "debruijn n=200 k=4"};
    struct context ctx = eager_context();
    for (uint32_t seed = 0; seed < 40; seed++)
        try_family(&ctx, families[seed % COUNT_OF(families)], seed, 50, false);
}

TEST(wheeler_automata)
{
    static const char *const families[] = {"wheeler-dfa n=8 m=14 sigma=2",
                                           "wheeler-dfa n=40 m=60 sigma=2 shuffle=1",
                                           "wheeler-dfa n=300 shuffle=1",
                                           "wheeler-dfa n=100 m=130 sigma=9",
                                           "wheeler-dfa n=30 m=100",
                                           "trie n=150 sigma=2",
                                           "text n=200 sigma=2"};
    struct context ctx = eager_context();
    for (uint32_t seed = 0; seed < 140; seed++)
        try_family(&ctx, families[seed % COUNT_OF(families)], seed, 60, true);
}

/* A ring of near copies of one stretch, with bubbles: matches pass 255 symbols and run across cuts,
 * with one place and with several. */
TEST(long_matches_in_long_queries)
{
    struct context ctx = eager_context();
    for (uint32_t seed = 0; seed < 4; seed++) {
        struct random random = random_seeded(seed);
        struct truth truth = {.nodes = 900};
        for (uint32_t v = 0; v < truth.nodes; v++) {
            const uint32_t label = v >= 300 && random_below(&random, 250) > 0
                                       ? truth.edges.label[v - 300]
                                       : random_below(&random, 4);
            assert_ok(&ctx, edge_list_add(&ctx, &truth.edges, v, (v + 1) % truth.nodes, label));
        }
        for (uint32_t v = 7; v + 9 < truth.nodes; v += 290)
            assert_ok(&ctx, edge_list_add(&ctx, &truth.edges, v, v + 1 + seed, v % 4));
        struct dataset dataset = dataset_of(&ctx, &truth);
        struct trial trial = {"ring", seed, {seed % 2 == 0 ? 1 : 200, 2, true}, .count = 2};
        struct match_index index;
        struct engine engine;
        struct match_stats stats = no_match_stats();
        for (uint32_t q = 0; q < trial.count; q++)
            trial.queries[q] =
                random_query(&truth, &random, 12 * PIECE_LENGTH, q == 0 ? 1500 : 1 << 30);
        /* The definition takes too long here, and `scan` is held against it above. */
        assert_ok(&ctx, index_build(&ctx, &dataset, (struct index_options){0, 0, true, true},
                                    &index, &stats) &&
                            engine_open(&ctx, &index, find_matcher(&ctx, "scan"), &engine));
        found_matches(&ctx, &engine, trial.queries, trial.count, trial.options, trial.expected);
        engine_close(&ctx, &engine);
        index_free(&ctx, &index);
        check(&ctx, &trial, &dataset, "crossings", 0, 0);
        check(&ctx, &trial, &dataset, "crossings", CHOSEN_DEPTH, UNFOLDING_SLACK);
        end_trial(&trial);
        dataset_free(&ctx, &dataset);
        edge_list_free(&ctx, &truth.edges);
    }
}

TEST(any_pseudoforest_is_a_graph_without_places)
{
    struct context ctx = eager_context();
    for (uint32_t seed = 0; seed < 30; seed++) {
        struct random random = random_seeded(seed);
        struct dataset dataset = random_pseudoforest(&ctx, &random, 20 + seed * 5, 2, 2, 9);
        struct string_list *const names = &dataset.forest.alphabet.names;
        for (uint32_t c = 0; c < names->count; c++)
            names->pool[names->starts[c]] = (char)('A' + c);
        struct truth truth = truth_of(&ctx, &dataset);
        struct trial trial = {"pseudoforest", seed, .options = random_options(&random, false)};
        add_queries(&trial, &truth, &random, 6, 40, UINT32_MAX);
        check_all(&ctx, &trial, &dataset, false);
        end_trial(&trial);
        dataset_free(&ctx, &dataset);
        edge_list_free(&ctx, &truth.edges);
    }
}

enum { RECORDS = 5, RECORD_ROOM = 48 };

static void draw_records(struct random *random, uint32_t sigma, char records[RECORDS][RECORD_ROOM])
{
    for (uint32_t r = 0; r < RECORDS; r++) {
        const uint32_t length = 8 + random_below(random, RECORD_ROOM - 8);
        for (uint32_t i = 0; i < length; i++)
            records[r][i] = (char)('A' + (i < sigma ? i : random_below(random, sigma)));
        records[r][length] = '\0';
        if (r > 0 && random_below(random, 3) == 0)
            memcpy(records[r], records[r - 1], RECORD_ROOM);
    }
}

static int by_text(const void *a, const void *b)
{
    const char *const x = *(const char *const *)a;
    const char *const y = *(const char *const *)b;
    return strcmp(x, y) != 0 ? strcmp(x, y) : (x > y) - (x < y);
}

static void write_bwt(char records[RECORDS][RECORD_ROOM])
{
    const char *suffixes[RECORDS * RECORD_ROOM];
    char bwt[RECORDS * RECORD_ROOM];
    size_t count = 0;
    for (uint32_t r = 0; r < RECORDS; r++)
        for (size_t i = 0; i <= strlen(records[r]); i++)
            suffixes[count++] = records[r] + i;
    qsort((void *)suffixes, count, sizeof *suffixes, by_text);
    for (size_t i = 0; i < count; i++)
        bwt[i] = (char)((suffixes[i] - records[0]) % RECORD_ROOM == 0 ? '$' : suffixes[i][-1]);
    write_bytes("records.bwt", bwt, count);
}

/* The truth has a path per record, as it is written. */
TEST(strings_and_their_bwt_count_occurrences)
{
    struct context ctx = eager_context();
    for (uint32_t seed = 0; seed < 40; seed++) {
        struct random random = random_seeded(seed);
        char records[RECORDS][RECORD_ROOM];
        draw_records(&random, 1 + seed % 6, records);
        struct truth truth = {0};
        FILE *const fasta = fopen("records.fa", "w");
        require(fasta != NULL);
        for (uint32_t r = 0; r < RECORDS; r++, truth.nodes++) {
            fprintf(fasta, ">r\n%s\n", records[r]);
            for (const char *at = records[r]; *at != '\0'; at++, truth.nodes++)
                assert_ok(&ctx, edge_list_add(&ctx, &truth.edges, truth.nodes, truth.nodes + 1,
                                              (uint32_t)(*at - 'A')));
        }
        fclose(fasta);
        write_bwt(records);
        struct trial trial = {"strings", seed, .options = random_options(&random, false)};
        add_queries(&trial, &truth, &random, 8, 70, UINT32_MAX);
        for (uint32_t i = 0; i < 2; i++) {
            struct dataset dataset;
            assert_ok(&ctx, read_dataset(&ctx, i == 0 ? "records.fa" : "records.bwt",
                                         &(struct read_options){.folds = true}, &dataset));
            check_all(&ctx, &trial, &dataset, false);
            dataset_free(&ctx, &dataset);
        }
        end_trial(&trial);
        edge_list_free(&ctx, &truth.edges);
    }
}

/* The k-mers of the records and the padded prefixes of their first, read backwards and sorted. */
static uint32_t list_kmers(char records[RECORDS][RECORD_ROOM], uint32_t k, char (*kmers)[8])
{
    uint32_t count = 1;
    for (uint32_t r = 0; r < RECORDS; r++)
        for (uint32_t end = 1; end <= strlen(records[r]); end++, count++)
            for (uint32_t i = 0; i < min_u32(k, end); i++)
                kmers[count][i] = records[r][end - 1 - i];
    qsort(kmers, count, sizeof *kmers, (int (*)(const void *, const void *))strcmp);
    uint32_t kept = 1;
    for (uint32_t i = 1; i < count; i++)
        if (strcmp(kmers[i], kmers[kept - 1]) != 0)
            memmove(kmers[kept++], kmers[i], sizeof *kmers);
    return kept;
}

TEST(an_sbwt_is_the_de_bruijn_graph_of_its_kmers)
{
    struct context ctx = eager_context();
    for (uint32_t seed = 0; seed < 40; seed++) {
        struct random random = random_seeded(seed);
        const uint32_t k = 2 + seed % 6;
        const uint32_t sigma = 2 + seed % 3;
        char records[RECORDS][RECORD_ROOM];
        char kmers[RECORDS * RECORD_ROOM][8] = {{0}};
        uint32_t parent[RECORDS * RECORD_ROOM];
        uint32_t first_with[5];
        draw_records(&random, sigma, records);
        struct truth truth = {.nodes = list_kmers(records, k, kmers)};
        first_with[sigma] = truth.nodes;
        for (uint32_t v = truth.nodes - 1; v > 0; v--) {
            first_with[kmers[v][0] - 'A'] = v;
            for (uint32_t u = truth.nodes; u-- > 0;)
                if (strncmp(kmers[u], kmers[v] + 1, k - 1) == 0)
                    assert_ok(&ctx, edge_list_add(&ctx, &truth.edges, parent[v] = u, v,
                                                  (uint32_t)(kmers[v][0] - 'A')));
        }
        struct dataset named = dataset_of(&ctx, &truth);
        struct dataset sbwt = {.is_forest = true};
        assert_ok(&ctx, forest_from_parents(&ctx, parent, first_with, &named.graph.alphabet,
                                            &sbwt.forest));
        sbwt.forest.kmer_size = k;
        struct trial trial = {"sbwt", seed, .options = random_options(&random, false)};
        add_queries(&trial, &truth, &random, 8, 70, k);
        check_all(&ctx, &trial, &sbwt, false);
        end_trial(&trial);
        dataset_free(&ctx, &named);
        dataset_free(&ctx, &sbwt);
        edge_list_free(&ctx, &truth.edges);
    }
}

TEST(unfolding_keeps_to_its_budget_and_stops_only_where_it_is_dense)
{
    struct context ctx = eager_context();
    const struct trial none = {.name = "budget", .options.min_length = 1};
    static const char *const dense[] = {"random-graph n=3000", "complete-dag n=200",
                                        "pangenome n=5000 spacing=3"};
    for (size_t i = 0; i < COUNT_OF(dense); i++) {
        struct dataset dataset = generate(&ctx, "%s", dense[i]);
        const uint64_t size = dataset_nodes(&dataset) + dataset_edges(&dataset);
        const struct stats unfolded =
            check(&ctx, &none, &dataset, "crossings", MOST_DEPTH, 100).pipeline;
        assert_in_range(unfolded.nodes + unfolded.edges, size, 2 * size + 100);
        dataset_free(&ctx, &dataset);
    }
    /* One bubble, and apart from it a clique. The 9 nodes from the bubble's end on are split. */
    struct truth truth = {.nodes = 130};
    for (uint32_t v = 0; v < 29; v++)
        assert_ok(&ctx, edge_list_add(&ctx, &truth.edges, v, v + 1, 0));
    assert_ok(&ctx, edge_list_add(&ctx, &truth.edges, 14, 15, 1));
    for (uint32_t e = 0; e < 100 * 100; e++)
        assert_ok(&ctx, edge_list_add(&ctx, &truth.edges, 30 + e / 100, 30 + e % 100, e % 3));
    struct dataset dataset = dataset_of(&ctx, &truth);
    assert_int_equal(check(&ctx, &none, &dataset, "crossings", 9, 0).unfolded_nodes, 130 + 9);
    dataset_free(&ctx, &dataset);
    edge_list_free(&ctx, &truth.edges);
}

/* Variants are so dense here that the budget does not reach the depth. The query's own path is at
 * most one walker; merges that were left shallow would start more by chance. */
TEST(a_graph_past_the_budget_keeps_its_walkers_few)
{
    struct context ctx = eager_context();
    struct random random = random_seeded(1);
    struct dataset generated = generate(&ctx, "pangenome n=20000 spacing=10");
    struct truth truth = truth_of(&ctx, &generated);
    struct dataset dataset = dataset_of(&ctx, &truth);
    char *const query = random_query(&truth, &random, 1000, 100);
    struct match_index index;
    struct match_stats stats = no_match_stats();
    struct engine engine;
    struct batch batch = {0};
    assert_ok(&ctx,
              index_build(&ctx, &dataset, (struct index_options){.depth = 21}, &index, &stats) &&
                  engine_open(&ctx, &index, matcher_at(0), &engine) &&
                  batch_add(&ctx, &index, span_of(query), &batch) &&
                  batch_match(&ctx, &engine, STATISTICS_OPTIONS, &batch));
    assert_in_range(index.depth, 4, 20);
    assert_in_range(batch.stats.counters.walkers, 1, 1000);
    free(query);
    batch_free(&ctx, &batch);
    index_free(&ctx, &index);
    dataset_free(&ctx, &generated);
    edge_list_free(&ctx, &truth.edges);
}

static bool index_and_match(struct context *ctx, struct dataset *dataset, const char *matcher,
                            const char *query)
{
    struct match_index index;
    struct match_stats stats = no_match_stats();
    struct engine engine = {0};
    struct batch batch = {0};
    const bool ok =
        index_build(ctx, dataset, (struct index_options){2, 50, false, true}, &index, &stats) &&
        engine_open(ctx, &index, find_matcher(ctx, matcher), &engine) &&
        batch_add(ctx, &index, span_of(query), &batch) &&
        batch_match(ctx, &engine, (struct match_options){1, 100, true}, &batch);
    batch_free(ctx, &batch);
    engine_close(ctx, &engine);
    index_free(ctx, &index);
    return ok;
}

TEST(each_allocation_may_fail)
{
    static const char *const cases[][2] = {{"crossings", "random-graph n=300 m=900 sigma=6"},
                                           {"crossings", "pangenome n=300 spacing=9"},
                                           {"conte", "wheeler-dfa n=99 shuffle=1"},
                                           {"scan", "random-graph n=30"}};
    struct context keeper = eager_context();
    struct random random = random_seeded(1);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct dataset generated = generate(&keeper, "%s", cases[i][1]);
        struct truth truth = truth_of(&keeper, &generated);
        struct dataset dataset = dataset_of(&keeper, &truth);
        char *const query = random_query(&truth, &random, i == 1 ? 2 * PIECE_LENGTH : 40, 9);
        for (uint64_t failing = 1, ok = false; !ok; failing++) {
            struct context ctx = eager_context();
            ctx.failing_allocation = failing;
            ok = index_and_match(&ctx, &dataset, cases[i][0], query);
            if (ctx.live_bytes != 0 || ok != (ctx.allocations < failing) ||
                ctx.status != (ok ? GLCP_OK : GLCP_ERROR_MEMORY))
                fail_test("%s, allocation %d: %d bytes left, '%s'", cases[i][1], (int)failing,
                          (int)ctx.live_bytes, ctx.message);
        }
        free(query);
        dataset_free(&keeper, &generated);
        dataset_free(&keeper, &dataset);
        edge_list_free(&keeper, &truth.edges);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tangled_graphs),
        cmocka_unit_test(dense_graphs_and_pangenomes),
        cmocka_unit_test(wheeler_automata),
        cmocka_unit_test(long_matches_in_long_queries),
        cmocka_unit_test(any_pseudoforest_is_a_graph_without_places),
        cmocka_unit_test(strings_and_their_bwt_count_occurrences),
        cmocka_unit_test(an_sbwt_is_the_de_bruijn_graph_of_its_kmers),
        cmocka_unit_test(unfolding_keeps_to_its_budget_and_stops_only_where_it_is_dense),
        cmocka_unit_test(a_graph_past_the_budget_keeps_its_walkers_few),
        cmocka_unit_test(each_allocation_may_fail),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
