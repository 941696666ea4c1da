/* The names of a triple's three files. */
#ifndef GLCP_FORMATS_INDEXES_TRIPLE_FILES_H
#define GLCP_FORMATS_INDEXES_TRIPLE_FILES_H

#include "base/context.h"

#include <limits.h>

enum triple_part { TRIPLE_L, TRIPLE_OUT, TRIPLE_IN, TRIPLE_PARTS };

struct triple_files {
    char path[TRIPLE_PARTS][PATH_MAX];
};

/* Whether `path` is one of a triple's files, or else no file but the BASE of one. */
bool names_a_triple(const char *path);

/* `path` is BASE or any of the three. To be read, a file may have its extension in another letter
 * case, or .gz after it, and all three must be there. */
bool name_triple_files(struct context *ctx, const char *path, bool to_read,
                       struct triple_files *files);

#endif
