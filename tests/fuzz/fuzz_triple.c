/* The input is BASE.in, BASE.out and BASE.L with a bar after each of the first two. Without bars
 * it is BASE.L, and the other files are made to fit, so that long valid triples come up too. */
#include "fuzzing.h"

#include "base/span.h"

enum { LONGEST = 1 << 12 };

static void write_fitting_degrees(const uint8_t *data, size_t size)
{
    static char in[2 * LONGEST + 1];
    static char out[2 * LONGEST + 1];
    size_t length = 0;
    in[0] = '1';
    for (size_t i = 0; i < size; i++) {
        in[2 * i + 1] = '0';
        in[2 * i + 2] = '1';
        out[length++] = '0';
        if (data[i] % 4 != 0)
            out[length++] = '1';
    }
    memset(out + length, '1', 2 * size + 1 - length);
    fuzz_file("base.in", in, 2 * size + 1);
    fuzz_file("base.out", out, 2 * size + 1);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct span rest = {(const char *)data, size};
    if (size > LONGEST || span_has(rest, '|')) {
        const struct span in = span_cut(&rest, '|');
        const struct span out = span_cut(&rest, '|');
        fuzz_file("base.in", in.text, in.length);
        fuzz_file("base.out", out.text, out.length);
    } else {
        write_fitting_degrees(data, size);
    }
    fuzz_dataset(fuzz_file("base.L", rest.text, rest.length), (struct read_options){0});
    return 0;
}
