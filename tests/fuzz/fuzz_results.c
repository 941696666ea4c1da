/* Stored results, through to the tables and the plots' scripts: a manifest on the first line, and
 * samples after it. */
#include "fuzzing.h"

#include "bench/report/claims.h"
#include "bench/report/gnuplot.h"
#include "bench/report/latex.h"
#include "bench/report/plots.h"
#include "bench/report/sheets.h"
#include "bench/report/tables.h"
#include "bench/run/manifest.h"

static void render(struct context *ctx, struct results *results)
{
    size_t failed = 0;
    const struct table tables[] = {full_table(results), short_table(results),
                                   winners_table(results), machine_table(results),
                                   judge_claims(results, &failed)};
    const struct sheets sheets = make_sheets(results);
    const struct charts charts = make_charts(results);
    struct output out;
    fuzz_check(output_open(ctx, "/dev/null", &out), ctx->message);
    for (size_t i = 0; i < COUNT_OF(tables); i++)
        write_table(&out, &tables[i],
                    (enum table_format)((i + results->row_count) % (TABLE_HTML + 1)));
    for (size_t i = 0; i < sheets.count; i++) {
        write_table(&out, &sheets.items[i].table, i % 2 == 0 ? TABLE_HTML : TABLE_MARKDOWN);
        write_latex_floats(&out, &sheets.items[i].table, sheets.items[i].caption, "label");
    }
    for (size_t i = 0; i < charts.count; i++) {
        write_script(&out, &charts.items[i], i % 2 == 1);
        write_data(&out, &charts.items[i]);
    }
    fuzz_check(output_commit(&out), ctx->message);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct context ctx = fuzz_context();
    struct pool_block *const mark = pool_mark();
    const char *const text = (const char *)data;
    const char *const newline = memchr(text, '\n', size);
    const size_t first = newline != NULL ? (size_t)(newline - text) : size;
    const json_t *const manifest = manifest_parse(&ctx, "manifest", text, first);
    struct samples samples = {0};
    struct results results;
    bool ok =
        manifest != NULL && samples_parse(&ctx, "samples", text + first, size - first, &samples);
    samples_replay(&samples);
    if (ok && (ok = results_from(&ctx, "manifest", manifest, &samples, &results)))
        render(&ctx, &results);
    pool_release(mark);
    fuzz_finish(&ctx, ok);
    return 0;
}
