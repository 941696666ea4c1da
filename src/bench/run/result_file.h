/* The checksum of an LCP array that a case wrote, as --stats would give it. */
#ifndef GLCP_BENCH_RESULT_FILE_H
#define GLCP_BENCH_RESULT_FILE_H

#include "bench/config/config.h"

#include <stdio.h>

/* NULL if the bytes are no array in that format. */
const char *result_checksum(FILE *file, enum result_format format);

#endif
