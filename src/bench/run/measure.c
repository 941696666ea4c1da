#include "bench/run/measure.h"

#include "bench/config/template.h"
#include "bench/files.h"
#include "bench/text/escape.h"
#include "bench/text/messages.h"
#include "pipeline/checksum.h"
#include "pipeline/phases.h"
#include "sorter.h"

#include <inttypes.h>
#include <math.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/statvfs.h>

enum { SIGNAL_BASE = 128, USAGE_STATUS = 2, RESOURCE_STATUS = 3, VALGRIND_SLOWDOWN = 100 };

/* What hyperfine itself may hold, on top of a case's limit. */
enum { HYPERFINE_BYTES = 16 << 20 };

json_t *failure_record(const char *status, const char *note)
{
    json_t *const record = json_object();
    put_text(record, "status", status);
    put_text(record, "note", note);
    return record;
}

static bool is_disk_full(const char *folder)
{
    struct statvfs disk;
    return statvfs(folder, &disk) == 0 && disk.f_blocks > 0 && disk.f_bavail == 0;
}

static json_t *describe_failure(const struct trial *trial, const struct ending *ending)
{
    const struct limits *const limits = &trial->plan->config.limits;
    const struct planned_case *const planned = trial->planned;
    if (ending->kind == ENDED_BY_TIME)
        return failure_record("timeout", pool_text("over %s", seconds_text(limits->seconds)));
    if (ending->kind == ENDED_BY_MEMORY)
        return failure_record("memory", pool_text("over %s", bytes_text((double)limits->bytes)));
    const int code = planned->tool == NULL && ending->kind == ENDED_BY_EXIT ? ending->code : 0;
    /* The input was read without fault for the reference, so the sorter or matcher refuses it. */
    const uint32_t scope = planned->input->entry->treatment.scope;
    const bool refuses =
        code == USAGE_STATUS &&
        (scope == SCOPE_MATCH
             ? strstr(ending->err, "for --matcher") != NULL
             : scope == SCOPE_PIPELINE && !same_text(planned->sorter, sorter_at(0)->name));
    return failure_record(refuses                   ? "skipped"
                          : code == RESOURCE_STATUS ? "memory"
                                                    : "crashed",
                          ending_text(ending));
}

static void add_term(void *sum, uint64_t index, uint32_t value)
{
    *(uint64_t *)sum += checksum_term(index, value);
}

/* Its numbers under plain names. Without them the row still stands, with a note. */
static void take_own_figures(const struct trial *trial, json_t *record)
{
    json_error_t error;
    const json_t *const written = json_load_file(work_file(trial, TOOL_STATS), 0, &error);
    const struct strings names = keys_of(written);
    for (size_t i = 0; i < names.count; i++)
        if (is_plain_name(names.items[i]) && !same_text(names.items[i], "version"))
            put_number(object_in(record, "own"), names.items[i],
                       number_at(written, names.items[i]));
    if (!json_is_object(written))
        put_text(record, "note",
                 path_exists(work_file(trial, TOOL_STATS))
                     ? pool_text("its {stats} is not one JSON object: %s", error.text)
                     : "it wrote no {stats}");
}

/* What is wrong with the result; NULL if nothing is. */
static const char *fault_in_result(const struct trial *trial, const struct invocation *call,
                                   json_t *stats)
{
    const char *const wanted = text_at(trial->prepared.reference, "checksum");
    if (trial->planned->tool == NULL && !same_text(text_at(stats, "checksum"), wanted))
        return pool_text("the result's checksum is %s, not %s", text_at(stats, "checksum"), wanted);
    if (call->result_format == NULL)
        return NULL;
    FILE *const file = same_text(file_stamp(call->result), call->earlier_result)
                           ? NULL
                           : fopen(call->result, "rbe");
    if (file == NULL)
        return pool_text("it wrote no result to %s", base_name(call->result));
    uint64_t sum = 0;
    const bool is_array = call->result_format->read(file, add_term, &sum) && !ferror(file);
    fclose(file);
    if (!is_array)
        return pool_text("the result is no %s in the format %s",
                         trial->prepared.queries != NULL ? "list of matches" : "array",
                         call->result_format->name);
    const char *const checksum = pool_text("%016" PRIx64, sum);
    put_text(stats, "checksum", checksum);
    return same_text(checksum, wanted)
               ? NULL
               : pool_text("the result's checksum is %s, not %s", checksum, wanted);
}

