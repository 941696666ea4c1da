/* The raw samples of a results folder: files named samples*.jsonl, which only ever grow.
 *
 * A line is a record of one of three kinds. A "session" has the version, date, binary and machine
 * of the lines after it. A "check" is a case's first run, or its failure, and supersedes the case's
 * earlier lines. A "time" is one timed run.
 *
 * Version 2 adds "settings" to the fields that name a case, and a tool's "own" figures. Version 3
 * adds "measured_at" and "machine_load" to each check and time, and "scope" to the manifest. */
#ifndef GLCP_BENCH_SAMPLES_H
#define GLCP_BENCH_SAMPLES_H

#include "bench/text/record.h"

enum { RESULTS_VERSION = 3 };

/* All zero is no samples. */
struct samples {
    struct session *sessions;
    size_t session_count;
    json_t *cases; /* by case key, then by the case's digest */
    struct strings warnings;
};

/* Damaged lines are passed over with a warning, and a last line that was cut short without one. */
bool samples_load(struct context *ctx, const char *folder, struct samples *samples);

/* The two halves of loading: each file, and then all their sessions in order of date. */
bool samples_parse(struct context *ctx, const char *path, const char *text, size_t size,
                   struct samples *samples);
void samples_replay(struct samples *samples);

/* The digests of the glcp programs that wrote samples of format version 1, the latest last. */
struct strings samples_version_1_builds(const struct samples *samples);

/* What is stored of a case: "check", an array of "times" and one of "sessions", and "sittings": how
 * many of the times each session took, under a key of that session's. NULL if nothing. */
const json_t *samples_of(const struct samples *samples, const char *key, const char *digest);
/* The case is stored, but only as it was before a change. */
bool samples_outdated(const struct samples *samples, const char *key, const char *digest);

static inline bool has_status(const json_t *record, const char *status)
{
    return same_text(text_at(record, "status"), status);
}

/* The statuses that make a run exit with 1. */
static inline bool is_finding(const json_t *record)
{
    return has_status(record, "wrong") || has_status(record, "crashed");
}

/* A file of samples that this process alone writes. */
struct journal {
    const char *path;
    const json_t *session; /* written before the first record */
    bool begun;
};
bool journal_append(struct context *ctx, struct journal *journal, const json_t *record);

#endif
