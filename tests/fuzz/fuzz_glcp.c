/* Mends the checksum of most inputs, so that the checks behind it are reached. */
#include "fuzzing.h"

#include "../formats/datasets.h"
#include "formats/native/layout.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static uint8_t mended[1 << 16];
    if (size % GLCP_BLOCK == sizeof(uint64_t) && size <= sizeof mended) {
        memcpy(mended, data, size);
        mend_checksum(mended, size);
        data = mended;
    }
    fuzz_dataset(fuzz_file("input", data, size),
                 (struct read_options){.from = "glcp", .keep_names = true});
    return 0;
}
