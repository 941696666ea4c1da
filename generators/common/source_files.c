#include "common/source_files.h"

#include "formats/formats.h"

#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static int compare_paths(const void *left, const void *right)
{
    return strcmp(*(char *const *)left, *(char *const *)right);
}

bool read_matching(struct context *ctx, const char *pattern, struct sequences *sequences,
                   bool *has_records)
{
    if (access(pattern, F_OK) == 0)
        return read_sequences(ctx, pattern, sequences, has_records);
    glob_t found;
    bool ok = glob(pattern, GLOB_NOSORT | GLOB_NOCHECK, NULL, &found) == 0 ||
              fail(ctx, GLCP_ERROR_MEMORY, "out of memory: cannot list %s", pattern);
    /* By bytes, whatever the locale. */
    if (ok)
        qsort(found.gl_pathv, found.gl_pathc, sizeof *found.gl_pathv, compare_paths);
    *has_records = true;
    for (size_t i = 0; ok && i < found.gl_pathc; i++) {
        bool records = false;
        ok = read_sequences(ctx, found.gl_pathv[i], sequences, &records);
        *has_records = *has_records && records;
    }
    globfree(&found);
    return ok;
}
