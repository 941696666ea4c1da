/* The succinct structures and the stabbing structures, each against brute force. */
#include "fixtures.h"

#include "lcp/trees/stabbing.h"
#include "succinct/bit_tree.h"
#include "succinct/level_queue.h"
#include "succinct/radix_sort.h"

TEST(vector_kernels_match_their_scalar_twins)
{
    if (!cpu_has_vector_kernels())
        skip();
    struct random random = random_seeded(1);
    for (uint32_t round = 0; round < 20000; round++) {
        const uint64_t word = round % 9 == 0 ? UINT64_MAX : random_next(&random);
        uint64_t mask = round % 7 == 0 ? UINT64_MAX : random_next(&random);
        for (uint32_t thinning = 0; thinning < round % 8; thinning++)
            mask &= random_next(&random);
        _Alignas(CACHE_LINE) uint64_t lines[2][8];
        for (uint32_t i = 0; i < 8; i++)
            lines[0][i] = lines[1][i] = random_next(&random) & 0x8101810181018101U;
        uint8_t *const bytes = (uint8_t *)lines[0];
        assert_int_equal(TWIN(true, extract_bits, word, mask), extract_bits_scalar(word, mask));
        assert_int_equal(TWIN(true, deposit_bits, word, mask), deposit_bits_scalar(word, mask));
        assert_int_equal(TWIN(true, equal_bytes, bytes, 0x81), equal_bytes_scalar(bytes, 0x81));
        assert_int_equal(TWIN(true, masks_meeting, lines[0], mask),
                         masks_meeting_scalar(lines[0], mask));
        TWIN(true, fill_bytes, bytes, mask, (uint8_t)word);
        fill_bytes_scalar((uint8_t *)lines[1], mask, (uint8_t)word);
        assert_memory_equal(lines[0], lines[1], sizeof lines[0]);
        uint64_t items[64];
        for (uint32_t i = 0; i < 64; i++)
            items[i] = random_next(&random);
        const uint32_t width = 1U << round % 4;
        const uint32_t bit = random_below(&random, 8 * width);
        assert_int_equal(TWIN(true, bit_column, items, width, bit),
                         bit_column_scalar(items, width, bit));
    }
}

TEST(rank_and_select)
{
    struct context ctx = context_default();
    struct random random = random_seeded(2);
    for (uint32_t round = 0; round < 60; round++) {
        const uint32_t size = round % 3 == 0 ? 256 * round : random_below(&random, 40000);
        struct bit_vector bits;
        assert_ok(&ctx, bit_vector_create(&ctx, size, &bits));
        for (uint32_t i = 0; i < size; i++)
            if (random_below(&random, 1U << round % 11) == 0)
                set_bit(bits.words, i);
        assert_ok(&ctx, bit_vector_index(&ctx, &bits, true));
        for (uint32_t i = 0, ones = 0; i <= size; i++) {
            assert_int_equal(bit_vector_rank(&bits, i), ones);
            if (bit_at(bits.words, i))
                assert_int_equal(bit_vector_select(ctx.vector && i % 2, &bits, ones++), i);
        }
        bit_vector_free(&ctx, &bits);
    }
}

TEST(a_bit_tree_finds_neighbours_and_sorts)
{
    enum { LARGEST = 300000 };
    static const uint32_t members[] = {0, 1, 63, 64, 4095, 4096, 4100, 262143, 262144, LARGEST};
    struct context ctx = context_default();
    struct bit_tree tree;
    assert_ok(&ctx, bit_tree_create(&ctx, LARGEST, &tree));
    for (size_t i = COUNT_OF(members); i-- > 0;)
        bit_tree_insert(&tree, members[i]);
    for (size_t i = 1; i < COUNT_OF(members); i++) {
        for (uint32_t x = members[i - 1]; x < members[i]; x++) {
            assert_int_equal(bit_tree_neighbour(&tree, x, true), members[i]);
            assert_int_equal(bit_tree_neighbour(&tree, x + 1, false), members[i - 1]);
        }
    }
    uint32_t drained[COUNT_OF(members)];
    assert_int_equal(bit_tree_drain(&tree, drained, sizeof *drained), COUNT_OF(members));
    assert_memory_equal(drained, members, sizeof members);
    assert_int_equal(bit_tree_drain(&tree, drained, sizeof *drained), 0);
    bit_tree_free(&ctx, &tree);
}

TEST(a_level_comes_out_whole_as_a_list_or_as_bits)
{
    enum { LARGEST = 1008, STRIDE = 389 };
    struct context ctx = context_default();
    struct level_queue queue;
    assert_ok(&ctx, level_queue_create(&ctx, LARGEST, &queue));
    /* O(n) bits: a list and a bit vector for each of two levels. */
    assert_true(ctx.live_bytes * 8 < 5 * LARGEST);
    const uint32_t sizes[] = {1, queue.list_limit, queue.list_limit + 1, LARGEST + 1, 3, 500, 2};
    for (uint32_t level = 0; level < COUNT_OF(sizes); level++) {
        bool is_pushed[LARGEST + 1] = {false};
        for (uint32_t i = 0; i < sizes[level]; i++) {
            is_pushed[(level + i * STRIDE) % (LARGEST + 1)] = true;
            level_queue_push(&queue, (level + i * STRIDE) % (LARGEST + 1));
        }
        assert_true(level_queue_advance(&queue));
        uint32_t popped = 0;
        for (uint32_t position; level_queue_pop(&queue, &position); popped++) {
            require(is_pushed[position]);
            is_pushed[position] = false;
        }
        assert_int_equal(popped, sizes[level]);
    }
    assert_false(level_queue_advance(&queue));
    level_queue_free(&ctx, &queue);
}

