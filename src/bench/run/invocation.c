#include "bench/run/invocation.h"

#include "bench/config/template.h"
#include "bench/files.h"

#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

/* In microseconds: two writes closer than this can leave a file with one stamp. */
enum { FILE_CLOCK_TICK = 10000 };

#define QUERIES_LINK "glcp-queries"

const char *work_file(const struct trial *trial, const char *name)
{
    return path_in(trial->place->work, name);
}

/* Its paths are relative, so that its counts of bytes and instructions are the same anywhere. */
static struct invocation invoke_algorithm(const struct trial *trial)
{
    const struct config *const config = &trial->plan->config;
    const struct planned_case *const planned = trial->planned;
    const struct treatment *const treatment = &planned->input->entry->treatment;
    const struct value_format *const format =
        trial->result_format != NULL ? trial->result_format : treatment->result_format;
    const bool writes = format != NULL;
    struct invocation call = {.job.folder = trial->place->work,
                              .result = work_file(trial, "glcp-result"),
                              .result_format = format};
    const bool matches = treatment->scope == SCOPE_MATCH;
    struct strings *const words = &call.job.words;
    STRINGS_ADD(words, trial->binary, matches ? "match" : "lcp",
                pool_text("./%s", trial->prepared.name));
    if (matches) {
        STRINGS_ADD(words, QUERIES_LINK, "--matcher", planned->name);
        if (planned->point.settings != NULL)
            strings_add(words, pool_text("--%s", planned->point.settings));
        add_matching_flags(words, planned->input);
    } else {
        STRINGS_ADD(words, "-a",
                    planned->point.settings != NULL
                        ? pool_text("%s:%s", planned->name, planned->point.settings)
                        : planned->name);
    }
    STRINGS_ADD(words, "-t", pool_text("%u", planned->threads), "--stats", "glcp-stats", "--format",
                writes    ? format->name
                : matches ? "mems"
                          : "u32",
                "-o", writes ? "glcp-result" : "/dev/null");
    if (treatment->scope == SCOPE_PIPELINE)
        STRINGS_ADD(words, "--sorter", planned->sorter);
    if (config->reduced && !matches)
        strings_add(words, "--reduced");
    if (treatment->form == FORM_ORIGINAL)
        add_reading_flags(words, planned->input);
    return call;
}

/* A number reaches the command as the config wrote it. */
static json_t *further_placeholders(const struct trial *trial)
{
    json_t *const more = json_copy(trial->planned->point.written);
    json_object_set(more, "stats", json_string_nocheck(work_file(trial, TOOL_STATS)));
    if (trial->prepared.queries != NULL)
        json_object_set(more, "queries", json_string_nocheck(trial->prepared.queries));
    if (trial->prepared.index != NULL)
        json_object_set(more, "index", json_string_nocheck(trial->prepared.index));
    return more;
}

static struct invocation invoke_tool(const struct trial *trial)
{
    const struct tool *const tool = trial->planned->tool;
    struct filling filling = {
        .more = further_placeholders(trial),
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
        strings_add(&call.job.words, fill_template(trial->planned->words.items[i], &filling));
    for (size_t i = 0; i < tool->settings.count; i++)
        strings_add(&call.job.settings, fill_template(tool->settings.items[i], &filling));
    if (tool->folder != NULL)
        call.job.folder = path_in(trial->plan->folder, fill_template(tool->folder, &filling));
    if (tool->result_file != NULL)
        call.result = path_in(call.job.folder, fill_template(tool->result_file, &filling));
    else if (tool->result_format != NULL)
        call.result = call.job.output = work_file(trial, "glcp-output");
    return call;
}

struct invocation invocation_of(const struct trial *trial)
{
    struct invocation call =
        trial->planned->tool != NULL ? invoke_tool(trial) : invoke_algorithm(trial);
    call.job.limits = trial->plan->config.limits;
    call.job.cpu = trial->cpu;
    if (call.job.output == NULL)
        call.job.output = "/dev/null";
    return call;
}

bool set_up_run(struct context *ctx, const struct trial *trial, struct invocation *call)
{
    *call = invocation_of(trial);
    if (!empty_folder(ctx, trial->place->work))
        return false;
    for (size_t i = 0; i < trial->prepared.files.count; i++) {
        const char *const file = trial->prepared.files.items[i];
        const char *const name = work_file(trial, base_name(file));
        /* A tool may follow a symbolic link, and keep an index beside the file itself. */
        if ((trial->planned->tool == NULL ||
             linkat(AT_FDCWD, file, AT_FDCWD, name, AT_SYMLINK_FOLLOW) != 0) &&
            symlink(file, name) != 0)
            return fail_system(ctx, errno, "write", trial->place->work);
    }
    if (trial->prepared.queries != NULL &&
        symlink(trial->prepared.queries, work_file(trial, QUERIES_LINK)) != 0)
        return fail_system(ctx, errno, "write", trial->place->work);
    /* A result elsewhere is the user's file: it is not removed, so it must be seen to change. */
    call->earlier_result = call->result != NULL ? file_stamp(call->result) : "";
    if (*call->earlier_result != '\0')
        usleep(FILE_CLOCK_TICK);
    return true;
}
