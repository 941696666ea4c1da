/* DOT's tokens may straddle the end of the reader's window, which a short file never reaches. So
 * some inputs are also read after enough blanks to put it inside them, and must give the same. */
#include "fuzzing.h"

#include "../formats/datasets.h"
#include "base/text_reader.h"

static void read_across_window(const uint8_t *data, size_t size)
{
    static char shifted[2 * TEXT_CHUNK];
    const size_t blanks = TEXT_CHUNK - (size_t)data[size - 1] * size / 256;
    memset(shifted, ' ', blanks);
    memcpy(shifted + blanks, data, size);
    const struct read_options options = {.from = "dot", .labels = "whole", .keep_names = true};
    struct context ctx = fuzz_context();
    struct dataset plain = {0};
    struct dataset moved = {0};
    if (read_dataset(&ctx, fuzz_file("input", shifted + blanks - 2, size + 2), &options, &plain) &&
        plain.graph.edges < size) {
        fuzz_check(read_dataset(&ctx, fuzz_file("input", shifted, blanks + size), &options, &moved),
                   ctx.message);
        fuzz_check(same_description(&plain, &moved, 0), "the graph depends on the window");
    }
    dataset_free(&ctx, &plain);
    dataset_free(&ctx, &moved);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fuzz_format("dot", data, size);
    if (size % 4 == 1 && size < TEXT_CHUNK / 2)
        read_across_window(data, size);
    return 0;
}
