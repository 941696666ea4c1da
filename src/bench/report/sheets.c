#include "bench/report/sheets.h"

#include "bench/config/columns.h"
#include "bench/config/values.h"
#include "bench/files.h"
#include "bench/report/latex.h"
#include "bench/report/legend.h"
#include "bench/report/ranking.h"
#include "bench/report/series.h"
#include "bench/statistics/expression.h"
#include "bench/text/messages.h"

#define NO_VALUE "–"

struct draft {
    const struct results *results;
    const struct query *query;
    struct chart chart;
    const struct point **points; /* row after row; NULL where there is no case */
    struct table table;
    uint32_t caveats;
    struct sample runs;
    bool has_gaps;
};

static bool has_value(const struct point *point)
{
    return point != NULL && point->failure == NULL;
}

static bool is_gap(const struct point *point)
{
    return point == NULL || (point->failure != NULL && (same_text(point->failure, "skipped") ||
                                                        same_text(point->failure, "pending") ||
                                                        same_text(point->failure, "no value")));
}

static const char *figure_text(double value)
{
    return value == floor(value) || fabs(value) >= 1000 ? grouped_text(value) : rounded_text(value);
}

static const char *shown_value(const struct draft *draft, double value)
{
    return uses_times(draft->query->y) && fabs(value) < 1000 ? rounded_text(value)
                                                             : figure_text(value);
}

static const char *cell_text(struct draft *draft, const struct point *point)
{
    draft->has_gaps |= is_gap(point);
    if (!has_value(point))
        return is_gap(point) ? NO_VALUE : point->failure;
    const uint32_t caveats = row_caveats(draft->results, draft->query, point->row);
    draft->caveats |= caveats;
    sample_add(&draft->runs, count_at(point->row->cells, "runs"));
    return pool_text("%s%s", shown_value(draft, point->y.value), caveat_signs(caveats));
}

/* Sets the looks of a row's cells, and tells whether it is a tie. An unchecked result is not
 * ranked. A lone value beats nothing, and one that is not all counted may in truth be behind. */
static bool rank_row(const struct draft *draft, const struct point *const *points, enum look *looks)
{
    const size_t columns = draft->chart.series_count;
    struct entrant *entrants = NULL;
    size_t count = 0;
    size_t starters = 0;
    for (size_t i = 0; i < columns; i++) {
        if (is_gap(points[i]) || is_unchecked(points[i]->row->cells))
            continue;
        starters++;
        if (has_value(points[i]))
            *PUSH(entrants, count) =
                (struct entrant){points[i]->row, points[i]->y.value, RANK_BEHIND};
    }
    if (starters < 2 || count == 0 || draft->query->kind == BEST_NONE)
        return false;
    rank_entrants(draft->results, draft->query, entrants, count);
    for (size_t k = 1; k < count; k++)
        if (same_text(figure_text(entrants[k].value), figure_text(entrants[0].value)))
            entrants[0].rank = entrants[k].rank = RANK_TIED;
    if ((row_caveats(draft->results, draft->query, entrants[0].row) >> CAVEAT_UNCOUNTED & 1) != 0)
        return false;
    for (size_t i = 0; i < columns; i++)
        for (size_t k = 0; points[i] != NULL && k < count; k++)
            if (entrants[k].row == points[i]->row && entrants[k].rank != RANK_BEHIND)
                looks[i] = entrants[k].rank == RANK_FIRST ? LOOK_BOLD : LOOK_ITALIC;
    return entrants[0].rank == RANK_TIED;
}

static void fill_table(struct draft *draft)
{
    const struct chart *const chart = &draft->chart;
    struct table *const table = &draft->table;
    const size_t columns = chart->series_count;
    TAKE(draft->points, chart->categories.count * columns);
    TAKE(table->looks, chart->categories.count * (columns + 2));
    strings_add(&table->headers, "input");
    for (size_t s = 0; s < columns; s++) {
        const struct series *const series = &chart->series[s];
        strings_add(&table->headers, pool_text(">%s", series->label));
        for (size_t i = 0; i < series->point_count; i++)
            draft->points[(size_t)series->points[i].x * columns + s] = &series->points[i];
    }
    strings_add(&table->headers, "");
    for (size_t row = 0; row < chart->categories.count; row++) {
        const struct point *const *const points = draft->points + row * columns;
        strings_add(&table->cells, chart->categories.items[row]);
        for (size_t s = 0; s < columns; s++)
            strings_add(&table->cells, cell_text(draft, points[s]));
        strings_add(&table->cells,
                    rank_row(draft, points, table->looks + row * (columns + 2) + 1) ? "tie" : "");
    }
}

