#include "bench/report/report.h"

#include "bench/config/plan.h"
#include "bench/files.h"
#include "bench/report/claims.h"
#include "bench/report/page.h"
#include "bench/report/plots.h"
#include "bench/report/tables.h"
#include "bench/run/folder.h"
#include "bench/run/manifest.h"
#include "bench/text/messages.h"

#include <stdio.h>

enum { MAX_NOTES = 10 };

struct report {
    const char *folder;
    struct results results;
    struct table table, winners, claims;
    struct charts charts;
    const char *summary;
};

static bool save_tables(struct context *ctx, const struct report *report)
{
    const struct table full = full_table(&report->results);
    const char *const claims = path_in(report->folder, "claims.md");
    return save_table(ctx, path_in(report->folder, "results.csv"), &full, TABLE_CSV) &&
           save_table(ctx, path_in(report->folder, "results.md"), &report->table, TABLE_MARKDOWN) &&
           save_table(ctx, path_in(report->folder, "results.tex"), &report->table, TABLE_LATEX) &&
           (table_rows(&report->claims) > 0
                ? save_table(ctx, claims, &report->claims, TABLE_MARKDOWN)
                : remove_tree(ctx, claims));
}

static bool save_page(struct context *ctx, const struct report *report)
{
    const struct results *const results = &report->results;
    const char *const title = results->queries.title != NULL ? results->queries.title
                                                             : text_at(results->manifest, "name");
    const struct table machine = machine_table(results);
    struct output out;
    if (!page_open(
            ctx, path_in(report->folder, "report.html"), title,
            pool_text("%s. Times are medians of %u runs; whiskers span the least to the greatest.",
                      report->summary, count_at(results->manifest, "runs")),
            &results->warnings, &out))
        return false;
    page_table(&out, "Claims", &report->claims);
    page_table(&out, "Fastest", &report->winners);
    page_charts(&out, "Plots", path_in(report->folder, "plots"), &report->charts);
    page_table(&out, "Results", &report->table);
    page_table(&out, "Machine", &machine);
    page_listing(&out, "Config", text_at(results->manifest, "config"));
    return page_commit(&out);
}

/* Each reason for a finding or a skip once, with the first case that it concerns. */
static void tell_notes(const struct results *results)
{
    struct strings told = {0};
    for (size_t i = 0; i < results->row_count && told.count < MAX_NOTES; i++) {
        const json_t *const cells = results->rows[i].cells;
        const char *const key = pool_text("%s %s", case_contender(cells), text_at(cells, "status"));
        if (*text_at(cells, "note") == '\0' || strings_have(&told, key))
            continue;
        strings_add(&told, key);
        say("%s: %s on %s: %s", text_at(cells, "status"), case_contender(cells),
            text_at(cells, "input"), text_at(cells, "note"));
    }
    for (size_t i = 0; i < results->warnings.count; i++)
        say("warning: %s", results->warnings.items[i]);
}

static bool print_summary(struct context *ctx, const struct report *report)
{
    const bool ok = print_table(ctx, &report->winners, TABLE_TEXT);
    if (table_rows(&report->winners) > 0 && table_rows(&report->claims) > 0)
        putchar('\n');
    if (!ok || !print_table(ctx, &report->claims, TABLE_TEXT))
        return false;
    tell_notes(&report->results);
    say("%s", report->summary);
    return true;
}

static bool compose(struct context *ctx, const char *folder, bool *finding)
{
    struct report report = {.folder = folder};
    const struct results *const results = &report.results;
    if (!results_load(ctx, folder, &report.results))
        return false;
    size_t failed = 0;
    report.table = short_table(results);
    report.winners = winners_table(results);
    report.claims = judge_claims(results, &failed);
    report.charts = make_charts(&report.results);
    report.summary = status_counts(results);
    if (results->queries.claim_count > 0)
        report.summary =
            pool_text("%s; %zu of %zu claims hold", report.summary,
                      results->queries.claim_count - failed, results->queries.claim_count);
    *finding = *finding || failed > 0;
    for (size_t i = 0; i < results->row_count; i++)
        *finding = *finding || is_finding(results->rows[i].cells);
    if (!save_tables(ctx, &report))
        return false;
    const bool drawn = draw_charts(ctx, path_in(folder, "plots"), &report.charts);
    if (!save_page(ctx, &report) || !print_summary(ctx, &report) || !drawn)
        return false;
    say("the report is %s, and its plots are in %s", path_in(folder, "report.html"),
        path_in(folder, "plots"));
    return true;
}

bool write_report(struct context *ctx, const char *folder, bool *finding)
{
    struct folder entered;
    if (manifest_load(ctx, folder) == NULL || !folder_enter(ctx, folder, &entered))
        return false;
    const bool ok = compose(ctx, folder, finding);
    folder_close(&entered);
    return ok;
}
