/* The CPUs that glcp was started with.
 *
 * Under OMP_PROC_BIND or OMP_PLACES, a plug-in's OpenMP binds the process to one of them before
 * main begins, and every child would inherit that one. */
#ifndef GLCP_BENCH_PROCESS_CPUS_H
#define GLCP_BENCH_PROCESS_CPUS_H

#include <stdint.h>

uint32_t started_cpu_count(void);

/* Gives this process all of them or, from 1, the one of this number alone. */
void use_started_cpus(uint32_t only);

#endif
