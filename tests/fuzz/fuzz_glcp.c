/* Mends the checksum of most inputs, so that the checks behind it are reached. */
#include "fuzzing.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fuzz_dataset(fuzz_mended_file("input", data, size),
                 (struct read_options){.from = "glcp", .keep_names = true});
    return 0;
}
