#include "bench/report/default_plots.h"

#include "bench/config/values.h"
#include "bench/report/chart.h"
#include "bench/report/claims.h"

enum { MAX_GRIDS = 12 };

static struct query *add_plot(struct queries *queries, enum plot_kind kind, const char *subject,
                              const char *what, struct strings inputs)
{
    struct query *const plot = PUSH(queries->plots, queries->plot_count);
    *plot = (struct query){.kind = kind,
                           .y = "wall_s",
                           .title = pool_text("%s: %s", subject, what),
                           .name = file_stem(pool_text("%s %s", subject, what))};
    *PUSH(plot->filters, plot->filter_count) = (struct filter){.column = "input", .values = inputs};
    return plot;
}

static struct strings one_word(const char *word)
{
    struct strings words = {0};
    strings_add(&words, word);
    return words;
}

/* Outside tools have no figure of space but the process's. */
static const char *space_column(const struct results *results)
{
    for (size_t i = 0; i < results->row_count; i++)
        if (has_status(results->rows[i].cells, "ok") &&
            json_object_get(results->rows[i].cells, "sorter") == NULL)
            return "rss_bits_per_node";
    return has_matching(results) ? "rss_bits_per_node" : "bits_per_node";
}

/* Along `x`, or side by side if that is NULL. */
static void add_time_and_space(struct queries *queries, const struct results *results,
                               const char *subject, struct strings inputs, const char *x)
{
    for (int space = 0; space < 2; space++) {
        struct query *const plot = add_plot(queries, x != NULL ? PLOT_LINES : PLOT_DOTS, subject,
                                            space ? "space" : "time", inputs);
        plot->x = x;
        plot->y = space ? space_column(results) : "wall_s";
        plot->log_x = plot->log_y = true;
        plot->fit = !space;
    }
}

static void add_details(struct queries *queries, const struct results *results,
                        const struct row *row)
{
    const char *const input = text_at(row->cells, "input");
    const char *const family = text_at(row->cells, "family");
    struct query *plot =
        add_plot(queries, PLOT_SCATTER, family, "time against space", one_word(input));
    plot->x = space_column(results);
    plot->log_x = plot->log_y = true;
    plot->title = pool_text("%s: time against space", row->title);
    plot = add_plot(queries, PLOT_PHASES, family, "phases", one_word(input));
    plot->title = NULL;
}

/* What to put on the x axis of a family's plots; NULL if no number of its inputs varies. */
static const char *axis_of(const struct results *results, const struct family *family)
{
    const char *axis = NULL;
    for (size_t p = 0; p < results->parameters.count; p++) {
        const char *const name = results->parameters.items[p];
        for (size_t i = 1; i < family->count && !same_text(name, "seed"); i++) {
            const double step = number_at(family->inputs[i]->cells, name) -
                                number_at(family->inputs[0]->cells, name);
            if ((step < 0 || step > 0) && (axis == NULL || same_text(name, "n")))
                axis = same_text(name, "n") ? "nodes" : name;
        }
    }
    return axis;
}

static void add_claim_plot(struct queries *queries, const struct query *claim, size_t number)
{
    struct query *const plot = PUSH(queries->plots, queries->plot_count);
    *plot = *claim;
    plot->kind = claim->x != NULL ? PLOT_LINES : PLOT_BARS;
    plot->name = pool_text("claim-%zu", number);
    plot->title = claim_title(claim);
    plot->log_x = claim->kind != CLAIM_SLOPE;
    plot->log_y = claim->kind == CLAIM_EXPONENT;
    plot->fit = claim->kind <= CLAIM_SLOPE;
}

struct queries default_plots(const struct results *results)
{
    struct queries queries = {0};
    struct strings others = {0};
    const struct row *largest_other = NULL;
    for (size_t f = 0, grids = 0; f < results->family_count; f++) {
        const struct family *const family = &results->families[f];
        const char *const axis = axis_of(results, family);
        if (axis != NULL && grids++ < MAX_GRIDS) {
            add_time_and_space(&queries, results, family->name, one_word(family->name), axis);
            add_details(&queries, results, family->largest);
            continue;
        }
        strings_add(&others, family->name);
        if (largest_other == NULL ||
            input_nodes(results, family->largest) > input_nodes(results, largest_other))
            largest_other = family->largest;
    }
    if (largest_other != NULL) {
        add_time_and_space(&queries, results, text_at(results->manifest, "name"), others, NULL);
        queries.plots[queries.plot_count - 2].title = queries.plots[queries.plot_count - 1].title =
            NULL;
        add_details(&queries, results, largest_other);
    }
    for (size_t i = 0; i < results->queries.claim_count; i++)
        add_claim_plot(&queries, &results->queries.claims[i], i + 1);
    return queries;
}
