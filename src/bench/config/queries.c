#include "bench/config/queries.h"

#include "bench/config/columns.h"
#include "bench/config/values.h"
#include "bench/statistics/expression.h"

#include <math.h>

enum { MAX_QUERIES = 200 };

const char *const claim_names[] = {"exponent", "slope", "growth", "range", "ratio", NULL};

#define SHARED_KEYS                                                                                \
    "x", "y", "title", "input", "inputs", "algorithm", "algorithms", "sorter", "sorters",          \
        "threads", "where", "against", "invert"

static bool read_filter(struct context *ctx, const char *column, const struct node *node,
                        struct query *query)
{
    if (node == NULL)
        return true;
    struct filter *const filter = PUSH(query->filters, query->filter_count);
    *filter = (struct filter){.node = node, .column = column, .min = -INFINITY, .max = INFINITY};
    if (node->kind != NODE_MAP)
        return read_names(ctx, node, "value", NULL, &filter->values) &&
               (filter->values.count > 0 || fail_at(ctx, node, "the list is empty"));
    return check_keys(ctx, node, NAMES("min", "max")) &&
           read_number(ctx, node_at(node, "min"), &filter->min) &&
           read_number(ctx, node_at(node, "max"), &filter->max);
}

static bool read_filters(struct context *ctx, const struct node *node, struct query *query)
{
    for (const char *const *column = NAMES("input", "algorithm", "sorter", "threads"); *column;
         column++)
        if (!read_filter(ctx, *column, node_at(node, *column), query) ||
            !read_filter(ctx, *column, node_at(node, pool_text("%ss", *column)), query))
            return false;
    const struct node *const where = node_at(node, "where");
    if (where != NULL && where->kind != NODE_MAP)
        return fail_at(ctx, where, "expected columns and their values, such as {sigma: 4}");
    for (size_t i = 0; where != NULL && i < where->count; i++)
        if (!read_filter(ctx, where->keys[i]->text, where->items[i], query))
            return false;
    return true;
}

static bool read_expression(struct context *ctx, const struct node *node, const char **text)
{
    if (node == NULL || !read_string(ctx, node, text))
        return node == NULL;
    struct strings names = {0};
    return expression_names(ctx, *text, &names) || blame(ctx, node);
}

static bool read_shared(struct context *ctx, const struct node *node, struct query *query)
{
    query->node = node;
    const struct node *const title = node_at(node, "title");
    if (title != NULL && title->kind == NODE_TEXT && *title->text == '\0')
        query->title = "";
    if ((query->title == NULL && !read_name(ctx, title, &query->title)) ||
        !read_expression(ctx, node_at(node, "x"), &query->x) ||
        !read_expression(ctx, node_at(node, "y"), &query->y) || !read_filters(ctx, node, query) ||
        !read_names(ctx, node_at(node, "against"), "name", NULL, &query->against) ||
        !read_flag(ctx, node_at(node, "invert"), &query->invert))
        return false;
    return !query->invert || query->against.count > 0 ||
           fail_at(ctx, node_at(node, "invert"),
                   "'invert' turns a ratio over, so it needs 'against'");
}

/* Plots over inputs have no x; the others have one by default. */
static bool settle_axes(struct context *ctx, const struct node *node, struct query *plot)
{
    const bool by_input = plot->x != NULL && same_text(plot->x, "input");
    plot->kind = !by_input ? PLOT_LINES : plot->log_y ? PLOT_DOTS : PLOT_BARS;
    if (!read_choice(ctx, node_at(node, "kind"), "kind of plot",
                     NAMES("lines", "bars", "dots", "scatter", "phases"), &plot->kind))
        return false;
    const bool has_x = plot->kind == PLOT_LINES || plot->kind == PLOT_SCATTER;
    if (plot->x != NULL && has_x == by_input)
        return fail_at(ctx, node_at(node, "x"),
                       "bars, dots and phases take 'x: input'; lines and scatter take a number");
    if (plot->log_y && (plot->kind == PLOT_BARS || plot->kind == PLOT_PHASES))
        return fail_at(ctx, node_at(node, "scale"), "bars start at 0; for a log scale use dots");
    if (plot->kind == PLOT_PHASES && (plot->y != NULL || plot->against.count > 0))
        return fail_at(ctx, node, "a plot of phases takes no 'y' and no 'against'");
    if (!has_x)
        plot->x = NULL;
    else if (plot->x == NULL)
        plot->x = plot->kind == PLOT_LINES ? "nodes" : "rss_bits_per_node";
    if (plot->y == NULL)
        plot->y = "wall_s";
    return true;
}

