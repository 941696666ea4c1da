#include "bench/report/tables.h"

#include "bench/config/columns.h"
#include "bench/config/plan.h"
#include "bench/run/machine.h"

#include <math.h>

enum { MAX_WINNERS = 12 };

static bool holds_text(const struct results *results, const char *column)
{
    for (size_t i = 0; i < results->row_count; i++)
        if (json_is_string(json_object_get(results->rows[i].cells, column)))
            return true;
    return false;
}

struct sheet full_table(const struct results *results)
{
    struct words columns = {0};
    WORDS_ADD(&columns, "input", "family");
    words_add_all(&columns, results->parameters.items);
    words_add_all(&columns, measured_columns().items);
    struct sheet sheet = {0};
    for (size_t i = 0; i < columns.count; i++)
        words_add(&sheet.headers, holds_text(results, columns.items[i])
                                      ? columns.items[i]
                                      : pool_text(">%s", columns.items[i]));
    for (size_t r = 0; r < results->row_count; r++)
        for (size_t i = 0; i < columns.count && !has_status(results->rows[r].cells, "pending"); i++)
            words_add(&sheet.cells,
                      value_text(json_object_get(results->rows[r].cells, columns.items[i])));
    return sheet;
}

/* To at least three significant digits. */
static const char *rounded(double value)
{
    if (!isfinite(value))
        return "";
    const double decimals = value > 0 ? 2 - floor(log10(value)) : 0;
    return pool_text("%.*f", (int)fmin(fmax(decimals, 0), 6), value);
}

struct sheet short_table(const struct results *results)
{
    struct sheet sheet =
        sheet_of(NAMES("input", "algorithm", ">nodes", "status", ">time (s)", ">least", ">greatest",
                       ">peak (MiB)", ">bits/node", "note"));
    WORDS_ADD(&sheet.alarms, "wrong", "crashed");
    for (size_t r = 0; r < results->row_count; r++) {
        const json_t *const cells = results->rows[r].cells;
        if (has_status(cells, "pending"))
            continue;
        WORDS_ADD(&sheet.cells, text_at(cells, "input"), case_contender(cells),
                  value_text(json_object_get(cells, "nodes")), text_at(cells, "status"),
                  rounded(number_at(cells, "wall_s")), rounded(number_at(cells, "wall_min_s")),
                  rounded(number_at(cells, "wall_max_s")),
                  rounded(number_at(cells, "peak_rss_bytes") / (1 << 20)),
                  rounded(number_at(cells, "bits_per_node")),
                  same_text(text_at(cells, "check"), "unchecked") ? "unchecked"
                                                                  : text_at(cells, "note"));
    }
    return sheet;
}

static double wall_of(const json_t *cells)
{
    return fmin(number_at(cells, "wall_s"), INFINITY);
}

static const char *lag(const json_t *cells, const json_t *best)
{
    return cells != NULL ? pool_text("%s×", rounded(wall_of(cells) / wall_of(best))) : "";
}

static void add_winner(struct sheet *sheet, const struct results *results, const struct row *input)
{
    const json_t *best = NULL;
    const json_t *next = NULL;
    const json_t *last = NULL;
    for (size_t i = input->first; i < input->first + input->count; i++) {
        const json_t *const cells = results->rows[i].cells;
        if (isinf(wall_of(cells)))
            continue;
        if (last == NULL || wall_of(cells) >= wall_of(last))
            last = cells;
        if (wall_of(cells) < wall_of(best)) {
            next = best;
            best = cells;
        } else if (wall_of(cells) < wall_of(next)) {
            next = cells;
        }
    }
    if (last == best || last == next)
        last = NULL;
    if (best != NULL)
        WORDS_ADD(&sheet->cells, text_at(best, "input"), case_contender(best),
                  seconds_text(wall_of(best)), case_contender(next), lag(next, best),
                  case_contender(last), lag(last, best));
}

struct sheet winners_table(const struct results *results)
{
    struct sheet sheet =
        sheet_of(NAMES("input", "fastest", ">time", "next", ">slower by", "last", ">slower by"));
    const bool few = json_array_size(json_object_get(results->manifest, "inputs")) <= MAX_WINNERS;
    for (size_t f = 0; f < results->family_count; f++) {
        const struct family *const family = &results->families[f];
        for (size_t i = 0; i < family->count; i++)
            if (few || family->inputs[i] == family->largest)
                add_winner(&sheet, results, family->inputs[i]);
    }
    return sheet;
}

static void add_fact(struct sheet *sheet, const char *name, const char *value)
{
    if (*value != '\0')
        WORDS_ADD(&sheet->cells, name, value);
}

struct sheet machine_table(const struct results *results)
{
    struct sheet sheet = sheet_of(NAMES("what", "value"));
    const struct words kinds = keys_of(results->machines);
    for (size_t i = 0; i < kinds.count; i++) {
        const json_t *const machine = json_object_get(results->machines, kinds.items[i]);
        add_fact(&sheet, "processor", machine_text(machine));
        add_fact(&sheet, "memory", bytes_text(number_at(machine, "memory_bytes")));
        add_fact(&sheet, "system", text_at(machine, "system"));
        add_fact(&sheet, "kernel", text_at(machine, "kernel"));
    }
    const struct words digests = keys_of(results->binaries);
    for (size_t i = 0; i < digests.count; i++)
        for (const char *const *key = NAMES("version", "commit", "compiler", "flags"); *key; key++)
            add_fact(&sheet, pool_text("glcp %s", *key),
                     text_at(json_object_get(results->binaries, digests.items[i]), *key));
    for (const char *const *tool = NAMES("hyperfine", "gnuplot"); *tool; tool++)
        add_fact(&sheet, *tool, text_at(json_object_get(results->manifest, "tools"), *tool));
    add_fact(&sheet, "date", pool_text("%.10s", text_at(results->manifest, "date")));
    return sheet;
}

const char *status_counts(const struct results *results)
{
    struct words parts = {0};
    for (const char *const *status =
             NAMES("ok", "wrong", "crashed", "timeout", "memory", "skipped", "pending");
         *status; status++) {
        size_t count = 0;
        for (size_t i = 0; i < results->row_count; i++)
            count += has_status(results->rows[i].cells, *status);
        if (count > 0)
            words_add(&parts, pool_text("%zu %s", count, *status));
    }
    return pool_text("%zu case%s: %s", results->row_count, plural(results->row_count),
                     words_join(&parts, ", "));
}