TEST(the_radix_sort_is_stable)
{
    static uint64_t keys[100000];
    struct context ctx = context_default();
    struct random random = random_seeded(3);
    for (uint32_t round = 0; round < 24; round++) {
        const uint32_t count = round % 2 == 0 ? round * round : COUNT_OF(keys);
        ctx.threads = 1 + round % 3;
        for (uint32_t i = 0; i < count; i++)
            keys[i] =
                random_next(&random) >> random_below(&random, 1 + round * 2) >> round % 5 * 15;
        struct keyed *const sorted = sort_keys(&ctx, keys, count);
        require(sorted != NULL);
        for (uint32_t i = 0; i < count; i++) {
            require(sorted[i].key == keys[sorted[i].index]);
            require(i == 0 || sorted[i - 1].key < sorted[i].key ||
                    (sorted[i - 1].key == sorted[i].key && sorted[i - 1].index < sorted[i].index));
        }
        release(&ctx, sorted);
    }
}

struct sample {
    struct dataset forest; /* as a graph too */
    struct fm_index index;
};

static struct sample draw_sample(struct context *ctx, uint32_t seed)
{
    struct random random = random_seeded(seed);
    const uint32_t n = 2 + random_below(&random, 400);
    const uint32_t sigma = 1 + random_below(&random, seed % 4 == 0 ? n : 6);
    struct sample sample = {.forest =
                                random_pseudoforest(ctx, &random, n, 1, sigma, 1 + seed % 3 * 20)};
    ctx->vector = seed % 2 == 0 && cpu_has_vector_kernels();
    assert_ok(ctx, forest_to_graph(ctx, &sample.forest.forest, &sample.forest.graph));
    assert_ok(ctx, fm_index_build(ctx, &sample.forest.forest, &sample.index));
    return sample;
}

static void free_sample(struct context *ctx, struct sample *sample)
{
    fm_index_free(ctx, &sample->index);
    dataset_free(ctx, &sample->forest);
    assert_int_equal(ctx->live_bytes, 0);
}

TEST(the_queries_of_lemma_13)
{
    struct context ctx = context_default();
    for (uint32_t seed = 0; seed < 60; seed++) {
        struct sample sample = draw_sample(&ctx, seed);
        const struct fm_index *const index = &sample.index;
        const struct graph *const graph = &sample.forest.graph;
        for (uint32_t v = 0; v < graph->nodes; v++) {
            assert_int_equal(fm_incoming_label(index, v),
                             v < index->sources ? NO_LABEL : graph->label[v - index->sources]);
            uint32_t degree = 0;
            for (uint32_t c = 0, e = 0; c < index->sigma; c++) {
                uint32_t target = NO_NODE;
                for (; e < graph->edges && graph->label[e] == c; e++) {
                    if (graph->from[e] >= v && target == NO_NODE)
                        target = index->sources + e;
                    if (graph->from[e] == v)
                        assert_int_equal(fm_out_label(ctx.vector, index, v, degree++), c);
                }
                assert_int_equal(fm_forward_step(ctx.vector, index, v, c), target);
            }
            assert_int_equal(fm_out_label(ctx.vector, index, v, degree), NO_LABEL);
        }
        free_sample(&ctx, &sample);
    }
}

/* By Lemma 12, edges e - 1 and e of the graph make a bridge if they have one label. */
static void check_stabbing(const struct stabbing *stabbing, uint64_t block_size)
{
    struct context ctx = context_default();
    for (uint32_t seed = 0; seed < 300; seed++) {
        struct sample sample = draw_sample(&ctx, seed);
        const struct graph *const graph = &sample.forest.graph;
        struct random random = random_seeded(seed);
        void *const bridges = stabbing->build(&ctx, &sample.index, block_size);
        require(bridges != NULL);
        bool is_removed[402] = {false};
        for (uint32_t round = 0; round < 2 * graph->nodes; round++) {
            const uint32_t i = 1 + random_below(&random, graph->nodes - 1);
            uint32_t labels[402];
            bool is_stabbed[402] = {false};
            struct counters counters = {0};
            uint32_t count = stabbing->stab_and_remove(bridges, i, labels, &counters);
            require(counters.pieces_deleted >= count && counters.tree_visits > 0);
            for (uint32_t k = 0; k < count; k++)
                is_stabbed[labels[k]] = true;
            for (uint32_t e = 1; e < graph->edges; e++) {
                if (graph->label[e - 1] == graph->label[e] && !is_removed[e] &&
                    graph->from[e - 1] < i && i <= graph->from[e]) {
                    require(is_stabbed[graph->label[e]]);
                    is_removed[e] = true;
                    count--;
                }
            }
            assert_int_equal(count, 0);
        }
        stabbing->destroy(&ctx, bridges);
        free_sample(&ctx, &sample);
    }
}

TEST(the_plain_tree_stabs_and_removes)
{
    check_stabbing(&plain_tree_stabbing, DERIVED);
}

TEST(the_blocked_trees_stab_and_remove)
{
    static const uint64_t sizes[] = {DERIVED, 1, 2, 6, 64, UINT32_MAX};
    for (size_t i = 0; i < COUNT_OF(sizes); i++)
        check_stabbing(&blocked_trees_stabbing, sizes[i]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(vector_kernels_match_their_scalar_twins),
        cmocka_unit_test(rank_and_select),
        cmocka_unit_test(a_bit_tree_finds_neighbours_and_sorts),
        cmocka_unit_test(a_level_comes_out_whole_as_a_list_or_as_bits),
        cmocka_unit_test(the_radix_sort_is_stable),
        cmocka_unit_test(the_queries_of_lemma_13),
        cmocka_unit_test(the_plain_tree_stabs_and_removes),
        cmocka_unit_test(the_blocked_trees_stab_and_remove),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
