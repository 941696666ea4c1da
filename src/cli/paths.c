#include "cli/paths.h"

#include "base/output.h"
#include "base/path.h"
#include "formats/indexes/triple_files.h"

#include <errno.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

/* A file that is there, or else a name in a folder that is. */
struct identity {
    const char *path;
    dev_t device;
    ino_t inode;
    const char *name;
};

struct claimed_files {
    size_t count;
    struct identity files[2 * TRIPLE_PARTS + 2];
};

/* Devices, pipes and open descriptors may be shared, and are left alone. */
static bool claim(struct context *ctx, struct claimed_files *claimed, const char *path, bool writes)
{
    if (named_descriptor(path) >= 0)
        return true;
    struct stat status;
    char folder[PATH_MAX];
    const bool exists = stat(path, &status) == 0;
    if (exists ? !S_ISREG(status.st_mode) : !writes)
        return true;
    snprintf(folder, sizeof folder, "%.*s.", folder_length(path), path);
    if (writes &&
        (access(exists ? path : folder, W_OK) != 0 || (!exists && stat(folder, &status) != 0)))
        return fail_system(ctx, errno, "write", path);
    const struct identity file = {path, status.st_dev, status.st_ino,
                                  exists ? "" : base_name(path)};
    for (const struct identity *other = claimed->files;
         writes && other < claimed->files + claimed->count; other++)
        if (other->device == file.device && other->inode == file.inode &&
            strcmp(other->name, file.name) == 0)
            return fail(
                ctx, GLCP_ERROR_ARGUMENT,
                "writing %s would destroy %s, which this command also uses; choose another name",
                path, other->path);
    claimed->files[claimed->count++] = file;
    return true;
}

static bool claim_triple(struct context *ctx, struct claimed_files *claimed, const char *path,
                         bool writes, struct triple_files *triple)
{
    bool ok = name_triple_files(ctx, path, !writes, triple);
    for (size_t part = 0; ok && part < TRIPLE_PARTS; part++)
        ok = claim(ctx, claimed, triple->path[part], writes);
    return ok;
}

bool check_not_terminal(struct context *ctx, const char *output, const char *format)
{
    return !isatty(named_descriptor(output)) ||
           fail(ctx, GLCP_ERROR_ARGUMENT,
                "%s is binary, and would go to the terminal; name a file with -o", format);
}

bool check_paths(struct context *ctx, const struct arguments *input, const char *output,
                 const struct format *format, const char *extra)
{
    struct claimed_files claimed = {0};
    struct triple_files read;
    struct triple_files written;
    bool ok = true;
    if (input != NULL) {
        const char *const path = input->operands[0];
        const char *const from = input->flags[FLAG_from];
        ok = (from != NULL ? strcmp(from, "triple") == 0 : names_a_triple(path))
                 ? claim_triple(ctx, &claimed, path, false, &read)
                 : claim(ctx, &claimed, path, false);
        ok = ok && (input->operand_count < 2 || claim(ctx, &claimed, input->operands[1], false));
    }
    return ok &&
           (format == NULL || format->access != READS_BYTES ||
            check_not_terminal(ctx, output, "a .glcp file")) &&
           check_not_compressed(ctx, output) && check_not_compressed(ctx, extra) &&
           (format != NULL && format->access == OPENS_ITS_FILES
                ? claim_triple(ctx, &claimed, output, true, &written)
                : claim(ctx, &claimed, output, true)) &&
           claim(ctx, &claimed, extra, true);
}
