/* What the processor offers, asked at run time. */
#ifndef GLCP_BASE_CPU_H
#define GLCP_BASE_CPU_H

#include <stdbool.h>
#include <stdint.h>

/* A function marked VECTOR_KERNEL may use AVX2 and BMI2, and runs only if the context says so. */
#if defined(__x86_64__)
#define HAVE_VECTOR_KERNELS 1
#define VECTOR_KERNEL __attribute__((target("avx2,bmi,bmi2,popcnt")))
#else
#define HAVE_VECTOR_KERNELS 0
#endif

#define ALWAYS_INLINE static inline __attribute__((always_inline))

bool cpu_has_vector_kernels(void);

/* Seconds on a monotonic clock. */
double clock_seconds(void);

/* The processor time that this process has had. */
double cpu_seconds(void);

#endif
