#include "bench/track/history.h"

#include "bench/config/plan.h"
#include "bench/files.h"
#include "bench/report/results.h"
#include "bench/run/machine.h"
#include "bench/text/messages.h"
#include "bench/text/table.h"
#include "pipeline/stats.h"

#include <stdlib.h>

static const char *run_key(const json_t *entry)
{
    return pool_text("%s\t%s\t%s", text_at(entry, "commit"), text_at(entry, "machine"),
                     text_at(entry, "experiment"));
}

/* False if the history has such an entry already. */
static bool take_key(struct history *history, const json_t *entry)
{
    const char *const key = pool_text("%s\t%s", run_key(entry), case_key(entry));
    if (history->keys == NULL)
        history->keys = json_object();
    const bool is_new = json_object_get(history->keys, key) == NULL;
    put_text(history->keys, key, "");
    return is_new;
}

static bool is_sound(const json_t *entry)
{
    for (const char *const *key = NAMES("commit", "machine", "experiment", "input", "algorithm");
         *key; key++)
        if (*text_at(entry, *key) == '\0')
            return false;
    return count_at(entry, "version") > 0 && number_at(entry, "time") >= 0 &&
           json_is_object(json_object_get(entry, "figures"));
}

/* A rebase gives several commits one time; their depth in the graph then orders them. */
static int by_commit(const void *a, const void *b)
{
    const json_t *const x = *(const json_t *const *)a;
    const json_t *const y = *(const json_t *const *)b;
    if (number_at(x, "time") != number_at(y, "time"))
        return number_at(x, "time") < number_at(y, "time") ? -1 : 1;
    if (count_at(x, "depth") != count_at(y, "depth"))
        return count_at(x, "depth") < count_at(y, "depth") ? -1 : 1;
    return strcmp(text_at(x, "commit"), text_at(y, "commit"));
}

bool history_parse(struct context *ctx, const char *path, const char *text, size_t size,
                   struct history *history)
{
    struct record_lines lines = {.next = text, .end = text + size};
    for (json_t *entry = NULL; next_record(&lines, &entry);) {
        const char *const place = pool_text("%s:%zu", path, lines.number);
        if (!check_version(ctx, entry, HISTORY_VERSION, place))
            return false;
        if (!is_sound(entry))
            strings_add(
                &history->warnings,
                pool_text(
                    "%s: this line is damaged: it is %s. It is passed over, and stays in the file",
                    place, entry == NULL ? "no JSON object" : "not a whole entry"));
        else if (take_key(history, entry))
            *PUSH(history->entries, history->count) = entry;
    }
    history->lacks_newline = size > 0 && text[size - 1] != '\n';
    if (history->count > 0)
        qsort((void *)history->entries, history->count, sizeof(const json_t *), by_commit);
    return true;
}

bool history_load(struct context *ctx, const char *path, struct history *history)
{
    size_t size = 0;
    const char *const text = load_file(ctx, path, &size);
    if (text == NULL || !history_parse(ctx, path, text, size, history))
        return false;
    for (size_t i = 0; i < history->warnings.count; i++)
        say("warning: %s", history->warnings.items[i]);
    return true;
}

static const char *ask_git(struct context *ctx, const char *const *arguments, const char *revision)
{
    struct strings words = {0};
    strings_add(&words, "git");
    strings_add_all(&words, arguments);
    STRINGS_ADD(&words, "--end-of-options", pool_text("%s^{commit}", revision));
    return ask_tool(ctx, NULL, &words);
}

/* The fields that all the entries of a run begin with. */
static json_t *describe_commit(struct context *ctx, const char *revision)
{
    const char *const hash = ask_git(ctx, NAMES("rev-parse", "--verify"), revision);
    const char *const time =
        hash != NULL ? ask_git(ctx, NAMES("log", "-1", "--no-show-signature", "--format=%ct"), hash)
                     : NULL;
    const char *const depth =
        time != NULL ? ask_git(ctx, NAMES("rev-list", "--count"), hash) : NULL;
    if (depth == NULL) {
        locate_error(ctx, "cannot find the commit '%s' in this folder's repository", revision);
        return NULL;
    }
    json_t *const fields = json_object();
    put_number(fields, "version", HISTORY_VERSION);
    put_text(fields, "commit", hash);
    put_number(fields, "time", strtod(time, NULL));
    put_number(fields, "depth", strtod(depth, NULL));
    return fields;
}

