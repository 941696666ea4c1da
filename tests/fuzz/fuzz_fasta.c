#include "fuzzing.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fuzz_format("fasta", data, size);
    fuzz_format("unitigs", data, size);
    return 0;
}
