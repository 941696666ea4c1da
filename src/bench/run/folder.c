#include "bench/run/folder.h"

#include "bench/files.h"
#include "bench/run/manifest.h"
#include "bench/text/messages.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

/* Each byte of the lock file is a lock: first the gate, then one per input. */
enum { GATE, FIRST_INPUT };

static struct flock byte_lock(short type, size_t byte)
{
    return (struct flock){.l_type = type, .l_whence = SEEK_SET, .l_start = (off_t)byte, .l_len = 1};
}

static const char *free_aside(const struct folder *folder)
{
    const char *aside = NULL;
    for (uint32_t number = 1; aside == NULL || path_exists(aside); number++)
        aside = path_in(folder->path, pool_text("earlier-%u", number));
    return aside;
}

/* Version 1.0 set results aside in scratch/, which users are free to delete. */
static void rescue_earlier(const struct folder *folder)
{
    const struct strings paths = find_paths(folder->scratch, "earlier-*");
    for (size_t i = 0; i < paths.count; i++) {
        const char *const aside = free_aside(folder);
        if (rename(paths.items[i], aside) == 0)
            say("the results in scratch/%s are now in %s", base_name(paths.items[i]), aside);
    }
}

bool folder_enter(struct context *ctx, const char *path, struct folder *folder)
{
    *folder = (struct folder){.path = path, .lock = -1};
    if (!make_folder(ctx, path_in(path, "scratch")))
        return false;
    folder->scratch = absolute_path(path_in(path, "scratch"));
    const char *const ignore = path_in(folder->scratch, ".gitignore");
    const char *const lock = path_in(folder->scratch, "lock");
    if (!path_exists(ignore) && !save_file(ctx, ignore, "*\n"))
        return false;
    struct flock gate = byte_lock(F_WRLCK, GATE);
    folder->lock = open(lock, O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    if (folder->lock >= 0 && fcntl(folder->lock, F_OFD_SETLKW, &gate) == 0) {
        rescue_earlier(folder);
        return true;
    }
    set_system_error(ctx, errno, "lock", lock);
    folder_close(folder);
    return false;
}

void folder_leave_gate(const struct folder *folder)
{
    struct flock gate = byte_lock(F_UNLCK, GATE);
    fcntl(folder->lock, F_OFD_SETLK, &gate);
}

void folder_close(struct folder *folder)
{
    if (folder->lock >= 0)
        close(folder->lock);
    folder->lock = -1;
}

bool folder_is_busy(const struct folder *folder)
{
    struct flock inputs = byte_lock(F_WRLCK, FIRST_INPUT);
    inputs.l_len = 0;
    return fcntl(folder->lock, F_OFD_GETLK, &inputs) != 0 || inputs.l_type != F_UNLCK;
}

bool refuse_busy_folder(struct context *ctx, const struct folder *folder)
{
    return fail(ctx, GLCP_ERROR_FILE,
                "%s: another glcp run is measuring here; wait for it, or choose a folder with -o",
                folder->path);
}

bool folder_claim(struct context *ctx, const struct folder *folder, size_t input)
{
    struct flock claim = byte_lock(F_WRLCK, FIRST_INPUT + input);
    return fcntl(folder->lock, F_OFD_SETLK, &claim) == 0 || refuse_busy_folder(ctx, folder);
}

bool folder_set_aside(struct context *ctx, const struct folder *folder)
{
    struct strings paths = find_paths(folder->path, "samples*.jsonl");
    if (paths.count == 0)
        return true;
    strings_add_all(&paths, find_paths(folder->path, MANIFEST_FILE).items);
    const char *const aside = free_aside(folder);
    if (!remove_tree(ctx, path_in(folder->scratch, "inputs")) || !make_folder(ctx, aside))
        return false;
    for (size_t i = 0; i < paths.count; i++)
        if (rename(paths.items[i], path_in(aside, base_name(paths.items[i]))) != 0)
            return fail_system(ctx, errno, "move", paths.items[i]);
    say("the earlier results are now in %s", aside);
    return true;
}

bool folder_note_config(struct context *ctx, const struct folder *folder, const char *path)
{
    const char *const known = folder_config(folder);
    return (known != NULL && same_text(known, path)) ||
           save_file(ctx, path_in(folder->scratch, "config-path"), path);
}

const char *folder_config(const struct folder *folder)
{
    struct context quiet = context_default();
    return load_file(&quiet, path_in(folder->scratch, "config-path"), NULL);
}
