/* The count of a plug-in's heap. A plain call of malloc and its kin stands for a library's. */
#include "experiments.h"

#include "base/context.h"
#include "base/counted_heap.h"

#include <malloc.h>
#include <pthread.h>

TEST(only_what_was_counted_is_taken_off)
{
    struct context ctx = context_default();
    begin_counting_heap(&ctx);
    void *const held = counted_malloc(1000);
    const int64_t size = (int64_t)malloc_usable_size(held);
    for (int i = 0; i < 1000; i++)
        counted_free(strdup("x"));
    assert_int_equal(ctx.live_bytes, size);
    void *const adopted = counted_realloc(malloc(5000), 6000);
    assert_int_equal(ctx.live_bytes, size + (int64_t)malloc_usable_size(adopted));
    counted_free(adopted);
    counted_free(held);
    assert_int_equal(ctx.live_bytes, 0);
    require(end_counting_heap() >= 1000 * 2 + 5000);
}

TEST(many_blocks_of_each_kind_balance_with_nothing_passed)
{
    static void *blocks[20000];
    struct context ctx = context_default();
    int64_t held = 0;
    begin_counting_heap(&ctx);
    for (size_t i = 0; i < COUNT_OF(blocks); i++) {
        blocks[i] = i % 4 == 0   ? counted_strdup("x")
                    : i % 4 == 1 ? counted_calloc(i % 97, 8)
                    : i % 4 == 2 ? counted_aligned_alloc(64, 64)
                                 : counted_reallocarray(counted_strndup("xyz", 2), 100, 3);
        held += (int64_t)malloc_usable_size(blocks[i]);
    }
    assert_int_equal(ctx.live_bytes, held);
    for (size_t i = 0; i < COUNT_OF(blocks); i++)
        counted_free(blocks[i * 7 % COUNT_OF(blocks)]);
    assert_int_equal(ctx.live_bytes, 0);
    assert_int_equal(end_counting_heap(), 0);
}

TEST(a_block_that_a_library_grew_takes_no_more_off_than_it_put_on)
{
    struct context ctx = context_default();
    begin_counting_heap(&ctx);
    /* It has room to grow in place. */
    void *const small = counted_realloc(counted_malloc(50000), 2000);
    counted_free(realloc(small, 40000));
    require(ctx.live_bytes >= 0);
    require(end_counting_heap() > 0);
}

static void *take_a_block(void *block)
{
    *(void **)block = counted_malloc(100);
    return NULL;
}

TEST(another_threads_block_and_a_mapping_are_seen_to_pass)
{
    struct context ctx = context_default();
    void *block = NULL;
    pthread_t thread;
    begin_counting_heap(&ctx);
    require(pthread_create(&thread, NULL, take_a_block, (void *)&block) == 0 &&
            pthread_join(thread, NULL) == 0);
    require(end_counting_heap() >= 100);
    free(block);
    begin_counting_heap(&ctx);
    munmap(counted_mmap(NULL, 4096, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0), 4096);
    assert_int_equal(end_counting_heap(), 4096);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(only_what_was_counted_is_taken_off),
        cmocka_unit_test(many_blocks_of_each_kind_balance_with_nothing_passed),
        cmocka_unit_test(a_block_that_a_library_grew_takes_no_more_off_than_it_put_on),
        cmocka_unit_test(another_threads_block_and_a_mapping_are_seen_to_pass),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
