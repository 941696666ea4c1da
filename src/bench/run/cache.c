#include "bench/run/cache.h"

#include "algorithm.h"
#include "bench/config/template.h"
#include "bench/files.h"
#include "bench/process/programs.h"
#include "bench/run/walks.h"
#include "formats/native/layout.h"

#include <errno.h>
#include <stdio.h>
#include <unistd.h>

enum stage { STAGE_GRAPH, STAGE_FOREST };

void add_reading_flags(struct strings *words, const struct input *input)
{
    struct read_options options = input->entry->reading;
    for (size_t i = 0; read_option_at(i) != NULL; i++) {
        const char *const value = *option_in(&options, read_option_at(i));
        if (read_option_at(i)->value == NULL && is_on(value))
            strings_add(words, read_option_at(i)->flag);
        else if (read_option_at(i)->value != NULL && value != NULL)
            STRINGS_ADD(words, read_option_at(i)->flag, value);
    }
}

void add_matching_flags(struct strings *words, const struct input *input)
{
    const struct matching *const matching = &input->entry->treatment.matching;
    if (matching->min_length > 0)
        STRINGS_ADD(words, "-l", pool_text("%u", matching->min_length));
    if (matching->places > 0)
        STRINGS_ADD(words, "-p", pool_text("%u", matching->places));
}

json_t *read_stats(const char *path)
{
    struct context quiet = context_default();
    size_t size = 0;
    const char *const text = load_file(&quiet, path, &size);
    if (text == NULL)
        return NULL;
    json_t *stats = NULL;
    for (struct record_lines lines = {.next = text, .end = text + size};
         next_record(&lines, &stats);)
        json_object_del(stats, "version");
    return *text_at(stats, "checksum") != '\0' ? stats : NULL;
}

static const char *file_name(uint32_t form)
{
    return form == FORM_TRIPLE  ? "input"
           : form == FORM_INDEX ? "input.glcpx"
                                : pool_text("input.%s", form_names[form]);
}

/* The files appear in their folder all at once, whoever else is making the same ones. Standard
 * output goes to the one named `output`, if that is not NULL. */
static bool produce(struct context *ctx, const struct workplace *place, const struct strings *words,
                    const char *output, const char *folder)
{
    const char *const partial = pool_text("%s.partial-%s", folder, digest_text(place->work));
    const struct job job = {
        .words = *words, .folder = partial, .output = output ? path_in(partial, output) : NULL};
    const bool ok = empty_folder(ctx, partial) && ask_job(ctx, &job) != NULL &&
                    (rename(partial, folder) == 0 || is_folder(folder) ||
                     fail_system(ctx, errno, "make", folder));
    return remove_tree(ctx, partial) && ok;
}

static const char *original_path(struct context *ctx, const struct workplace *place,
                                 const struct input *input)
{
    if (input->path != NULL)
        return input->path;
    const char *const folder = path_in(place->cache, pool_text("%s-made", input->digest));
    const char *const extension = strrchr(base_name(input->entry->name), '.');
    const char *const name = pool_text("input%s", extension != NULL ? extension : "");
    return is_folder(folder) || produce(ctx, place, &input->arguments, name, folder)
               ? path_in(folder, name)
               : NULL;
}

/* Every form comes from the .glcp file of its stage, and the forest's from the graph's. */
static const char *form_folder(struct context *ctx, const struct workplace *place,
                               const struct input *input, enum stage stage, uint32_t form)
{
    const char *const folder = path_in(
        place->cache, pool_text("%s-%s-%s", input->digest,
                                stage == STAGE_FOREST ? "forest" : "graph", form_names[form]));
    if (is_folder(folder))
        return folder;
    struct strings words = {0};
    strings_add(&words, own_program());
    if (stage == STAGE_FOREST || form != FORM_GLCP) {
        const char *const source =
            form_folder(ctx, place, input, form == FORM_GLCP ? STAGE_GRAPH : stage, FORM_GLCP);
        if (source == NULL)
            return NULL;
        STRINGS_ADD(&words, form == FORM_GLCP ? "reduce" : "convert",
                    path_in(source, file_name(FORM_GLCP)));
    } else if (input->entry->generator == NULL) {
        const char *const original = original_path(ctx, place, input);
        if (original == NULL)
            return NULL;
        STRINGS_ADD(&words, "convert", original);
        add_reading_flags(&words, input);
    } else {
        STRINGS_ADD(&words, "gen", input->entry->generator->name);
        strings_add_all(&words, input->arguments.items);
    }
    STRINGS_ADD(&words, "-o", file_name(form), "--to", form_names[form]);
    return produce(ctx, place, &words, NULL, folder) ? folder : NULL;
}

