#include "bench/run/measure.h"

#include "bench/config/template.h"
#include "bench/files.h"
#include "bench/text/escape.h"
#include "bench/text/messages.h"
#include "pipeline/phases.h"
#include "sorter.h"

#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/statvfs.h>
#include <unistd.h>

enum { SIGNAL_BASE = 128, USAGE_STATUS = 2, RESOURCE_STATUS = 3, VALGRIND_SLOWDOWN = 100 };

/* What hyperfine itself may hold, on top of a case's limit. */
enum { HYPERFINE_BYTES = 16 << 20 };

/* In microseconds: two writes closer than this can leave a file with one stamp. */
enum { FILE_CLOCK_TICK = 10000 };

/* A case's command, and where it leaves its result. */
struct invocation {
    struct job job;
    const char *result;
    const char *earlier_result; /* its stamp before the run */
    const struct value_format *result_format;
};

static const char *work_file(const struct trial *trial, const char *name)
{
    return path_in(trial->place->work, name);
}

/* Its paths are relative, so that its counts of bytes and instructions are the same anywhere. */
static struct invocation invoke_algorithm(const struct trial *trial)
{
    const struct config *const config = &trial->plan->config;
    const struct planned_case *const planned = trial->planned;
    const struct treatment *const treatment = &planned->input->entry->treatment;
    const bool writes = treatment->result_format != NULL;
    struct invocation call = {.job.folder = trial->place->work,
                              .result = work_file(trial, "glcp-result"),
                              .result_format = treatment->result_format};
    STRINGS_ADD(&call.job.words, trial->binary, "lcp", pool_text("./%s", trial->prepared.name),
                "-a", planned->name, "-t", pool_text("%u", planned->threads), "--stats",
                "glcp-stats", "--format", writes ? treatment->result_format->name : "u32", "-o",
                writes ? "glcp-result" : "/dev/null");
    if (treatment->whole_pipeline)
        STRINGS_ADD(&call.job.words, "--sorter", planned->sorter);
    if (config->reduced)
        strings_add(&call.job.words, "--reduced");
    if (treatment->form == FORM_ORIGINAL)
        add_reading_flags(&call.job.words, planned->input);
    return call;
}

static struct invocation invoke_tool(const struct trial *trial)
{
    const struct tool *const tool = trial->planned->tool;
    struct filling filling = {
        .values = {[PLACE_INPUT] = work_file(trial, trial->prepared.name),
                   [PLACE_OUTPUT] = work_file(trial, "glcp-result"),
                   [PLACE_WORK] = trial->place->work,
                   [PLACE_CONFIG] = trial->plan->folder,
                   [PLACE_GLCP] = trial->binary,
                   [PLACE_THREADS] = pool_text("%u", trial->planned->threads)}};
    struct invocation call = {.job.folder = trial->place->work,
                              .result_format = tool->result_format};
    const bool is_glcp = same_text(tool->words.items[0], "{glcp}");
    strings_add(&call.job.words, is_glcp ? trial->binary : trial->planned->program);
    for (size_t i = 1; i < tool->words.count; i++)
        strings_add(&call.job.words, fill_template(tool->words.items[i], &filling));
    if (tool->folder != NULL)
        call.job.folder = path_in(trial->plan->folder, fill_template(tool->folder, &filling));
    if (tool->result_file != NULL)
        call.result = path_in(call.job.folder, fill_template(tool->result_file, &filling));
    else if (tool->result_format != NULL)
        call.result = call.job.output = work_file(trial, "glcp-output");
    return call;
}

/* Nothing that an earlier run wrote in the work folder can pass for this one's result. */
static bool set_up(struct context *ctx, const struct trial *trial, struct invocation *call)
{
    *call = trial->planned->tool != NULL ? invoke_tool(trial) : invoke_algorithm(trial);
    call->job.limits = trial->plan->config.limits;
    call->job.cpu = trial->cpu;
    if (call->job.output == NULL)
        call->job.output = "/dev/null";
    if (!empty_folder(ctx, trial->place->work))
        return false;
    for (size_t i = 0; i < trial->prepared.files.count; i++) {
        const char *const file = trial->prepared.files.items[i];
        if (symlink(file, work_file(trial, base_name(file))) != 0)
            return fail_system(ctx, errno, "write", trial->place->work);
    }
    /* A result elsewhere is the user's file: it is not removed, so it must be seen to change. */
    call->earlier_result = call->result != NULL ? file_stamp(call->result) : "";
    if (*call->earlier_result != '\0')
        usleep(FILE_CLOCK_TICK);
    return true;
}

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
    /* The input was read without fault for the reference, so it is the sorter that refuses it. */
    const bool sorter_refuses = code == USAGE_STATUS &&
                                planned->input->entry->treatment.whole_pipeline &&
                                !same_text(planned->sorter, sorter_at(0)->name);
    return failure_record(sorter_refuses            ? "skipped"
                          : code == RESOURCE_STATUS ? "memory"
                                                    : "crashed",
                          ending_text(ending));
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
    const bool is_array = call->result_format->read_checksum(file, &sum) && !ferror(file);
    fclose(file);
    if (!is_array)
        return pool_text("the result is no array in the format %s", call->result_format->name);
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
    if (!set_up(ctx, trial, &call) || !launch(ctx, &call.job, &ending))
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
        if (!set_up(ctx, &trials[i], &calls[i]))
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
    ending->code = json_is_integer(code) ? (int)json_integer_value(code) : SIGNAL_BASE + SIGKILL;
    if (ending->code > SIGNAL_BASE) {
        ending->kind = ENDED_BY_SIGNAL;
        ending->code -= SIGNAL_BASE;
    } else if (number_at(timing, "mean") > trial->plan->config.limits.seconds) {
        ending->kind = ENDED_BY_TIME;
    }
    return timing;
}

/* hyperfine drops a command's messages. A direct run brings them back, if the fault recurs. */
static json_t *explain_crash(struct context *ctx, const struct trial *trial, json_t *record)
{
    json_t *const again = measure_first(ctx, trial);
    put_text(record, "note", pool_text("in a timed run: %s", text_at(record, "note")));
    return has_status(again, "ok") ? record : again;
}

json_t *measure_time(struct context *ctx, const struct trial *trial, uint32_t warmups)
{
    struct invocation call;
    if (!set_up(ctx, trial, &call))
        return NULL;
    struct job job = {.folder = call.job.folder, .limits = call.job.limits, .is_timed = true};
    job.limits.seconds = job.limits.seconds * (warmups + 1) + 1;
    job.limits.bytes += job.limits.bytes > 0 ? HYPERFINE_BYTES : 0;
    STRINGS_ADD(&job.words, "hyperfine", "--shell=none", "--style=none", "--ignore-failure",
                "--runs=1", pool_text("--warmup=%u", warmups), "--output", call.job.output,
                "--export-json", work_file(trial, "glcp-times"), shell_line(&call.job.words));
    struct ending ending;
    if (!launch(ctx, &job, &ending))
        return NULL;
    if (ending.kind == ENDED_BY_EXIT && ending.code != 0 && !ended_for_disk(&ending)) {
        set_error(ctx, GLCP_ERROR_FILE,
                  "hyperfine, which must be version 1.15 or later, failed with %s",
                  ending_text(&ending));
        return NULL;
    }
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
    if (!set_up(ctx, trial, &call))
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