static bool read_range(struct context *ctx, const struct node *node, bool logarithmic,
                       double *range)
{
    if (node == NULL)
        return true;
    if (node->kind != NODE_LIST || node->count != 2)
        return fail_at(ctx, node, "expected [least, greatest]; either may be auto");
    for (size_t i = 0; i < 2; i++) {
        if (node->items[i]->is_null || same_text(node->items[i]->text, "auto"))
            continue;
        if (!read_number(ctx, node->items[i], &range[i]))
            return false;
        if (!(fabs(range[i]) < 1e100) || (logarithmic && range[i] < 1e-100))
            return fail_at(ctx, node->items[i], "this axis cannot end at %g", range[i]);
    }
    return !(range[0] >= range[1]) || fail_at(ctx, node, "the lower bound comes first");
}

static bool read_frame(struct context *ctx, const struct node *node, struct query *plot)
{
    struct frame *const frame = pool_take(1, sizeof *frame);
    *frame = FREE_FRAME;
    plot->frame = frame;
    for (const char *const *key = NAMES("facet", "xrange"); *key; key++)
        if (node_at(node, *key) != NULL && plot->x == NULL)
            return fail_at(ctx, node_at(node, *key), "'%s' goes with lines or scatter", *key);
    const struct node *const font = node_at(node, "font_size");
    return read_name(ctx, node_at(node, "facet"), &plot->facet) &&
           read_length(ctx, node_at(node, "width"), &frame->width) &&
           read_length(ctx, node_at(node, "height"), &frame->height) &&
           read_range(ctx, node_at(node, "xrange"), plot->log_x, frame->x_range) &&
           read_range(ctx, node_at(node, "yrange"), plot->log_y, frame->y_range) &&
           read_number(ctx, font, &frame->font_size) &&
           (font == NULL || (frame->font_size >= 4 && frame->font_size <= 36) ||
            fail_at(ctx, font, "the font size is from 4 to 36 points"));
}

static bool read_plot(struct context *ctx, const struct node *node, struct query *plot)
{
    uint32_t scale = 0;
    const struct node *const cross = node_at(node, "cross");
    if (!check_keys(ctx, node,
                    NAMES(SHARED_KEYS, "kind", "name", "scale", "xlabel", "ylabel", "fit", "cross",
                          "facet", "width", "height", "font_size", "xrange", "yrange")) ||
        !read_shared(ctx, node, plot) || !read_file_name(ctx, node_at(node, "name"), &plot->name) ||
        !read_name(ctx, node_at(node, "xlabel"), &plot->x_label) ||
        !read_name(ctx, node_at(node, "ylabel"), &plot->y_label) ||
        !read_names(ctx, cross, "name", NULL, &plot->cross) ||
        !read_choice(ctx, node_at(node, "scale"), "scale",
                     NAMES("linear", "logx", "logy", "loglog"), &scale))
        return false;
    plot->log_x = (scale & 1) != 0;
    plot->log_y = (scale & 2) != 0;
    plot->fit = plot->log_x && plot->log_y;
    if (!settle_axes(ctx, node, plot) || !read_frame(ctx, node, plot) ||
        !read_flag(ctx, node_at(node, "fit"), &plot->fit))
        return false;
    return cross == NULL || (plot->cross.count == 2 && plot->kind == PLOT_LINES) ||
           fail_at(ctx, cross, "'cross' names two series of a plot of lines");
}

static bool read_table(struct context *ctx, const struct node *node, struct query *table)
{
    if (!check_keys(ctx, node, NAMES(SHARED_KEYS, "name", "ylabel", "best")) ||
        !read_shared(ctx, node, table))
        return false;
    if (table->x != NULL && !same_text(table->x, "input"))
        return fail_at(ctx, node_at(node, "x"),
                       "a table has a row per input, and takes no other 'x'");
    table->x = NULL;
    table->y = table->y != NULL ? table->y : "wall_s";
    table->kind = table->invert ? BEST_GREATEST : BEST_LEAST;
    return read_file_name(ctx, node_at(node, "name"), &table->name) &&
           read_name(ctx, node_at(node, "ylabel"), &table->y_label) &&
           read_choice(ctx, node_at(node, "best"), "choice", NAMES("least", "greatest", "none"),
                       &table->kind);
}

