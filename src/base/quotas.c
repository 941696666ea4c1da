#include "base/quotas.h"

#include "base/path.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/sysinfo.h>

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

static uint64_t cpus_in(const char *folder)
{
    long long quota = number_in(folder, "cpu.max", 0);
    long long period = number_in(folder, "cpu.max", 1);
    if (period <= 0) {
        quota = number_in(folder, "cpu.cfs_quota_us", 0);
        period = number_in(folder, "cpu.cfs_period_us", 0);
    }
    return quota > 0 && period > 0 && quota / period < INT_MAX
               ? (uint64_t)((quota - 1) / period + 1)
               : UINT64_MAX;
}

static uint64_t bytes_in(const char *folder)
{
    const long long bytes =
        number_in(folder, "memory.max", 0) + number_in(folder, "memory.limit_in_bytes", 0);
    return bytes > 0 ? (uint64_t)bytes : UINT64_MAX;
}

struct controller {
    const char *name;
    uint64_t (*quota_in)(const char *folder);
};

/* A line is NUMBER:CONTROLLERS:PATH, with no controllers in version 2. */
static uint64_t quota_of_line(const char *root, struct controller controller, char *line)
{
    strsep(&line, ":");
    const char *const controllers = strsep(&line, ":");
    if (line == NULL || (*controllers != '\0' && strstr(controllers, controller.name) == NULL))
        return UINT64_MAX;
    char *const group = strsep(&line, "\n");
    uint64_t least = UINT64_MAX;
    for (int length = (int)strlen(group); length >= 0; length = folder_length(group) - 1) {
        char folder[PATH_MAX];
        group[length] = '\0';
        snprintf(folder, sizeof folder, "%s/sys/fs/cgroup/%s%s", root, controllers, group);
        const uint64_t quota = controller.quota_in(folder);
        least = quota < least ? quota : least;
    }
    return least;
}

static uint64_t least_quota(const char *root, struct controller controller)
{
    char line[PATH_MAX / 2];
    snprintf(line, sizeof line, "%s/proc/self/cgroup", root);
    FILE *const file = fopen(line, "re");
    if (file == NULL)
        return UINT64_MAX;
    uint64_t least = UINT64_MAX;
    while (fgets(line, sizeof line, file) != NULL) {
        const uint64_t quota = quota_of_line(root, controller, line);
        least = quota < least ? quota : least;
    }
    fclose(file);
    return least;
}

uint32_t cpu_quota(const char *root)
{
    const uint64_t quota = least_quota(root, (struct controller){"cpu", cpus_in});
    return quota < UINT32_MAX ? (uint32_t)quota : UINT32_MAX;
}

uint64_t memory_quota(const char *root)
{
    struct sysinfo machine;
    if (sysinfo(&machine) != 0)
        return UINT64_MAX;
    const uint64_t quota = least_quota(root, (struct controller){"memory", bytes_in});
    const uint64_t installed = (uint64_t)machine.totalram * machine.mem_unit;
    return (quota < installed ? quota : installed) + (uint64_t)machine.totalswap * machine.mem_unit;
}
