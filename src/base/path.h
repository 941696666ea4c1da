/* Where a path parts into its folder and its name. */
#ifndef GLCP_BASE_PATH_H
#define GLCP_BASE_PATH_H

#include <string.h>

/* The length of the folder part, with its slash; 0 if there is none. */
static inline int folder_length(const char *path)
{
    const char *const slash = strrchr(path, '/');
    return slash == NULL ? 0 : (int)(slash - path) + 1;
}

static inline const char *base_name(const char *path)
{
    return path + folder_length(path);
}

#endif
