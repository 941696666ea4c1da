/* The input layer and the telling of formats: any bytes, as they are or through gzip. */
#include "fuzzing.h"

#include <zlib.h>

static void fuzz_sequences(const char *path)
{
    struct context ctx = fuzz_context();
    struct sequences sequences = {0};
    bool has_records = false;
    const bool ok = read_sequences(&ctx, path, &sequences, &has_records);
    fuzz_check(!ok ||
                   (sequences.count > 0 && sequences.ends[sequences.count - 1] == sequences.size),
               path);
    sequences_free(&ctx, &sequences);
    fuzz_finish(&ctx, ok);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fuzz_format(size % 16 == 1 ? "text" : NULL, data, size);
    fuzz_sequences("input");
    if (size % 8 == 0) {
        gzFile packed = gzopen("packed", "wb1");
        fuzz_check(packed != NULL && gzwrite(packed, data, (unsigned)size) == (int)size &&
                       gzclose(packed) == Z_OK,
                   "cannot write the gzip file");
        fuzz_dataset("packed", (struct read_options){.keep_names = true});
    }
    return 0;
}