/* The default algorithm is under test like any other: if its result does not verify, the next
 * algorithm's may, and the cases then show which is wrong. */
static bool compute_reference(struct context *ctx, const struct workplace *place,
                              const struct config *config, const struct strings *command,
                              const char *path)
{
    const char *reason = "";
    for (size_t i = 0; algorithm_at(i) != NULL; i++) {
        struct job job = {.folder = place->work,
                          .limits.seconds = i > 0 ? config->limits.seconds : 0};
        strings_add_all(&job.words, command->items);
        STRINGS_ADD(&job.words, "-a", algorithm_at(i)->name);
        struct ending ending;
        if (!empty_folder(ctx, place->work) || !launch(ctx, &job, &ending))
            return false;
        const json_t *const stats = read_stats(path_in(place->work, "stats.json"));
        if (ended_well(&ending) && stats != NULL)
            return save_file(ctx, path, record_line(stats));
        if (ended_for_disk(&ending))
            return fail(ctx, GLCP_ERROR_DISK, "%s", ending_text(&ending));
        if (i == 0)
            reason = ending_text(&ending);
    }
    return fail(ctx, GLCP_ERROR_INPUT, "no algorithm gives a result to check against: %s", reason);
}

static const json_t *reference(struct context *ctx, const struct workplace *place,
                               const struct config *config, const struct input *input, bool reduced,
                               struct strings *source)
{
    const enum stage stage =
        reduced && input->entry->treatment.scope == SCOPE_FOREST ? STAGE_FOREST : STAGE_GRAPH;
    const char *const folder = form_folder(ctx, place, input, stage, FORM_GLCP);
    if (folder == NULL)
        return NULL;
    const char *const path = pool_text("%s%s%s.json", folder, reduced ? "-reduced" : "",
                                       config->verify ? "-verified" : "");
    *source = (struct strings){0};
    STRINGS_ADD(source, path_in(folder, file_name(FORM_GLCP)), reduced ? "--reduced" : NULL);
    const json_t *const known = read_stats(path);
    if (known != NULL)
        return known;
    struct strings command = {0};
    STRINGS_ADD(&command, own_program(), "lcp", "--format", "u32", "-o", "/dev/null", "--stats",
                "stats.json");
    strings_add_all(&command, source->items);
    if (config->verify)
        strings_add(&command, "--verify");
    return compute_reference(ctx, place, config, &command, path) ? read_stats(path) : NULL;
}

static bool take_original(const char *path, struct prepared *prepared)
{
    if (path == NULL)
        return false;
    const char *const base = triple_base(path);
    prepared->name = base_name(base != NULL ? base : path);
    for (size_t i = 0; i < (base != NULL ? COUNT_OF(triple_endings) : 1); i++)
        strings_add(&prepared->files,
                    base != NULL ? pool_text("%s%s", base, triple_endings[i]) : path);
    return true;
}

/* By default a tool gives what glcp would on the same file. */
static bool gives_reduced(const struct tool *tool, bool glcp_does)
{
    return tool->states_reduced ? tool->reduced : glcp_does || tool->form == FORM_TRIPLE;
}

static bool find_references(struct context *ctx, const struct workplace *place,
                            const struct config *config, const struct planned_case *planned,
                            struct prepared *prepared)
{
    const struct input *const input = planned->input;
    const bool reduced = config->reduced || input->entry->treatment.scope == SCOPE_FOREST;
    prepared->sizes = reference(ctx, place, config, input, reduced, &prepared->source);
    prepared->reference = prepared->sizes;
    if (prepared->sizes != NULL && planned->tool != NULL &&
        gives_reduced(planned->tool, reduced) != reduced)
        prepared->reference = reference(ctx, place, config, input, !reduced, &prepared->source);
    return prepared->reference != NULL;
}

