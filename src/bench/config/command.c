#include "bench/config/command.h"

#include "bench/files.h"
#include "bench/process/programs.h"

static bool is_file(const char *path)
{
    return file_size(path) > 0 && !is_folder(path);
}

bool resolve_command(struct context *ctx, const struct strings *templates, struct filling *filling,
                     const char *result, struct resolved_command *command)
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
        return fail(ctx, GLCP_ERROR_INPUT, "there is no program '%s' to run", name);
    struct strings parts = {0};
    for (size_t i = 0; i < words.count; i++) {
        const char *part = words.items[i];
        if (*part == '/')
            part = is_file(part) && !same_text(part, result) ? digest_file(ctx, part)
                                                             : templates->items[i];
        if (part == NULL)
            return false;
        strings_add(&parts, part);
    }
    command->words = words;
    command->identity = strings_join(&parts, "\n");
    return true;
}