static json_t *judge(struct context *ctx, const struct trial *trial, const struct invocation *call,
                     const struct ending *ending)
{
    json_t *record = NULL;
    if (ended_well(ending)) {
        json_t *stats = read_stats(work_file(trial, "glcp-stats"));
        stats = stats != NULL ? stats : json_object();
        const char *const fault = fault_in_result(trial, call, stats);
        record = failure_record(fault != NULL ? "wrong" : "ok", fault);
        json_object_set(record, "stats", stats);
        if (fault == NULL && trial->planned->tool != NULL && trial->planned->tool->writes_stats)
            take_own_figures(trial, record);
    } else {
        record = describe_failure(trial, ending);
    }
    /* A full disk is no property of the case. */
    if (!has_status(record, "ok") && (ended_for_disk(ending) || is_disk_full(trial->place->work))) {
        set_error(ctx, GLCP_ERROR_DISK,
                  "%s: the disk is full; make room and run this again to resume",
                  trial->place->work);
        return NULL;
    }
    return record;
}

json_t *measure_first(struct context *ctx, const struct trial *trial)
{
    struct invocation call;
    struct ending ending;
    if (!set_up_run(ctx, trial, &call) || !launch(ctx, &call.job, &ending))
        return NULL;
    json_t *const record = judge(ctx, trial, &call, &ending);
    if (has_status(record, "ok"))
        put_number(record, "peak_rss_bytes", (double)ending.peak_rss_bytes);
    return record;
}

bool measure_together(struct context *ctx, const struct trial *trials, uint32_t count,
                      bool checks_file, json_t **records)
{
    struct invocation calls[MAX_LAUNCHERS];
    struct job jobs[MAX_LAUNCHERS];
    struct ending endings[MAX_LAUNCHERS];
    for (uint32_t i = 0; i < count; i++) {
        if (!set_up_run(ctx, &trials[i], &calls[i]))
            return false;
        jobs[i] = calls[i].job;
        jobs[i].is_timed = true;
        /* Two runs on one CPU each take twice as long. */
        jobs[i].limits.seconds *= count > 1 ? 2 : 1;
        calls[i].result_format = checks_file ? calls[i].result_format : NULL;
    }
    if (!launch_together(ctx, jobs, count, endings))
        return false;
    for (uint32_t i = 0; i < count; i++) {
        const struct ending *const ending = &endings[i];
        if ((records[i] = judge(ctx, &trials[i], &calls[i], ending)) == NULL)
            return false;
        json_object_update(records[i], json_object_get(records[i], "stats"));
        put_number(records[i], "peak_rss_bytes", (double)ending->peak_rss_bytes);
        put_number(records[i], "wall_s", ending->wall_s);
        put_number(records[i], "cpu_s", ending->cpu_s);
        put_number(records[i], "idle_s", ending->wall_s - ending->cpu_s - ending->queued_s);
    }
    return true;
}

/* Turns hyperfine's own ending into that of the command that it ran. */
static const json_t *read_timing(const struct trial *trial, struct ending *ending)
{
    const json_t *const exported = json_load_file(work_file(trial, "glcp-times"), 0, NULL);
    const json_t *const timing = json_array_get(json_object_get(exported, "results"), 0);
    const json_t *const code = json_array_get(json_object_get(timing, "exit_codes"), 0);
    if (!ended_well(ending))
        return NULL;
    ending->err = "";
    take_shell_status(ending, json_is_integer(code) ? (int)json_integer_value(code)
                                                    : SIGNAL_BASE + SIGKILL);
    if (ending->kind == ENDED_BY_EXIT &&
        number_at(timing, "mean") > trial->plan->config.limits.seconds)
        ending->kind = ENDED_BY_TIME;
    return timing;
}

