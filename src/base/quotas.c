#include "base/quotas.h"

#include "base/path.h"

#include <dirent.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/sysinfo.h>

/* The number at this place on the first line of a file; -1 if there is none, as for "max". */
static long long number_in(const char *folder, const char *name, int place)
{
    char text[PATH_MAX + 32];
    snprintf(text, sizeof text, "%s/%s", folder, name);
    FILE *const file = fopen(text, "re");
    if (file == NULL)
        return -1;
    const char *at = fgets(text, sizeof text, file);
    fclose(file);
    if (at != NULL && place > 0)
        at = strchr(at, ' ');
    char *end = NULL;
    const long long number = at != NULL ? strtoll(at, &end, 10) : 0;
    return end != at ? number : -1;
}

static uint64_t lesser(uint64_t a, uint64_t b)
{
    return a < b ? a : b;
}

/* A limit, and its file in each version of cgroups; NULL where that version lacks it. */
struct limit {
    const char *controller;
    const char *in_version_1, *in_version_2;
    uint64_t (*read)(const char *folder, const char *name);
};

static uint64_t cpus_in(const char *folder, const char *name)
{
    const long long quota = number_in(folder, name, 0);
    long long period = number_in(folder, name, 1);
    if (period <= 0)
        period = number_in(folder, "cpu.cfs_period_us", 0);
    return quota > 0 && period > 0 ? (uint64_t)((quota - 1) / period + 1) : UINT64_MAX;
}

static uint64_t bytes_in(const char *folder, const char *name)
{
    const long long bytes = number_in(folder, name, 0);
    return bytes >= 0 ? (uint64_t)bytes : UINT64_MAX;
}

/* Of a group and those above it. A container may see only the top one. */
static uint64_t least_above(const char *mount, const char *group, const char *name,
                            const struct limit *limit)
{
    char folder[PATH_MAX];
    snprintf(folder, sizeof folder, "%s%s", mount, group);
    uint64_t least = limit->read(folder, name);
    while (folder_length(folder) > (int)strlen(mount)) {
        folder[folder_length(folder) - 1] = '\0';
        least = lesser(least, limit->read(folder, name));
    }
    return least;
}

/* A hierarchy of version 1 may be mounted under any name, but only one has a controller's files. */
static uint64_t least_in_version_1(const char *top, const char *group, const struct limit *limit)
{
    DIR *const mounts = opendir(top);
    if (mounts == NULL)
        return UINT64_MAX;
    uint64_t least = UINT64_MAX;
    for (const struct dirent *entry = NULL; (entry = readdir(mounts)) != NULL;) {
        char mount[PATH_MAX / 2];
        snprintf(mount, sizeof mount, "%s/%s", top, entry->d_name);
        if (entry->d_name[0] != '.')
            least = lesser(least, least_above(mount, group, limit->in_version_1, limit));
    }
    closedir(mounts);
    return least;
}

/* A line is NUMBER:CONTROLLERS:PATH, with no controllers in version 2. */
static uint64_t limit_of_line(const char *root, const struct limit *limit, char *line)
{
    char top[PATH_MAX / 4];
    snprintf(top, sizeof top, "%s/sys/fs/cgroup", root);
    strsep(&line, ":");
    char *controllers = strsep(&line, ":");
    const char *const group = strsep(&line, "\n");
    if (group == NULL)
        return UINT64_MAX;
    if (*controllers == '\0')
        return limit->in_version_2 != NULL ? least_above(top, group, limit->in_version_2, limit)
                                           : UINT64_MAX;
    while (controllers != NULL && limit->in_version_1 != NULL)
        if (strcmp(strsep(&controllers, ","), limit->controller) == 0)
            return least_in_version_1(top, group, limit);
    return UINT64_MAX;
}

static uint64_t least_limit(const char *root, struct limit limit)
{
    char line[PATH_MAX / 2];
    snprintf(line, sizeof line, "%s/proc/self/cgroup", root);
    FILE *const file = fopen(line, "re");
    if (file == NULL)
        return UINT64_MAX;
    uint64_t least = UINT64_MAX;
    while (fgets(line, sizeof line, file) != NULL)
        least = lesser(least, limit_of_line(root, &limit, line));
    fclose(file);
    return least;
}

uint32_t cpu_quota(const char *root)
{
    const struct limit cpus = {"cpu", "cpu.cfs_quota_us", "cpu.max", cpus_in};
    return (uint32_t)lesser(least_limit(root, cpus), UINT32_MAX);
}

uint64_t memory_allowed(const char *root, uint64_t installed, uint64_t swap)
{
    const struct limit resident = {"memory", "memory.limit_in_bytes", "memory.max", bytes_in};
    const struct limit swapped = {"memory", NULL, "memory.swap.max", bytes_in};
    const struct limit both = {"memory", "memory.memsw.limit_in_bytes", NULL, bytes_in};
    return lesser(lesser(installed, least_limit(root, resident)) +
                      lesser(swap, least_limit(root, swapped)),
                  least_limit(root, both));
}

uint64_t memory_quota(const char *root)
{
    struct sysinfo machine;
    if (sysinfo(&machine) != 0)
        return UINT64_MAX;
    return memory_allowed(root, (uint64_t)machine.totalram * machine.mem_unit,
                          (uint64_t)machine.totalswap * machine.mem_unit);
}
