/* Mends the checksum of most inputs, so that the checks behind it are reached, and the matchers
 * behind those. */
#include "fuzzing.h"

#include "../match/exercise.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct context ctx = fuzz_context();
    fuzz_finish(&ctx, exercise_index(&ctx, fuzz_mended_file("input", data, size)));
    return 0;
}