/* hyperfine drops a command's messages. A direct run brings them back, if the fault recurs. */
static json_t *explain_crash(struct context *ctx, const struct trial *trial, json_t *record)
{
    json_t *const again = measure_first(ctx, trial);
    put_text(record, "note", pool_text("in a timed run: %s", text_at(record, "note")));
    return has_status(again, "ok") ? record : again;
}

json_t *measure_time(struct context *ctx, const struct trial *trial)
{
    struct invocation call;
    if (!set_up_run(ctx, trial, &call))
        return NULL;
    struct job job = {.settings = call.job.settings,
                      .folder = call.job.folder,
                      .limits = call.job.limits,
                      .is_timed = true};
    job.limits.seconds += 1;
    job.limits.bytes += job.limits.bytes > 0 ? HYPERFINE_BYTES : 0;
    STRINGS_ADD(&job.words, "hyperfine", "--shell=none", "--style=none", "--ignore-failure",
                "--runs=1", "--output", call.job.output, "--export-json",
                work_file(trial, "glcp-times"), shell_line(&call.job.words));
    struct ending ending;
    if (!launch(ctx, &job, &ending))
        return NULL;
    if (ending.kind == ENDED_BY_EXIT && ending.code != 0 && !ended_for_disk(&ending))
        return failure_record("crashed",
                              pool_text("hyperfine failed with %s", ending_text(&ending)));
    const json_t *const timing = read_timing(trial, &ending);
    json_t *const record = judge(ctx, trial, &call, &ending);
    if (record == NULL || has_status(record, "timeout") || has_status(record, "wrong"))
        return record;
    if (!has_status(record, "ok"))
        return explain_crash(ctx, trial, record);
    put_number(record, "wall_s", number_at(timing, "mean"));
    put_number(record, "cpu_s", number_at(timing, "user") + number_at(timing, "system"));
    return record;
}

static void add_to(json_t *record, const char *key, double amount)
{
    put_number(record, key, fmax(number_at(record, key), 0) + amount);
}

/* Each part of callgrind's file names the function that ended it, and then has its total. */
static void take_counts(const char *counts, json_t *record)
{
    for (const char *part = counts; (part = strstr(part, "\ndesc: Trigger:")) != NULL; part++) {
        const char *const trigger = pool_text("%.*s", (int)strcspn(part + 1, "\n"), part + 1);
        const char *const total = strstr(part, "\ntotals:");
        const double count = total != NULL ? strtod(strchr(total, ':') + 1, NULL) : 0;
        add_to(record, "instructions", count);
        for (size_t i = 0; i < PHASES; i++)
            if (strstr(trigger, pool_text(PHASE_MARK "%s", phase_names[i].key)) != NULL)
                add_to(record, pool_text("%s_instructions", phase_names[i].key), count);
    }
}

json_t *measure_instructions(struct context *ctx, const struct trial *trial)
{
    struct invocation call;
    if (!set_up_run(ctx, trial, &call))
        return NULL;
    struct job job = {.folder = call.job.folder,
                      .limits.seconds = call.job.limits.seconds * VALGRIND_SLOWDOWN};
    STRINGS_ADD(&job.words, "valgrind", "--quiet", "--tool=callgrind", "--combine-dumps=yes",
                pool_text("--dump-before=%s*", PHASE_MARK), "--trace-children=yes",
                "--callgrind-out-file=glcp-counts");
    strings_add_all(&job.words, call.job.words.items);
    struct ending ending;
    json_t *const record = launch(ctx, &job, &ending) ? judge(ctx, trial, &call, &ending) : NULL;
    if (!has_status(record, "ok"))
        return record;
    const char *const counts = load_file(ctx, work_file(trial, "glcp-counts"), NULL);
    take_counts(counts != NULL ? counts : "", record);
    if (number_at(record, "instructions") > 0)
        return record;
    set_error(ctx, GLCP_ERROR_FILE, "callgrind wrote no totals");
    return NULL;
}
