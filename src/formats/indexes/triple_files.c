#include "formats/indexes/triple_files.h"

#include "formats/detect.h"

#include <errno.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

enum { SPELLINGS = 3, LONGEST_SUFFIX = 16 };

static const char *const spellings[TRIPLE_PARTS][SPELLINGS] = {
    {"L", "l", "L"}, {"out", "OUT", "Out"}, {"in", "IN", "In"}};

static bool is_file(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && !S_ISDIR(status.st_mode);
}

/* TRIPLE_PARTS if the extension is none of the three. */
static enum triple_part part_named(const char *path)
{
    enum triple_part part = TRIPLE_L;
    while (part < TRIPLE_PARTS && !span_is_any_case(extension_of(path), spellings[part][0]))
        part++;
    return part;
}

static void spell(struct span base, const char *extension, const char *suffix, char *path)
{
    snprintf(path, PATH_MAX, "%.*s.%s%s", (int)base.length, base.text, extension, suffix);
}

static bool find_part(struct span base, enum triple_part part, char *path)
{
    for (size_t i = 0; i < (size_t)2 * SPELLINGS; i++) {
        spell(base, spellings[part][i % SPELLINGS], i < SPELLINGS ? "" : ".gz", path);
        if (is_file(path))
            return true;
    }
    return false;
}

static struct span base_of(const char *path, bool to_read)
{
    char found[PATH_MAX];
    if (part_named(path) == TRIPLE_PARTS ||
        (to_read && !is_file(path) && find_part(span_of(path), TRIPLE_L, found)))
        return span_of(path);
    return span_between(path, extension_of(path).text - 1);
}

bool names_a_triple(const char *path)
{
    char found[PATH_MAX];
    const enum triple_part part = part_named(path);
    if (is_standard_input(path) || (part == TRIPLE_PARTS && is_file(path)))
        return false;
    return part == TRIPLE_L || find_part(base_of(path, true), TRIPLE_L, found) ||
           (part != TRIPLE_PARTS && find_part(base_of(path, true), TRIPLE_IN, found) &&
            find_part(base_of(path, true), TRIPLE_OUT, found));
}

bool name_triple_files(struct context *ctx, const char *path, bool to_read,
                       struct triple_files *files)
{
    if (path == NULL || is_standard_input(path))
        return fail(ctx, GLCP_ERROR_ARGUMENT, "a triple is three files, so it cannot be piped");
    if (strlen(path) + LONGEST_SUFFIX > PATH_MAX)
        return fail(ctx, GLCP_ERROR_FILE, "%.100s...: the path is too long", path);
    const struct span base = base_of(path, to_read);
    for (enum triple_part part = TRIPLE_L; part < TRIPLE_PARTS; part++) {
        if (to_read && part == part_named(path) && is_file(path))
            snprintf(files->path[part], PATH_MAX, "%s", path);
        else if (!to_read || !find_part(base, part, files->path[part]))
            spell(base, spellings[part][0], "", files->path[part]);
        if (to_read && access(files->path[part], R_OK) != 0)
            return fail_system(ctx, errno, "open", files->path[part]);
    }
    return true;
}
