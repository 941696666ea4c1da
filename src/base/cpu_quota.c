#include "base/cpu_quota.h"

#include "base/path.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>

/* The number at this place on the first line of a file; 0 if there is none, as for "max". */
static long long number_in(const char *folder, const char *name, int place)
{
    char text[PATH_MAX + 32];
    snprintf(text, sizeof text, "%s/%s", folder, name);
    FILE *const file = fopen(text, "re");
    if (file == NULL)
        return 0;
    const char *at = fgets(text, sizeof text, file);
    fclose(file);
    if (at != NULL && place > 0)
        at = strchr(at, ' ');
    return at != NULL ? strtoll(at, NULL, 10) : 0;
}

static uint32_t quota_in(const char *folder)
{
    long long quota = number_in(folder, "cpu.max", 0);
    long long period = number_in(folder, "cpu.max", 1);
    if (period <= 0) {
        quota = number_in(folder, "cpu.cfs_quota_us", 0);
        period = number_in(folder, "cpu.cfs_period_us", 0);
    }
    return quota > 0 && period > 0 && quota / period < INT_MAX
               ? (uint32_t)((quota - 1) / period + 1)
               : UINT32_MAX;
}

/* A line is NUMBER:CONTROLLERS:PATH, with no controllers in version 2. */
static uint32_t quota_of_line(const char *root, char *line)
{
    strsep(&line, ":");
    const char *const controllers = strsep(&line, ":");
    if (line == NULL || (*controllers != '\0' && strstr(controllers, "cpu") == NULL))
        return UINT32_MAX;
    char *const group = strsep(&line, "\n");
    uint32_t least = UINT32_MAX;
    for (int length = (int)strlen(group); length >= 0; length = folder_length(group) - 1) {
        char folder[PATH_MAX];
        group[length] = '\0';
        snprintf(folder, sizeof folder, "%s/sys/fs/cgroup/%s%s", root, controllers, group);
        const uint32_t quota = quota_in(folder);
        least = quota < least ? quota : least;
    }
    return least;
}

uint32_t cpu_quota(const char *root)
{
    char line[PATH_MAX / 2];
    snprintf(line, sizeof line, "%s/proc/self/cgroup", root);
    FILE *const file = fopen(line, "re");
    if (file == NULL)
        return UINT32_MAX;
    uint32_t least = UINT32_MAX;
    while (fgets(line, sizeof line, file) != NULL) {
        const uint32_t quota = quota_of_line(root, line);
        least = quota < least ? quota : least;
    }
    fclose(file);
    return least;
}
