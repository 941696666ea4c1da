#include "bench/files.h"

#include "base/output.h"
#include "base/random.h"
#include "bench/text/escape.h"

#include <errno.h>
#include <ftw.h>
#include <glob.h>
#include <inttypes.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

const char *path_in(const char *folder, const char *name)
{
    if (name[0] == '/' || folder[0] == '\0')
        return name;
    return pool_text("%s%s%s", folder, folder[strlen(folder) - 1] == '/' ? "" : "/", name);
}

const char *folder_of(const char *path)
{
    const int length = folder_length(path);
    return length == 0 ? "." : length == 1 ? "/" : pool_text("%.*s", length - 1, path);
}

const char *absolute_path(const char *path)
{
    char room[PATH_MAX];
    if (realpath(path, room) != NULL)
        return pool_text("%s", room);
    return getcwd(room, sizeof room) != NULL ? pool_text("%s", path_in(room, path)) : path;
}

bool path_exists(const char *path)
{
    return access(path, F_OK) == 0;
}

bool is_folder(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

uint64_t file_size(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 ? (uint64_t)status.st_size : 0;
}

const char *glob_literal(const char *text)
{
    return escape_text(text, "*?[\\", (const char *const[]){"\\*", "\\?", "\\[", "\\\\"});
}

struct strings find_paths(const char *folder, const char *pattern)
{
    struct strings paths = {0};
    glob_t found;
    if (glob(path_in(glob_literal(folder), pattern), 0, NULL, &found) == 0)
        for (size_t i = 0; i < found.gl_pathc; i++)
            strings_add(&paths, pool_text("%s", found.gl_pathv[i]));
    globfree(&found);
    return paths;
}

bool make_folder(struct context *ctx, const char *path)
{
    char *const partial = pool_text("%s/", path);
    for (char *slash = strchr(partial + 1, '/'); slash != NULL; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        const int number = mkdir(partial, 0777) == 0 ? 0 : errno;
        if (number != 0 && !is_folder(partial))
            return fail_system(ctx, number, "make the folder", partial);
        *slash = '/';
    }
    return true;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place)
{
    (void)status, (void)kind, (void)place;
    return remove(path);
}

bool remove_tree(struct context *ctx, const char *path)
{
    return nftw(path, remove_entry, 16, FTW_DEPTH | FTW_PHYS) == 0 || errno == ENOENT ||
           fail_system(ctx, errno, "remove", path);
}

bool empty_folder(struct context *ctx, const char *path)
{
    return remove_tree(ctx, path) && make_folder(ctx, path);
}

static FILE *open_to_read(struct context *ctx, const char *path)
{
    FILE *const file = fopen(path, "rbe");
    if (file == NULL)
        set_system_error(ctx, errno, "read", path);
    return file;
}

static bool close_after_reading(struct context *ctx, FILE *file, const char *path)
{
    const bool ok = !ferror(file) || fail_system(ctx, errno, "read", path);
    fclose(file);
    return ok;
}

bool remove_namesakes(struct context *ctx, const char *folder, const char *name,
                      const char *const *endings)
{
    for (; *endings != NULL; endings++)
        if (!remove_tree(ctx, path_in(folder, pool_text("%s.%s", name, *endings))))
            return false;
    return true;
}

bool remove_generated(struct context *ctx, const char *folder,
                      const char *(*heading)(const char *name), const char *const *endings)
{
    const struct strings paths = find_paths(folder, pool_text("*.%s", endings[0]));
    for (size_t i = 0; i < paths.count; i++) {
        const char *const file = base_name(paths.items[i]);
        const char *const name = pool_text("%.*s", (int)(strrchr(file, '.') - file), file);
        const char *const text = load_file(ctx, paths.items[i], NULL);
        if (text == NULL || (strncmp(text, heading(name), strlen(heading(name))) == 0 &&
                             !remove_namesakes(ctx, folder, name, endings)))
            return false;
    }
    return true;
}

const char *load_file(struct context *ctx, const char *path, size_t *size)
{
    FILE *const file = open_to_read(ctx, path);
    if (file == NULL)
        return NULL;
    /* The files of /proc have no size. */
    size_t room = (size_t)file_size(path) + 4096;
    char *text = pool_take(room + 1, 1);
    size_t used = 0;
    while ((used += fread(text + used, 1, room - used, file)) == room) {
        room *= 2;
        text = memcpy(pool_take(room + 1, 1), text, used);
    }
    if (size != NULL)
        *size = used;
    return close_after_reading(ctx, file, path) ? text : NULL;
}

bool save_file(struct context *ctx, const char *path, const char *text)
{
    struct output out;
    if (!output_open(ctx, path, &out))
        return false;
    output_text(&out, text);
    return output_commit(&out);
}

static uint64_t digest_more(uint64_t digest, const char *bytes, size_t size)
{
    for (size_t i = 0; i < size; i += sizeof(uint64_t)) {
        uint64_t word = 0;
        memcpy(&word, bytes + i, size - i < sizeof word ? size - i : sizeof word);
        digest = mix_bits(digest ^ word) + 1;
    }
    return mix_bits(digest + size);
}

const char *digest_text(const char *text)
{
    return pool_text("%016" PRIx64, digest_more(1, text, strlen(text)));
}

const char *digest_file(struct context *ctx, const char *path)
{
    FILE *const file = open_to_read(ctx, path);
    if (file == NULL)
        return NULL;
    char chunk[1 << 16];
    uint64_t digest = 1;
    for (size_t size = 0; (size = fread(chunk, 1, sizeof chunk, file)) > 0;)
        digest = digest_more(digest, chunk, size);
    return close_after_reading(ctx, file, path) ? pool_text("%016" PRIx64, digest) : NULL;
}

const char *file_stamp(const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0)
        return "";
    return pool_text("%ju %jd.%ld", (uintmax_t)status.st_ino, (intmax_t)status.st_ctim.tv_sec,
                     status.st_ctim.tv_nsec);
}