static bool read_bounds(struct context *ctx, const struct node *node, struct query *claim)
{
    const struct node *bounds = NULL;
    for (uint32_t kind = 0; claim_names[kind] != NULL; kind++) {
        const struct node *const given = node_at(node, claim_names[kind]);
        if (given != NULL && bounds != NULL)
            return fail_at(ctx, given, "a claim makes one test; write another claim for this one");
        if (given != NULL) {
            bounds = given;
            claim->kind = kind;
        }
    }
    if (bounds == NULL)
        return fail_at(ctx, node, "a claim needs one of exponent, slope, growth, range and ratio");
    if (bounds->kind != NODE_LIST || bounds->count != 2)
        return fail_at(ctx, bounds, "expected [least, greatest]");
    return read_number(ctx, bounds->items[0], &claim->low) &&
           read_number(ctx, bounds->items[1], &claim->high) &&
           (claim->low <= claim->high || fail_at(ctx, bounds, "the lower bound comes first"));
}

static bool read_claim(struct context *ctx, const struct node *node, struct query *claim)
{
    const struct node *const r2 = node_at(node, "r2");
    if (!check_keys(ctx, node,
                    NAMES(SHARED_KEYS, "exponent", "slope", "growth", "range", "ratio", "r2")) ||
        !require_key(ctx, node, "y") || !read_shared(ctx, node, claim) ||
        !read_bounds(ctx, node, claim) || !read_number(ctx, r2, &claim->min_r2))
        return false;
    if (r2 != NULL && (claim->kind > CLAIM_SLOPE || claim->min_r2 < 0 || claim->min_r2 > 1))
        return fail_at(ctx, r2, "'r2' is from 0 to 1, and goes with an exponent or a slope");
    if (claim->x == NULL && claim->kind <= CLAIM_GROWTH)
        claim->x = "nodes";
    return claim->kind != CLAIM_RATIO || claim->against.count > 0 ||
           fail_at(ctx, node, "a ratio needs 'against'");
}

static bool read_all(struct context *ctx, const struct node *list, const char *kind,
                     bool (*read)(struct context *, const struct node *, struct query *),
                     struct query **queries, size_t *count)
{
    struct strings names = {0};
    for (size_t i = 0; i < item_count(list); i++) {
        struct query *const query = PUSH(*queries, *count);
        if (!read(ctx, item_at(list, i), query))
            return false;
        if (query->name != NULL && strings_have(&names, query->name))
            return fail_at(ctx, node_at(query->node, "name"), "another %s has this name", kind);
        if (query->name != NULL)
            strings_add(&names, query->name);
    }
    return true;
}

static bool read_paragraphs(struct context *ctx, const struct node *node, struct strings *texts)
{
    for (size_t i = 0; i < item_count(node); i++) {
        const char *text = NULL;
        if (!read_string(ctx, item_at(node, i), &text))
            return false;
        strings_add(texts, text);
    }
    return true;
}

static bool read_page(struct context *ctx, const struct node *node, struct page_words *page)
{
    page->node = node;
    if (node == NULL)
        return true;
    if (!check_keys(ctx, node, NAMES("title", "text", "link", "command", "order")) ||
        !read_name(ctx, node_at(node, "title"), &page->title) ||
        !read_paragraphs(ctx, node_at(node, "text"), &page->text) ||
        !read_string(ctx, node_at(node, "link"), &page->link) ||
        !read_string(ctx, node_at(node, "command"), &page->command) ||
        !read_names(ctx, node_at(node, "order"), "experiment", NULL, &page->order))
        return false;
    return page->link == NULL || strncmp(page->link, "https://", strlen("https://")) == 0 ||
           strncmp(page->link, "http://", strlen("http://")) == 0 ||
           fail_at(ctx, node_at(node, "link"), "a link begins with https:// or http://");
}

static bool read_section(struct context *ctx, const struct node *node, struct queries *queries)
{
    if (node == NULL)
        return true;
    const struct node *const plots = node_at(node, "plots");
    struct strings named = {0};
    for (size_t i = 0; i < queries->plot_count; i++)
        STRINGS_ADD(&named, queries->plots[i].name);
    queries->section.has_plots = plots != NULL;
    if (named.count == 0 && item_count(plots) > 0)
        return fail_at(ctx, plots, "a section takes plots by their 'name', and no plot has one");
    return check_keys(ctx, node, NAMES("text", "plots")) &&
           read_paragraphs(ctx, node_at(node, "text"), &queries->section.text) &&
           read_names(ctx, plots, "plot", &named, &queries->section.plots);
}

