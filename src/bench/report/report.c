#include "bench/report/report.h"

#include "bench/config/columns.h"
#include "bench/config/plan.h"
#include "bench/files.h"
#include "bench/report/claims.h"
#include "bench/report/latex.h"
#include "bench/report/page.h"
#include "bench/report/plots.h"
#include "bench/report/sheets.h"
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
    struct sheets sheets;
    struct charts charts;
    const char *summary;
};

static bool save_tables(struct context *ctx, const struct report *report)
{
    const struct table full = full_table(&report->results);
    const char *const claims = path_in(report->folder, "claims.md");
    return save_table(ctx, path_in(report->folder, "results.csv"), &full, TABLE_CSV) &&
           save_table(ctx, path_in(report->folder, "results.md"), &report->table, TABLE_MARKDOWN) &&
           save_latex(ctx, path_in(report->folder, "results.tex"), &report->table) &&
           save_sheets(ctx, path_in(report->folder, "tables"), &report->sheets) &&
           (table_rows(&report->claims) > 0
                ? save_table(ctx, claims, &report->claims, TABLE_MARKDOWN)
                : remove_tree(ctx, claims));
}

static bool save_page(struct context *ctx, const struct report *report)
{
    const struct results *const results = &report->results;
    const struct table machine = machine_table(results);
    struct output out;
    if (!page_open(
            ctx, path_in(report->folder, "report.html"), title_of(results),
            pool_text("%s. Times are medians of %u runs; whiskers span the least to the greatest.",
                      report->summary, count_at(results->manifest, "runs")),
            &results->warnings, &out))
        return false;
    page_table(&out, "Claims", NULL, &report->claims);
    page_table(&out, "Fastest", winners_legend(results), &report->winners);
    for (size_t i = 0; i < report->sheets.count; i++) {
        const struct sheet *const sheet = &report->sheets.items[i];
        page_table(&out, *sheet->title != '\0' ? sheet->title : sheet->name, sheet->caption,
                   &sheet->table);
    }
    page_charts(&out, "Plots", path_in(report->folder, "plots"), &report->charts);
    page_table(&out, "Results",
               pool_text("Times are of the whole process. %s %s Click a heading to sort by it.",
                         column_meaning("peak_rss_bytes"), column_meaning("bits_per_node")),
               &report->table);
    page_table(&out, "Machine", NULL, &machine);
    page_listing(&out, "Config", text_at(results->manifest, "config"));
    if (*text_at(results->manifest, "presentation") != '\0')
        page_listing(&out, "The edited config that the plots, tables and claims come from",
                     text_at(results->manifest, "presentation"));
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

static const char *summary_of(const struct results *results, size_t failed_claims)
{
    const size_t claims = results->queries.claim_count;
    return claims == 0 ? status_counts(results)
                       : pool_text("%s; %zu of %zu claims hold", status_counts(results),
                                   claims - failed_claims, claims);
}

/* The manifest keeps the edited text beside the one that was measured, so that the folder alone
 * still gives this report. */
static bool take_up_edits(struct context *ctx, const char *folder, const char *path)
{
    struct results results;
    size_t size = 0;
    const char *const text = load_config_text(ctx, path, &size);
    if (text == NULL || !results_load(ctx, folder, &results))
        return false;
    json_t *const manifest = json_copy((json_t *)results.manifest);
    const char *const edited = same_text(text, text_at(manifest, "config")) ? "" : text;
    if (same_text(edited, text_at(manifest, "presentation")))
        return true;
    const struct node *const root = parse_tree(ctx, path, text, size);
    const struct vocabulary known = results_vocabulary(&results);
    struct queries queries;
    struct tolerances tolerances;
    if (root == NULL || !check_config_keys(ctx, root) || !read_queries(ctx, root, &queries) ||
        !read_tolerances(ctx, node_at(root, "compare"), &tolerances) ||
        (*edited != '\0' && !check_queries(ctx, &queries, &known)))
        return false;
    json_object_del(manifest, "presentation");
    if (*edited != '\0')
        json_object_set(manifest, "presentation", json_string(edited));
    say("the title, plots, tables and claims are now those of %s", path);
    return save_file(ctx, path_in(folder, MANIFEST_FILE), record_indented(manifest));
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
    report.sheets = make_sheets(&report.results);
    report.charts = make_charts(&report.results);
    report.summary = summary_of(results, failed);
    *finding = *finding || failed > 0;
    for (size_t i = 0; i < results->row_count; i++)
        *finding = *finding || is_finding(results->rows[i].cells);
    if (!save_tables(ctx, &report))
        return false;
    const bool drawn = draw_charts(ctx, path_in(folder, "plots"), &report.charts);
    if (!save_page(ctx, &report) || !print_summary(ctx, &report) || !drawn)
        return false;
    say("the report is %s, and its plots are in %s%s", path_in(folder, "report.html"),
        path_in(folder, "plots"),
        report.sheets.count > 0 ? pool_text(", its tables in %s", path_in(folder, "tables")) : "");
    return true;
}

bool write_report(struct context *ctx, const char *folder, const char *config, bool *finding)
{
    struct folder entered;
    if (manifest_load(ctx, folder) == NULL || !folder_enter(ctx, folder, &entered))
        return false;
    const char *const known = folder_config(&entered);
    if (config == NULL && known != NULL && path_exists(known))
        config = known;
    const bool ok =
        (config == NULL || take_up_edits(ctx, folder, config)) && compose(ctx, folder, finding);
    folder_close(&entered);
    return ok;
}

bool remove_report(struct context *ctx, const char *folder)
{
    for (const char *const *name =
             NAMES("report.html", "results.csv", "results.md", "results.tex", "claims.md");
         *name; name++)
        if (!remove_tree(ctx, path_in(folder, *name)))
            return false;
    return remove_sheets(ctx, path_in(folder, "tables")) &&
           remove_charts(ctx, path_in(folder, "plots"));
}
