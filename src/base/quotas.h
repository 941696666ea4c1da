/* The limits that a container or a job puts on the process's CPU time and memory. */
#ifndef GLCP_BASE_QUOTAS_H
#define GLCP_BASE_QUOTAS_H

#include <stdint.h>

/* In whole CPUs, rounded up: the least quota of the process's cgroup and those above it, in version
 * 1 or 2. UINT32_MAX for none. `root` is put before /proc and /sys, and is "" but in tests. */
uint32_t cpu_quota(const char *root);

/* Likewise in bytes: as much of the machine's memory and of its swap as the groups allow. */
uint64_t memory_quota(const char *root);
uint64_t memory_allowed(const char *root, uint64_t installed, uint64_t swap);

#endif
