#include "bench/report/overview.h"

#include "bench/config/plan.h"
#include "bench/files.h"
#include "bench/report/claims.h"
#include "bench/report/page.h"
#include "bench/report/plots.h"
#include "bench/report/tables.h"
#include "bench/run/manifest.h"
#include "bench/text/messages.h"

enum { DEFAULT_PLOTS = 2 };

/* What tells our page from somebody else's, and what did so up to 1.1.0. */
static const char signature[] = "<!-- glcp writes this index anew with each report below it. -->\n";
static const char old_signature[] = "Each has its claims, plots and tables on a page of its own.";

/* From the best to the worst. */
enum standing { NO_CLAIMS, HOLDS, CAVEATS_APPLY, UNTESTED, FAILS };
static const struct {
    const char *word, *style;
} standings[] = {
    {"no claims", "plain"},   {"holds", "good"}, {"caveats", "doubtful"},
    {"untested", "doubtful"}, {"FAILS", "bad"},
};

struct section {
    const char *name, *title, *folder;
    struct results results; /* all zero if there are none to read */
    struct claim_summary *claims;
    size_t held;
    struct charts charts;
    struct strings warnings;
    enum standing standing;
    bool has_report;
};

struct overview {
    struct page_words words;
    struct section *sections;
    size_t count;
};

static void lower_to(struct section *section, enum standing standing)
{
    section->standing = standing > section->standing ? standing : section->standing;
}

static enum standing standing_of(const struct claim_summary *claim)
{
    return claim->holds ? HOLDS : claim->is_refuted ? FAILS : UNTESTED;
}

/* Every case that has no checked result, by what became of it. Pending ones have their warning. */
static void warn_of_cases(struct section *section)
{
    static const struct {
        const char *column, *value, *fate;
        enum standing standing;
    } fates[] = {
        {"status", "wrong", "gave a wrong result", FAILS},
        {"status", "crashed", "crashed", FAILS},
        {"status", "timeout", "ran out of time", CAVEATS_APPLY},
        {"status", "memory", "ran out of memory", CAVEATS_APPLY},
        {"status", "skipped", "did not run", CAVEATS_APPLY},
        {"check", "unchecked", "gave a result that was not checked", CAVEATS_APPLY},
    };
    const struct results *const results = &section->results;
    for (size_t f = 0; f < COUNT_OF(fates); f++) {
        const json_t *first = NULL;
        size_t count = 0;
        for (size_t i = 0; i < results->row_count; i++)
            if (same_text(text_at(results->rows[i].cells, fates[f].column), fates[f].value) &&
                count++ == 0)
                first = results->rows[i].cells;
        if (count == 0)
            continue;
        const char *const note = text_at(first, "note");
        strings_add(&section->warnings,
                    pool_text("%zu of %zu cases %s%s %s on %s%s%s", count, results->row_count,
                              fates[f].fate, count > 1 ? ", such as" : ":", case_contender(first),
                              text_at(first, "input"), *note != '\0' ? ": " : "", note));
        lower_to(section, fates[f].standing);
    }
}

static void choose_charts(struct section *section)
{
    const struct section_words *const words = &section->results.queries.section;
    const struct charts all = make_charts(&section->results);
    struct strings names = words->plots;
    for (size_t i = 0; !words->has_plots && i < all.count && i < DEFAULT_PLOTS; i++)
        strings_add(&names, all.items[i].name);
    for (size_t n = 0; n < names.count; n++)
        for (size_t i = 0; i < all.count; i++)
            if (same_text(all.items[i].name, names.items[n]))
                *PUSH(section->charts.items, section->charts.count) = all.items[i];
}

static struct section missing_section(const char *name, const char *reason)
{
    struct section section = {.name = name, .title = name, .standing = UNTESTED};
    strings_add(&section.warnings, reason);
    return section;
}

