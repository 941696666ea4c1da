#include "bench/config/command.h"

#include "base/span.h"
#include "bench/files.h"
#include "bench/process/programs.h"

#include <stdio.h>

static bool is_file(const char *path)
{
    return file_size(path) > 0 && !is_folder(path);
}

static bool has_script_name(const char *word)
{
    const char *const dot = strrchr(word, '.');
    return dot != NULL && strpbrk(word, " \t\n{=") == NULL &&
           span_is_one_of(span_of(dot + 1), "py sh bash pl r rb js jl lua awk jar");
}

static bool begins_as_script(const char *path)
{
    FILE *const file = fopen(path, "rbe");
    if (file == NULL)
        return false;
    char start[3] = "";
    const bool is_script = fgets(start, sizeof start, file) != NULL && same_text(start, "#!");
    fclose(file);
    return is_script;
}

/* Other relative words stay as they are: they may name what the command is to write. A script that
 * is missing is an error only right after the program, where it can be nothing else. */
static bool find_script(struct context *ctx, const char *folder, bool is_first, const char **word)
{
    const char *const path = path_in(folder, *word);
    if (**word == '/' || **word == '-')
        return true;
    if (is_file(path) && (has_script_name(*word) || begins_as_script(path)))
        *word = path;
    else if (is_first && has_script_name(*word))
        return fail(ctx, GLCP_ERROR_INPUT, "there is no script '%s' beside the config", *word);
    return true;
}

static bool refuse_program(struct context *ctx, const char *folder, const char *name)
{
    const char *advice = "";
    if (is_file(path_in(folder, name)))
        advice = strchr(name, '/') != NULL
                     ? "; the file is not executable"
                     : pool_text("; for the one beside the config write ./%s", name);
    return fail(ctx, GLCP_ERROR_INPUT, "there is no program '%s' to run%s", name, advice);
}

const char *digest_once(struct context *ctx, json_t *digests, const char *path)
{
    const char *digest = text_at(digests, path);
    if (*digest == '\0' && (digest = digest_file(ctx, path)) != NULL)
        put_text(digests, path, digest);
    return digest;
}

const char *word_identity(struct context *ctx, json_t *digests, const char *word,
                          const char *template, const struct filling *filling, const char *result)
{
    if (*word != '/')
        return word;
    return is_file(word) && !same_text(word, result) &&
                   !same_text(word, filling->values[PLACE_GLCP])
               ? digest_once(ctx, digests, word)
               : template;
}

bool resolve_command(struct context *ctx, json_t *digests, const struct strings *templates,
                     struct filling *filling, bool finds_scripts, const char *result,
                     struct resolved_command *command)
{
    *command = (struct resolved_command){0};
    struct strings words = {0};
    for (size_t i = 0; i < templates->count; i++)
        strings_add(&words, fill_template(templates->items[i], filling));
    if (filling->unset != NULL || words.count == 0) {
        command->skip = pool_text("%s is not set", filling->unset != NULL ? filling->unset : "");
        return true;
    }
    const char *const name = words.items[0];
    words.items[0] = find_program(
        strchr(name, '/') != NULL ? path_in(filling->values[PLACE_CONFIG], name) : name);
    if (words.items[0] == NULL)
        return refuse_program(ctx, filling->values[PLACE_CONFIG], name);
    struct strings parts = {0};
    for (size_t i = 0; i < words.count; i++) {
        const char *const given = words.items[i];
        if (finds_scripts &&
            !find_script(ctx, filling->values[PLACE_CONFIG], i == 1, &words.items[i]))
            return false;
        const char *part = words.items[i];
        strings_add(&command->templates, part != given
                                             ? pool_text("{config}/%s", templates->items[i])
                                             : templates->items[i]);
        if ((part = word_identity(ctx, digests, part, templates->items[i], filling, result)) ==
            NULL)
            return false;
        strings_add(&parts, part);
    }
    command->words = words;
    command->identity = strings_join(&parts, "\n");
    return true;
}
