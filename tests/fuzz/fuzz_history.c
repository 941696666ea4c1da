/* A history file, through to its steps and the plots' scripts. */
#include "fuzzing.h"

#include "bench/report/gnuplot.h"
#include "bench/track/trends.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct context ctx = fuzz_context();
    struct pool_block *const mark = pool_mark();
    struct history history = {0};
    const bool ok = history_parse(&ctx, "history", (const char *)data, size, &history);
    if (ok) {
        const struct trends trends = find_trends(&history);
        struct output out;
        fuzz_check(output_open(&ctx, "/dev/null", &out), ctx.message);
        write_table(&out, &trends.steps, TABLE_TEXT);
        for (size_t i = 0; i < trends.charts.count; i++) {
            write_script(&out, &trends.charts.items[i], i % 2 == 1);
            write_data(&out, &trends.charts.items[i]);
        }
        fuzz_check(output_commit(&out), ctx.message);
    }
    pool_release(mark);
    fuzz_finish(&ctx, ok);
    return 0;
}