static json_t *describe_row(const struct results *results, const struct row *row, json_t *commit)
{
    const json_t *const machine = json_object_get(row->session, "machine");
    json_t *const entry = json_object();
    json_object_update(entry, commit);
    put_text(entry, "machine", text_at(machine, "kind"));
    put_text(entry, "cpu", machine_text(machine));
    put_text(entry, "experiment", text_at(results->manifest, "name"));
    for (const char *const *key = NAMES("input", "algorithm", "sorter", "threads", "status"); *key;
         key++)
        copy_field(entry, row->cells, *key);
    put_text(entry, "digest", row->digest);
    put_number(entry, "style", row->style);
    json_t *const figures = object_in(entry, "figures");
    for (const char *const *key = NAMES("wall_s", "wall_min_s", "wall_max_s", "peak_rss_bytes");
         *key; key++)
        copy_field(figures, row->cells, *key);
    for (size_t i = 0; figure_at(i) != NULL; i++)
        if (figure_at(i)->kind == FIGURE_COUNTER || figure_at(i)->kind == FIGURE_BYTES)
            copy_field(figures, row->cells, figure_at(i)->name);
    return entry;
}

static bool settle_revision(struct context *ctx, const char *folder, const struct results *results,
                            const char **revision)
{
    if (json_object_size(results->binaries) > 1)
        return fail(ctx, GLCP_ERROR_INPUT, "%s: the results come from more than one binary",
                    folder);
    if (*revision != NULL)
        return true;
    *revision = text_at(json_object_get(results->manifest, "binary"), "commit");
    if (strstr(*revision, "-dirty") != NULL)
        return fail(ctx, GLCP_ERROR_INPUT,
                    "%s: the binary was built with uncommitted changes; --commit REV records it "
                    "all the same",
                    folder);
    return (**revision != '\0' && !same_text(*revision, "unknown")) ||
           fail(ctx, GLCP_ERROR_INPUT,
                "%s: the binary's commit is not known; give it with --commit REV", folder);
}

bool history_add(struct context *ctx, const char *path, const char *folder, const char *revision)
{
    struct results results;
    struct history history = {0};
    if (!results_load(ctx, folder, &results) ||
        !settle_revision(ctx, folder, &results, &revision) ||
        (path_exists(path) && !history_load(ctx, path, &history)))
        return false;
    json_t *const commit = describe_commit(ctx, revision);
    if (commit == NULL)
        return false;
    struct strings lines = {0};
    size_t known = 0;
    for (size_t i = 0; i < results.row_count; i++) {
        const struct row *const row = &results.rows[i];
        if (row->session == NULL || row->unfinished || has_status(row->cells, "skipped"))
            continue;
        const json_t *const entry = describe_row(&results, row, commit);
        if (take_key(&history, entry))
            strings_add(&lines, record_line(entry));
        else
            known++;
    }
    const char *const text =
        pool_text("%s%s", history.lacks_newline ? "\n" : "", strings_join(&lines, ""));
    if (lines.count > 0 && !append_to_file(ctx, path, text, strlen(text)))
        return false;
    say("%s: %zu case%s added for commit %.12s%s", path, lines.count, plural(lines.count),
        text_at(commit, "commit"),
        known > 0 ? pool_text("; it has %zu already, which are kept", known) : "");
    return true;
}

bool history_list(struct context *ctx, const struct history *history)
{
    const char *const here = text_at(describe_machine(), "kind");
    json_t *const runs = json_object();
    for (size_t i = 0; i < history->count; i++)
        json_array_append(array_in(runs, run_key(history->entries[i])),
                          (json_t *)history->entries[i]);
    const struct strings keys = keys_of(runs);
    struct table table = table_of(NAMES("commit", "experiment", ">cases", "machine"));
    for (size_t i = 0; i < keys.count; i++) {
        const json_t *const entries = json_object_get(runs, keys.items[i]);
        const json_t *const entry = json_array_get(entries, 0);
        STRINGS_ADD(&table.cells, text_at(entry, "commit"), text_at(entry, "experiment"),
                    pool_text("%zu", json_array_size(entries)),
                    same_text(text_at(entry, "machine"), here) ? "this kind"
                                                               : text_at(entry, "cpu"));
    }
    return print_table(ctx, &table, TABLE_TEXT);
}
