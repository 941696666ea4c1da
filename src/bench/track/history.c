#include "bench/track/history.h"

#include "bench/config/plan.h"
#include "bench/files.h"
#include "bench/run/machine.h"
#include "bench/text/messages.h"
#include "bench/text/table.h"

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

bool history_open(struct context *ctx, const char *path, struct history *history)
{
    return !path_exists(path) || history_load(ctx, path, history);
}

bool history_append(struct context *ctx, const char *path, struct history *history,
                    const json_t *entries, const char *commit)
{
    struct strings lines = {0};
    for (size_t i = 0; i < json_array_size(entries); i++)
        if (take_key(history, json_array_get(entries, i)))
            strings_add(&lines, record_line(json_array_get(entries, i)));
    const size_t known = json_array_size(entries) - lines.count;
    const char *const text =
        pool_text("%s%s", history->lacks_newline ? "\n" : "", strings_join(&lines, ""));
    if (lines.count > 0 && !append_to_file(ctx, path, text, strlen(text)))
        return false;
    say("%s: %zu case%s added for commit %.12s%s", path, lines.count, plural(lines.count), commit,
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
    struct table table = table_of(NAMES("commit", "experiment", ">cases", "reference", "machine"));
    for (size_t i = 0; i < keys.count; i++) {
        const json_t *const entries = json_object_get(runs, keys.items[i]);
        const json_t *const entry = json_array_get(entries, 0);
        STRINGS_ADD(&table.cells, text_at(entry, "commit"), text_at(entry, "experiment"),
                    pool_text("%zu", json_array_size(entries)), text_at(entry, "reference"),
                    same_text(text_at(entry, "machine"), here) ? "this kind"
                                                               : text_at(entry, "cpu"));
    }
    return print_table(ctx, &table, TABLE_TEXT);
}