/* The index of an input, from the file itself unless the matchers read it in another form. */
static const char *index_folder(struct context *ctx, const struct workplace *place,
                                const struct input *input, const char **source,
                                struct read_options *reading)
{
    const uint32_t form = input->entry->treatment.form;
    const bool is_original = input->entry->generator == NULL && form >= FORM_ORIGINAL;
    const uint32_t made = form >= FORM_ORIGINAL ? FORM_GLCP : form;
    const char *const from = is_original ? original_path(ctx, place, input)
                                         : form_folder(ctx, place, input, STAGE_GRAPH, made);
    if (from == NULL)
        return NULL;
    *source = is_original ? from : path_in(from, file_name(made));
    *reading = is_original ? input->entry->reading : (struct read_options){0};
    const char *const folder =
        path_in(place->cache, pool_text("%s-index-%d-%s", input->digest, INDEX_FILE_VERSION,
                                        form_names[is_original ? FORM_ORIGINAL : made]));
    struct strings words = {0};
    STRINGS_ADD(&words, own_program(), "index", *source, "-o", file_name(FORM_INDEX));
    if (is_original)
        add_reading_flags(&words, input);
    return is_folder(folder) || produce(ctx, place, &words, NULL, folder) ? folder : NULL;
}

/* The reference is what the default matcher finds. Gives the index's folder. */
static const char *find_matches(struct context *ctx, const struct workplace *place,
                                const struct input *input, struct prepared *prepared)
{
    const char *source = NULL;
    struct read_options reading;
    const char *const folder = index_folder(ctx, place, input, &source, &reading);
    if (folder == NULL)
        return NULL;
    const char *const stem = pool_text("%s-%s", folder, input->queries_digest);
    prepared->queries = input->queries != NULL ? input->queries : pool_text("%s.fa", stem);
    STRINGS_ADD(&prepared->source, path_in(folder, file_name(FORM_INDEX)), prepared->queries);
    add_matching_flags(&prepared->source, input);
    struct strings words = {0};
    STRINGS_ADD(&words, own_program(), "match", "-o", "/dev/null", "--stats", "stats.json");
    strings_add_all(&words, prepared->source.items);
    if ((!path_exists(prepared->queries) &&
         !write_walks(ctx, source, reading, &input->entry->treatment.matching,
                      prepared->queries)) ||
        (!is_folder(stem) && !produce(ctx, place, &words, NULL, stem)))
        return NULL;
    prepared->sizes = prepared->reference = read_stats(path_in(stem, "stats.json"));
    return prepared->sizes != NULL ? folder : NULL;
}

/* Its files begin with {index}. The case's digest has the command's, and that of the input. */
static bool prepare_tool(struct context *ctx, const struct workplace *place,
                         const struct plan *plan, const struct planned_case *planned,
                         struct prepared *prepared)
{
    const char *const folder = path_in(place->cache, pool_text("%s-prepared", planned->digest));
    json_t *const more = json_copy(planned->point.written);
    put_text(more, "index", "./index");
    struct filling filling = {
        .more = more,
        .values = {[PLACE_INPUT] = path_in(folder_of(prepared->files.items[0]), prepared->name),
                   [PLACE_CONFIG] = plan->folder,
                   [PLACE_GLCP] = own_program()}};
    struct strings words = {0};
    for (size_t i = 0; i < planned->preparing.count; i++)
        strings_add(&words, i == 0 ? planned->preparing.items[0]
                                   : fill_template(planned->preparing.items[i], &filling));
    prepared->index = path_in(folder, "index");
    return is_folder(folder) || produce(ctx, place, &words, NULL, folder);
}

bool prepare_case(struct context *ctx, const struct workplace *place, const struct plan *plan,
                  const struct planned_case *planned, struct prepared *prepared)
{
    const struct input *const input = planned->input;
    const struct treatment *const treatment = &input->entry->treatment;
    const char *folder = NULL;
    *prepared = (struct prepared){0};
    if (treatment->scope == SCOPE_MATCH
            ? (folder = find_matches(ctx, place, input, prepared)) == NULL
            : !find_references(ctx, place, &plan->config, planned, prepared))
        return fail(ctx, GLCP_ERROR_FILE, "the reference result cannot be read back");
    const uint32_t form = planned->tool != NULL ? planned->tool->form : treatment->form;
    const bool forest = treatment->scope == SCOPE_FOREST || form == FORM_TRIPLE;
    if (form == FORM_ORIGINAL) {
        if (!take_original(original_path(ctx, place, input), prepared))
            return false;
    } else {
        if (form != FORM_INDEX)
            folder = form_folder(ctx, place, input, forest ? STAGE_FOREST : STAGE_GRAPH, form);
        if (folder == NULL)
            return false;
        prepared->files = find_paths(folder, "*");
        prepared->name = file_name(form);
    }
    return planned->preparing.count == 0 || prepare_tool(ctx, place, plan, planned, prepared);
}