bool read_queries(struct context *ctx, const struct node *root, struct queries *queries)
{
    const struct node *const plots = node_at(root, "plots");
    const struct node *const tables = node_at(root, "tables");
    const struct node *const claims = node_at(root, "claims");
    *queries = (struct queries){.has_plots = plots != NULL};
    if (item_count(plots) + item_count(tables) + item_count(claims) > MAX_QUERIES)
        return fail_at(ctx, root, "more than %d plots, tables and claims", MAX_QUERIES);
    return read_all(ctx, plots, "plot", read_plot, &queries->plots, &queries->plot_count) &&
           read_all(ctx, tables, "table", read_table, &queries->tables, &queries->table_count) &&
           read_all(ctx, claims, "claim", read_claim, &queries->claims, &queries->claim_count) &&
           read_name(ctx, node_at(root, "title"), &queries->title) &&
           read_page(ctx, node_at(root, "page"), &queries->page) &&
           read_section(ctx, node_at(root, "section"), queries);
}

struct vocabulary common_vocabulary(void)
{
    struct vocabulary known = {0};
    const struct strings measured = columns_with_matching();
    for (size_t i = 0; i < measured.count; i++)
        strings_add(column_is_text(measured.items[i]) ? &known.text_columns : &known.columns,
                    measured.items[i]);
    STRINGS_ADD(&known.text_columns, "input", "family");
    return known;
}

static bool check_all(struct context *ctx, const struct node *node, const struct strings *names,
                      const char *kind, const struct strings *known)
{
    for (size_t i = 0; node != NULL && i < names->count; i++)
        if (!strings_require(ctx, known, kind, names->items[i]))
            return blame(ctx, item_count(node) == names->count ? item_at(node, i) : node);
    return true;
}

static bool check_expression(struct context *ctx, const struct node *node, const char *text,
                             const struct vocabulary *known)
{
    struct strings names = {0};
    return text == NULL || known->is_open ||
           (expression_names(ctx, text, &names) &&
            check_all(ctx, node, &names, "numeric column", &known->columns));
}

static bool check_filter(struct context *ctx, const struct filter *filter,
                         const struct vocabulary *known)
{
    const char *const column = filter->column;
    struct strings scopes = {0};
    strings_add_all(&scopes, scope_names);
    const struct strings *const values = same_text(column, "input")       ? &known->inputs
                                         : same_text(column, "algorithm") ? &known->algorithms
                                         : same_text(column, "sorter")    ? &known->sorters
                                         : same_text(column, "scope")     ? &scopes
                                                                          : NULL;
    if (values != NULL)
        return check_all(ctx, filter->node, &filter->values, column, values);
    if (strings_have(&known->text_columns, column))
        return true;
    if (!known->is_open && !strings_require(ctx, &known->columns, "column", column))
        return blame(ctx, filter->node);
    double number = 0;
    for (size_t i = 0; i < filter->values.count; i++)
        if (!read_number(ctx, item_at(filter->node, i), &number))
            return false;
    return true;
}

static bool check_query(struct context *ctx, const struct query *query,
                        const struct vocabulary *known)
{
    struct strings rivals = {0};
    strings_add_all(&rivals, known->algorithms.items);
    strings_add_all(&rivals, known->sorters.items);
    for (size_t i = 0; i < query->filter_count; i++)
        if (!check_filter(ctx, &query->filters[i], known))
            return false;
    if (query->facet != NULL && !known->is_open &&
        !strings_have(&known->text_columns, query->facet) &&
        !strings_require(ctx, &known->columns, "column", query->facet))
        return blame(ctx, node_at(query->node, "facet"));
    const char *const kind = "algorithm, command or sorter";
    return check_expression(ctx, node_at(query->node, "x"), query->x, known) &&
           check_expression(ctx, node_at(query->node, "y"), query->y, known) &&
           check_all(ctx, node_at(query->node, "against"), &query->against, kind, &rivals) &&
           check_all(ctx, node_at(query->node, "cross"), &query->cross, kind, &rivals);
}

bool check_queries(struct context *ctx, const struct queries *queries,
                   const struct vocabulary *known)
{
    for (size_t i = 0; i < queries->plot_count; i++)
        if (!check_query(ctx, &queries->plots[i], known))
            return false;
    for (size_t i = 0; i < queries->table_count; i++)
        if (!check_query(ctx, &queries->tables[i], known))
            return false;
    for (size_t i = 0; i < queries->claim_count; i++)
        if (!check_query(ctx, &queries->claims[i], known))
            return false;
    return true;
}