static struct section load_experiment(const char *folder)
{
    struct section section = {.name = base_name(folder), .folder = folder};
    const struct results *const results = &section.results;
    struct context quiet = context_default();
    if (!results_load(&quiet, folder, &section.results))
        return missing_section(section.name,
                               "its results cannot be read; 'glcp report' on its folder says why");
    section.title = title_of(results);
    section.claims = pool_take(results->queries.claim_count, sizeof *section.claims);
    for (size_t i = 0; i < results->queries.claim_count; i++) {
        section.claims[i] = sum_up_claim(results, &results->queries.claims[i]);
        section.held += section.claims[i].holds;
        lower_to(&section, standing_of(&section.claims[i]));
        if (section.claims[i].remarks.count > 0)
            lower_to(&section, CAVEATS_APPLY);
    }
    choose_charts(&section);
    warn_of_cases(&section);
    for (size_t i = 0; i < results->warnings.count; i++)
        strings_add(&section.warnings, results->warnings.items[i]);
    section.has_report = path_exists(path_in(folder, "report.html"));
    if (!section.has_report)
        strings_add(&section.warnings,
                    "it has no report and no plots yet; 'glcp report' makes them");
    if (section.warnings.count > 0)
        lower_to(&section, CAVEATS_APPLY);
    return section;
}

/* Those that the page names, in its order, and then the rest. */
static struct overview load_overview(const struct strings *manifests)
{
    struct overview overview = {0};
    struct section *const loaded = pool_take(manifests->count, sizeof *loaded);
    struct strings found = {0};
    for (size_t i = 0; i < manifests->count; i++) {
        loaded[i] = load_experiment(folder_of(manifests->items[i]));
        strings_add(&found, loaded[i].name);
        if (overview.words.node == NULL)
            overview.words = loaded[i].results.queries.page;
    }
    struct strings names = {0};
    for (size_t i = 0; i < overview.words.order.count; i++)
        strings_add(&names, overview.words.order.items[i]);
    for (size_t i = 0; i < found.count; i++)
        strings_add_once(&names, found.items[i]);
    for (size_t i = 0; i < names.count; i++) {
        const size_t at = strings_index(&found, names.items[i]);
        *PUSH(overview.sections, overview.count) =
            at < found.count ? loaded[at]
                             : missing_section(names.items[i], "this experiment has not been run");
    }
    return overview;
}

static void write_paragraphs(struct output *out, const struct strings *texts)
{
    for (size_t i = 0; i < texts->count; i++)
        page_text(out, texts->items[i]);
}

static void write_verdict(struct output *out, enum standing standing, const char *html)
{
    output_format(out, "<dt class=\"%s\">%s</dt><dd>%s</dd>\n", standings[standing].style,
                  standings[standing].word, html);
}

/* Such as "5 of 5 claims hold; 24 of 24 cases gave a result that passed its check". */
static const char *tally_text(const struct section *section)
{
    const struct results *const results = &section->results;
    if (results->manifest == NULL)
        return "no results";
    size_t right = 0;
    for (size_t i = 0; i < results->row_count; i++)
        right += has_status(results->rows[i].cells, "ok") && !is_unchecked(results->rows[i].cells);
    const size_t claims = results->queries.claim_count;
    const size_t warnings = section->warnings.count;
    return pool_text("%s%zu of %zu results passed their check%s",
                     claims > 0 ? pool_text("%zu of %zu claims hold; ", section->held, claims) : "",
                     right, results->row_count,
                     warnings > 0 ? pool_text("; %zu warning%s", warnings, plural(warnings)) : "");
}

static void write_contents(struct output *out, const struct overview *overview)
{
    output_text(out, "<dl class=\"verdicts\">\n");
    for (size_t i = 0; i < overview->count; i++) {
        const struct section *const section = &overview->sections[i];
        write_verdict(out, section->standing,
                      pool_text("<a href=\"#%s\">%s</a><br><small>%s</small>",
                                url_text(section->name), html_text(section->title),
                                tally_text(section)));
    }
    output_text(out, "</dl>\n");
}

