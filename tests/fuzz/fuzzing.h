/* What the fuzz targets share.
 *
 * A target is one file, tests/fuzz/fuzz_NAME.c, that defines LLVMFuzzerTestOneInput. scripts/fuzz
 * finds it, links it with the library and the bench, and starts it from tests/fuzz/seeds/NAME, if
 * there is such a folder. It runs in a scratch folder of its own. */
#ifndef GLCP_TESTS_FUZZ_FUZZING_H
#define GLCP_TESTS_FUZZ_FUZZING_H

#include "formats/formats.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

_Noreturn void fuzz_failed(const char *file, int line, const char *claim, const char *detail);
#define fuzz_check(condition, detail)                                                              \
    ((condition) ? (void)0 : fuzz_failed(__FILE__, __LINE__, #condition, detail))

/* Writes a file into the scratch folder, and gives its name back. */
const char *fuzz_file(const char *name, const void *data, size_t size);

/* Likewise, with the checksum of glcp's binary files made to fit, if the size allows one. */
const char *fuzz_mended_file(const char *name, const void *data, size_t size);

/* A context with a cap on memory. */
struct context fuzz_context(void);

/* Checks, once all is freed, that no block is left and that only a failure left a message. */
void fuzz_finish(const struct context *ctx, bool ok);

/* Reads a file; what it gives must be sound, and must survive each format that can hold it. */
void fuzz_dataset(const char *path, struct read_options options);

/* The same for bytes in a format, NULL for any, with the other options chosen by their number. */
void fuzz_format(const char *format, const uint8_t *data, size_t size);

#endif
