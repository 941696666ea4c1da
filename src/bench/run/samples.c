#include "bench/run/samples.h"

#include "base/output.h"
#include "bench/config/plan.h"
#include "bench/files.h"

#include <errno.h>
#include <stdlib.h>
#include <unistd.h>

struct session {
    json_t *header;
    json_t *records;
    const char *date; /* never before that of the session above it, whatever the clock did */
    size_t order;
};

static bool is_kind(const json_t *record, const char *kind)
{
    return same_text(text_at(record, "record"), kind);
}

static bool is_sound(const json_t *record)
{
    return is_kind(record, "check") ? *text_at(record, "status") != '\0'
                                    : is_kind(record, "time") && number_at(record, "wall_s") >= 0;
}

bool samples_parse(struct context *ctx, const char *path, const char *text, size_t size,
                   struct samples *samples)
{
    struct record_lines lines = {.next = text, .end = text + size};
    struct session session = {.date = ""};
    for (json_t *record = NULL; next_record(&lines, &record) && lines.ended;) {
        if (is_kind(record, "session")) {
            if (!check_version(ctx, record, RESULTS_VERSION,
                               pool_text("%s:%zu", path, lines.number)))
                return false;
            const char *const date = text_at(record, "date");
            session = (struct session){record, json_array(),
                                       strcmp(date, session.date) > 0 ? date : session.date,
                                       samples->session_count};
            *PUSH(samples->sessions, samples->session_count) = session;
        } else if (session.header != NULL && is_sound(record)) {
            json_array_append(session.records, record);
        } else {
            strings_add(&samples->warnings, pool_text("%s:%zu: a damaged line is passed over",
                                                      base_name(path), lines.number));
        }
    }
    return true;
}

static int by_date(const void *a, const void *b)
{
    const struct session *const x = a;
    const struct session *const y = b;
    const int order = strcmp(x->date, y->date);
    return order != 0 ? order : (x->order > y->order) - (x->order < y->order);
}

static void replay(struct samples *samples, const struct session *session, json_t *record)
{
    json_t *const state =
        object_in(object_in(samples->cases, case_key(record)), text_at(record, "digest"));
    if (is_kind(record, "check")) {
        json_object_clear(state);
        json_object_set(state, "check", record);
    } else {
        json_array_append(array_in(state, "times"), record);
        json_t *const sittings = object_in(state, "sittings");
        const char *const key = pool_text("%zu", session->order);
        put_number(sittings, key, count_at(sittings, key) + 1);
    }
    json_t *const sessions = array_in(state, "sessions");
    if (json_array_get(sessions, json_array_size(sessions) - 1) != session->header)
        json_array_append(sessions, session->header);
}

void samples_replay(struct samples *samples)
{
    samples->cases = json_object();
    if (samples->session_count > 0)
        qsort(samples->sessions, samples->session_count, sizeof *samples->sessions, by_date);
    for (size_t s = 0; s < samples->session_count; s++) {
        const struct session *const session = &samples->sessions[s];
        for (size_t i = 0; i < json_array_size(session->records); i++)
            replay(samples, session, json_array_get(session->records, i));
    }
}

bool samples_load(struct context *ctx, const char *folder, struct samples *samples)
{
    const struct strings paths = find_paths(folder, "samples*.jsonl");
    for (size_t i = 0; i < paths.count; i++) {
        size_t size = 0;
        const char *const text = load_file(ctx, paths.items[i], &size);
        if (text == NULL || !samples_parse(ctx, paths.items[i], text, size, samples))
            return false;
    }
    samples_replay(samples);
    return true;
}

struct strings samples_version_1_builds(const struct samples *samples)
{
    struct strings digests = {0};
    for (size_t i = 0; i < samples->session_count; i++) {
        const json_t *const header = samples->sessions[i].header;
        if (count_at(header, "version") == 1)
            strings_add(&digests, text_at(json_object_get(header, "binary"), "digest"));
    }
    return digests;
}

const json_t *samples_of(const struct samples *samples, const char *key, const char *digest)
{
    const json_t *const state = json_object_get(json_object_get(samples->cases, key), digest);
    return json_object_get(state, "check") != NULL ? state : NULL;
}

bool samples_outdated(const struct samples *samples, const char *key, const char *digest)
{
    const json_t *const versions = json_object_get(samples->cases, key);
    return versions != NULL && json_object_get(versions, digest) == NULL;
}

/* A kill in mid-write leaves part of a line, which the next one must not be glued to. */
static bool drop_partial_line(struct context *ctx, const char *path)
{
    size_t size = 0;
    const char *const text = path_exists(path) ? load_file(ctx, path, &size) : "";
    if (text == NULL)
        return false;
    size_t whole = size;
    while (whole > 0 && text[whole - 1] != '\n')
        whole--;
    return whole == size || truncate(path, (off_t)whole) == 0 ||
           fail_system(ctx, errno, "repair", path);
}

bool journal_append(struct context *ctx, struct journal *journal, const json_t *record)
{
    if (!journal->begun && !drop_partial_line(ctx, journal->path))
        return false;
    const char *const lines =
        pool_text("%s%s", journal->begun ? "" : record_line(journal->session), record_line(record));
    journal->begun = true;
    return append_to_file(ctx, journal->path, lines, strlen(lines));
}