static void write_claims(struct output *out, const struct section *section)
{
    const struct queries *const queries = &section->results.queries;
    if (queries->claim_count == 0)
        return;
    output_text(out, "<dl class=\"verdicts\">\n");
    for (size_t i = 0; i < queries->claim_count; i++) {
        const struct claim_summary *const claim = &section->claims[i];
        const char *html = pool_text("%s<br><strong>%s</strong> <small>%s</small>",
                                     html_text(claim_title(&queries->claims[i])),
                                     html_text(claim->figure), html_text(claim->basis));
        for (size_t k = 0; k < claim->remarks.count; k++)
            html = pool_text("%s<p class=\"warning\">%s</p>", html,
                             html_text(claim->remarks.items[k]));
        write_verdict(out, standing_of(claim), html);
    }
    output_text(out, "</dl>\n");
}

static void write_section(struct output *out, const struct section *section)
{
    output_format(out, "<section id=\"%s\">\n<h2>%s</h2>\n", url_text(section->name),
                  html_text(section->title));
    write_paragraphs(out, &section->results.queries.section.text);
    page_warnings(out, &section->warnings);
    write_claims(out, section);
    if (section->has_report) {
        page_figures(out, path_in(section->folder, "plots"), path_in(section->name, "plots"),
                     &section->charts);
        output_format(out,
                      "<p><a href=\"%s/report.html\">The full report</a> has every case, plot and "
                      "table, and the config.</p>\n",
                      url_text(section->name));
    }
    output_text(out, "</section>\n");
}

/* Each fact once, with the experiments that it is true of unless those are all. */
static struct table shared_machine_table(const struct overview *overview)
{
    json_t *const facts = json_object();
    size_t measured = 0;
    for (size_t i = 0; i < overview->count; i++) {
        const struct section *const section = &overview->sections[i];
        if (section->results.manifest == NULL)
            continue;
        const struct strings own = machine_table(&section->results).cells;
        for (size_t k = 0; k + 1 < own.count; k += 2)
            put_text(object_in(object_in(facts, own.items[k]), own.items[k + 1]), section->name,
                     "");
        measured++;
    }
    struct table table = table_of(NAMES("what", "value", "only for"));
    const struct strings kinds = keys_of(facts);
    for (size_t i = 0; i < kinds.count; i++) {
        const json_t *const fact = json_object_get(facts, kinds.items[i]);
        const struct strings values = keys_of(fact);
        for (size_t k = 0; k < values.count; k++) {
            const struct strings names = keys_of(json_object_get(fact, values.items[k]));
            STRINGS_ADD(&table.cells, kinds.items[i], values.items[k],
                        names.count < measured ? strings_join(&names, ", ") : "");
        }
    }
    return table;
}

void write_index(struct context *ctx, const char *folder)
{
    struct context spare = context_default();
    const struct strings manifests = find_paths(folder, "*/" MANIFEST_FILE);
    if (manifests.count == 0)
        return;
    const struct overview overview = load_overview(&manifests);
    const struct page_words *const words = &overview.words;
    const struct table machine = shared_machine_table(&overview);
    const char *const path = path_in(folder, INDEX_FILE);
    struct output out;
    if (!page_open(ctx->status == GLCP_OK ? ctx : &spare, path,
                   words->title != NULL ? words->title : "Experiments", NULL, &(struct strings){0},
                   &out))
        return;
    output_text(&out, signature);
    if (words->link != NULL)
        output_format(&out, "<p><a href=\"%s\">%s</a></p>\n", html_text(words->link),
                      html_text(words->link));
    write_paragraphs(&out, &words->text);
    write_contents(&out, &overview);
    for (size_t i = 0; i < overview.count; i++)
        write_section(&out, &overview.sections[i]);
    page_table(&out, "Machine", NULL, &machine);
    if (words->command != NULL)
        page_listing(&out, "To measure it again", words->command);
    if (page_commit(&out))
        say("the page of all experiments is %s", path);
}

void renew_index_above(struct context *ctx, const char *folder)
{
    const char *const above = folder_of(absolute_path(folder));
    struct context quiet = context_default();
    const char *const page = load_file(&quiet, path_in(above, INDEX_FILE), NULL);
    if (page != NULL && (strstr(page, signature) != NULL || strstr(page, old_signature) != NULL))
        write_index(ctx, above);
}
