#include "bench/config/shipped.h"

#include "base/text.h"
#include "bench/files.h"
#include "bench/process/programs.h"
#include "src/bench/locations.h"

/* Installed, the configs lie at a fixed place relative to the program, wherever the prefix was
 * moved. A program in its build folder uses those of the source tree. */
static const char *shipped_folder(void)
{
    const char *const home = folder_of(own_program());
    const char *const installed = path_in(home, GLCP_CONFIGS_FROM_BINDIR);
    if (path_exists(path_in(home, "build.ninja")))
        return GLCP_CONFIGS_IN_SOURCE;
    return is_folder(installed) ? absolute_path(installed) : GLCP_CONFIGS_INSTALLED;
}

static bool take_path(const char *path, struct found_configs *found)
{
    if (is_folder(path)) {
        found->paths = find_paths(path, "*.yaml");
        strings_add_all(&found->paths, find_paths(path, "*.yml").items);
        found->folder_name = found->paths.count > 0 ? base_name(absolute_path(path)) : NULL;
    } else if (path_exists(path)) {
        strings_add(&found->paths, path);
    }
    return found->paths.count > 0;
}

static bool refuse(struct context *ctx, const char *name, const char *shipped)
{
    if (is_folder(name))
        return fail(ctx, GLCP_ERROR_FILE, "%s: the folder holds no .yaml file", name);
    struct strings paths = find_paths(shipped, "*.yaml");
    strings_add_all(&paths, find_paths(shipped, "*/").items);
    strings_add_all(&paths, find_paths(shipped, "*/*.yaml").items);
    struct suggestion suggestion = suggestion_for(name);
    for (size_t i = 0; i < paths.count; i++) {
        const char *const below = paths.items[i] + strlen(shipped) + 1;
        const size_t length = strlen(below);
        const size_t ending = below[length - 1] == '/' ? 1 : strlen(".yaml");
        suggestion_offer(&suggestion, pool_text("%.*s", (int)(length - ending), below));
    }
    set_unknown_error(ctx, "config", &suggestion);
    locate_error(ctx, "%s: no such file", name);
    return false;
}

bool find_configs(struct context *ctx, const char *name, struct found_configs *found)
{
    *found = (struct found_configs){0};
    const char *const shipped = shipped_folder();
    return take_path(name, found) ||
           take_path(path_in(shipped, pool_text("%s.yaml", name)), found) ||
           take_path(path_in(shipped, name), found) || refuse(ctx, name, shipped);
}

const char *find_one_config(struct context *ctx, const char *name)
{
    struct found_configs found;
    if (!find_configs(ctx, name, &found))
        return NULL;
    if (found.folder_name == NULL && found.paths.items != NULL)
        return found.paths.items[0];
    set_error(ctx, GLCP_ERROR_ARGUMENT, "%s: this takes one config, not a folder of them", name);
    return NULL;
}