/* An expression has the units of its columns. */
static void explain_columns(const struct query *query, struct strings *sentences)
{
    struct context quiet = context_default();
    struct strings names = {0};
    expression_names(&quiet, query->y, &names);
    for (size_t i = 0; i < names.count; i++) {
        const char *const name = names.items[i];
        const bool has_label = !same_text(column_label(name), name);
        if (query->y_label == NULL && has_label && !same_text(name, query->y))
            strings_add_once(sentences, pool_text("Here %s is %s.", name, column_label(name)));
        if (query->y_label == NULL && !has_label && column_is_time(name))
            strings_add_once(sentences, pool_text("Here %s is in seconds.", name));
        if (column_meaning(name) != NULL)
            strings_add_once(sentences, column_meaning(name));
    }
}

static const char *average_text(const struct draft *draft)
{
    const struct interval runs = sample_spread(&draft->runs);
    const char *const y = draft->query->y;
    if (!uses_times(y) || !(runs.high > 1))
        return "Each figure is from one run.";
    const char *const average = strstr(y, "wall_min_s") != NULL   ? "least"
                                : strstr(y, "wall_max_s") != NULL ? "greatest"
                                : strstr(y, "wall_mad_s") != NULL ? "median absolute deviation"
                                                                  : "median";
    return pool_text("Each time is the %s of %s%.0f runs.", average,
                     runs.low < runs.high ? pool_text("%.0f to ", runs.low) : "", runs.high);
}

static const char *caption_of(const struct draft *draft, const char *shared)
{
    const struct query *const query = draft->query;
    struct strings *const sentences = &(struct strings){0};
    strings_add(sentences, pool_text("%s%s%s.", sentence_start(y_label_of(query)),
                                     *shared != '\0' ? ", with " : "", shared));
    explain_columns(query, sentences);
    strings_add(sentences, average_text(draft));
    if (query->kind != BEST_NONE && draft->chart.series_count > 1)
        STRINGS_ADD(sentences,
                    pool_text("The %s is bold, and those tied for it are italic.",
                              query->kind == BEST_LEAST ? "least" : "greatest"),
                    ranking_rule(draft->results, query));
    if (draft->has_gaps)
        strings_add(sentences, "A dash stands where there is no figure.");
    for (uint32_t c = 0; c < CAVEATS; c++)
        if ((draft->caveats >> c & 1) != 0)
            strings_add(sentences, pool_text("(%s) %s", caveat_signs(1U << c),
                                             caveat_meaning((enum caveat)c)));
    explain_rivals(draft->results, query, sentences);
    return strings_join(sentences, " ");
}

struct sheets make_sheets(struct results *results)
{
    struct sheets sheets = {0};
    struct strings names = {0};
    for (size_t i = 0; i < results->queries.table_count; i++) {
        const struct query *const query = &results->queries.tables[i];
        struct draft draft = {.results = results, .query = query, .chart.kind = PLOT_BARS};
        gather_series(results, query, &draft.chart);
        const char *const shared = shorten_labels(&draft.chart);
        fill_table(&draft);
        if (draft.runs.count == 0)
            strings_add(&results->warnings,
                        pool_text("the table on line %zu of the config has no figure to show",
                                  query->node->line));
        if (draft.chart.series_count == 0)
            continue;
        const char *const name =
            numbered_name(&names, query->name != NULL ? query->name : file_stem(query->y));
        *PUSH(sheets.items, sheets.count) = (struct sheet){
            .name = name,
            .label =
                pool_text("%s:%s", file_stem(text_at(results->manifest, "name")), file_stem(name)),
            .title = query->title != NULL ? query->title : "",
            .caption = caption_of(&draft, shared),
            .table = draft.table};
    }
    return sheets;
}

static const char *latex_heading(const char *name)
{
    return pool_text("%% %s.tex, from glcp.\n", name);
}

bool remove_sheets(struct context *ctx, const char *folder)
{
    return remove_generated(ctx, folder, latex_heading, NAMES("tex", "md"));
}

static const char *full_caption(const struct sheet *sheet)
{
    const size_t length = strlen(sheet->title);
    return length == 0 ? sheet->caption
                       : pool_text("%s%s %s", sheet->title,
                                   strchr(".?!", sheet->title[length - 1]) != NULL ? "" : ".",
                                   sheet->caption);
}

static bool save_sheet(struct context *ctx, const char *folder, const struct sheet *sheet)
{
    struct output out;
    if (!output_open(ctx, path_in(folder, pool_text("%s.tex", sheet->name)), &out))
        return false;
    output_text(&out, latex_heading(sheet->name));
    write_latex_floats(&out, &sheet->table, full_caption(sheet), sheet->label);
    if (!output_commit(&out) ||
        !output_open(ctx, path_in(folder, pool_text("%s.md", sheet->name)), &out))
        return false;
    output_format(&out, "Table: %s\n\n", markdown_text(full_caption(sheet)));
    write_table(&out, &sheet->table, TABLE_MARKDOWN);
    return output_commit(&out);
}

bool save_sheets(struct context *ctx, const char *folder, const struct sheets *sheets)
{
    bool ok = remove_sheets(ctx, folder) && (sheets->count == 0 || make_folder(ctx, folder));
    for (size_t i = 0; ok && i < sheets->count; i++)
        ok = save_sheet(ctx, folder, &sheets->items[i]);
    return ok;
}
