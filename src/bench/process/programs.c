#include "bench/process/programs.h"

#include "bench/files.h"

#include <stdlib.h>
#include <unistd.h>

/* The last link is not followed: a program may act on the name that it is called by. */
static const char *if_program(const char *path)
{
    if (access(path, X_OK) != 0 || is_folder(path))
        return NULL;
    return path_in(absolute_path(folder_of(path)), base_name(path));
}

const char *find_program(const char *name)
{
    if (strchr(name, '/') != NULL)
        return if_program(name);
    const char *found = NULL;
    for (const char *rest = getenv("PATH"); rest != NULL && *rest != '\0' && found == NULL;) {
        const size_t length = strcspn(rest, ":");
        found = if_program(path_in(pool_text("%.*s", (int)length, rest), name));
        rest += length + (rest[length] == ':');
    }
    return found;
}

bool require_program(struct context *ctx, const char *name, const char *package,
                     const char *purpose)
{
    return find_program(name) != NULL ||
           fail(ctx, GLCP_ERROR_FILE,
                "%s is needed to %s, and is not on the PATH; on Debian or Ubuntu: sudo apt install "
                "%s. Results measured so far are kept",
                name, purpose, package);
}

const char *own_program(void)
{
    return absolute_path("/proc/self/exe");
}
