#include "bench/run/evidence.h"

#include "bench/files.h"
#include "bench/process/programs.h"
#include "bench/text/escape.h"
#include "index/match_formats.h"

#include <errno.h>

struct difference {
    const uint32_t *expected;
    size_t count, given;
    uint64_t index; /* the least that differs; UINT64_MAX while none does */
    uint32_t value;
};

static void compare_value(void *user, uint64_t index, uint32_t value)
{
    struct difference *const difference = user;
    difference->given++;
    if (index < difference->count && index < difference->index &&
        difference->expected[index] != value) {
        difference->index = index;
        difference->value = value;
    }
}

static const char *lcp_text(uint32_t value)
{
    return value == LCP_INFINITE ? "inf" : pool_text("%u", value);
}

/* NULL if the file cannot tell more than its checksum did. */
static const char *first_difference(const struct invocation *call, const char *expected_path)
{
    struct context quiet = context_default();
    size_t size = 0;
    const void *const expected = load_file(&quiet, expected_path, &size);
    FILE *const file = expected != NULL ? fopen(call->result, "rbe") : NULL;
    if (file == NULL)
        return NULL;
    struct difference found = {expected, size / sizeof(uint32_t), 0, UINT64_MAX, 0};
    const bool is_array = call->result_format->read(file, compare_value, &found);
    fclose(file);
    struct strings parts = {0};
    if (is_array && found.index != UINT64_MAX)
        strings_add(&parts,
                    pool_text("the value at index %u is %s, not %s", (uint32_t)found.index,
                              lcp_text(found.value), lcp_text(found.expected[found.index])));
    if (is_array && found.given != found.count)
        strings_add(&parts, pool_text("there are %zu values, not %zu", found.given, found.count));
    return parts.count > 0 ? strings_join(&parts, ", and ") : NULL;
}

/* The same for lines of matches, without their places. */
static const char *first_other_line(const struct invocation *call, const char *expected_path)
{
    struct context quiet = context_default();
    const char *const texts[] = {load_file(&quiet, call->result, NULL),
                                 load_file(&quiet, expected_path, NULL)};
    if (texts[0] == NULL || texts[1] == NULL)
        return NULL;
    struct span rests[] = {span_of(texts[0]), span_of(texts[1])};
    for (size_t number = 1; rests[0].length + rests[1].length > 0; number++) {
        struct span lines[2];
        for (size_t i = 0; i < 2; i++) {
            struct span places = lines[i] = span_cut(&rests[i], '\n');
            for (int field = 0; field < 4; field++)
                span_cut(&places, '\t');
            lines[i].length -= places.length + (places.length > 0);
        }
        if (spans_equal(lines[0], lines[1]))
            continue;
        char *const text =
            pool_text("line %zu is '%.*s', not '%.*s'", number, SHOWN(lines[0]), SHOWN(lines[1]));
        for (char *tab = text; (tab = strchr(tab, '\t')) != NULL;)
            *tab = ' ';
        return printable(text);
    }
    return NULL;
}

static const char *quoted(const char *word)
{
    struct strings words = {0};
    strings_add(&words, word);
    return shell_line(&words);
}

static bool save_script(struct context *ctx, const char *path, const struct job *job)
{
    struct strings words = {0};
    if (job->settings.count > 0)
        strings_add(&words, "env");
    strings_add_all(&words, job->settings.items);
    strings_add_all(&words, job->words.items);
    return save_file(
        ctx, path, pool_text("#!/bin/sh\ncd %s && %s\n", quoted(job->folder), shell_line(&words)));
}

static bool write_expected(struct context *ctx, const struct trial *trial, const char *name)
{
    struct job job = {.folder = trial->place->work};
    struct ending ending;
    if (trial->prepared.queries != NULL)
        STRINGS_ADD(&job.words, own_program(), "match", "-o", name);
    else
        STRINGS_ADD(&job.words, own_program(), "lcp", "--format", "u32", "-o", name, "-a",
                    text_at(trial->prepared.reference, "algorithm"));
    strings_add_all(&job.words, trial->prepared.source.items);
    return launch(ctx, &job, &ending);
}

const char *keep_evidence(struct context *ctx, const struct trial *trial, json_t *record)
{
    const char *const name =
        pool_text("wrong/%.8s", digest_text(case_key(case_fields(trial->planned))));
    const struct workplace place = {trial->place->cache,
                                    path_in(folder_of(trial->place->work), name)};
    const bool matches = trial->prepared.queries != NULL;
    const char *const expected = matches ? "expected.mems" : "expected.u32";
    struct trial kept = *trial;
    kept.place = &place;
    if (!empty_folder(ctx, place.work))
        return NULL;
    if (rename(trial->place->work, place.work) != 0) {
        set_system_error(ctx, errno, "move", trial->place->work);
        return NULL;
    }
    /* An algorithm that wrote no file runs once more, to write one. */
    struct invocation call = invocation_of(&kept);
    if (call.result_format == NULL) {
        struct ending ending;
        kept.result_format = matches ? &mems_values : find_value_format(ctx, "u32");
        if (!set_up_run(ctx, &kept, &call) || !launch(ctx, &call.job, &ending))
            return NULL;
    }
    const char *const script = work_file(&kept, "repeat.sh");
    if (!write_expected(ctx, &kept, expected) || !save_script(ctx, script, &call.job))
        return NULL;
    const char *const difference =
        (matches ? first_other_line : first_difference)(&call, work_file(&kept, expected));
    put_text(record, "note",
             pool_text("%s; scratch/%s keeps the output, %s and repeat.sh",
                       difference != NULL ? difference : text_at(record, "note"), name, expected));
    return script;
}
