#include "fuzzing.h"

#include "../formats/datasets.h"
#include "formats/native/layout.h"

#include <stdio.h>
#include <stdlib.h>

enum { MEMORY_CAP = 16 << 20, LARGEST_ROUND_TRIP = 2000 };

void fuzz_failed(const char *file, int line, const char *claim, const char *detail)
{
    fprintf(stderr, "%s:%d: not so: %s: %s\n", file, line, claim, detail);
    abort();
}

const char *fuzz_file(const char *name, const void *data, size_t size)
{
    remove(name);
    FILE *const file = fopen(name, "wb");
    fuzz_check(file != NULL && fwrite(data, 1, size, file) == size && fclose(file) == 0, name);
    return name;
}

const char *fuzz_mended_file(const char *name, const void *data, size_t size)
{
    static uint8_t mended[1 << 16];
    if (size % GLCP_BLOCK == sizeof(uint64_t) && size <= sizeof mended) {
        memcpy(mended, data, size);
        mend_checksum(mended, size);
        data = mended;
    }
    return fuzz_file(name, data, size);
}

struct context fuzz_context(void)
{
    struct context ctx = context_default();
    ctx.memory_limit = MEMORY_CAP;
    return ctx;
}

void fuzz_finish(const struct context *ctx, bool ok)
{
    fuzz_check(ctx->live_bytes == 0, ctx->message);
    fuzz_check(ok == (ctx->status == GLCP_OK), ctx->message);
    fuzz_check(ok == (ctx->message[0] == '\0'), ctx->message);
}

/* Names that a format cannot hold give way to numbers, and then the order of the nodes stays. */
static void round_trip(const struct dataset *dataset, const char *path, bool compare)
{
    struct context ctx = context_default();
    const struct format *const format = choose_output_format(&ctx, NULL, path);
    const struct read_options options = {.labels = "whole", .keep_names = true};
    struct dataset again;
    remove(path);
    fuzz_check(format != NULL && write_dataset(&ctx, path, format, dataset) &&
                   read_dataset(&ctx, path, &options, &again),
               ctx.message);
    fuzz_check(!compare || same_description(dataset, &again, LABELS_BY_INDEX) ||
                   same_description(dataset, &again, LABELS_BY_INDEX | NODES_BY_INDEX),
               path);
    dataset_free(&ctx, &again);
    fuzz_finish(&ctx, true);
}

/* Only a .glcp file can give two nodes one name, and DOT gives a forest's sources their loops. */
static void round_trips(const struct dataset *dataset, bool from_text)
{
    if ((dataset->is_forest ? dataset->forest.nodes : dataset->graph.nodes + dataset->graph.edges) >
        LARGEST_ROUND_TRIP)
        return;
    round_trip(dataset, "copy.glcp", true);
    round_trip(dataset, "copy.dot", from_text && !dataset->is_forest);
    round_trip(dataset, "copy.edges", from_text || dataset->is_forest);
    round_trip(dataset, "copy.csv", from_text || dataset->is_forest);
    if (dataset->is_forest && alphabet_size(&dataset->forest.alphabet) <= 256)
        round_trip(dataset, "copy.L", true);
}

void fuzz_dataset(const char *path, struct read_options options)
{
    struct context ctx = fuzz_context();
    struct dataset dataset;
    const bool ok = read_dataset(&ctx, path, &options, &dataset);
    if (ok) {
        fuzz_check(dataset_fault(&dataset) == NULL, dataset_fault(&dataset));
        round_trips(&dataset, options.from == NULL || strcmp(options.from, "glcp") != 0);
    }
    dataset_free(&ctx, &dataset);
    fuzz_finish(&ctx, ok);
}

void fuzz_format(const char *format, const uint8_t *data, size_t size)
{
    static const char *const labels[] = {NULL, "list", "whole"};
    struct read_options options = {.from = format,
                                   .labels = labels[size % COUNT_OF(labels)],
                                   .encoding = size % 11 == 0 ? "latin1" : NULL,
                                   .comments = size % 4 == 0 ? "keep" : NULL,
                                   .start_arrows = size % 4 == 1 ? "drop" : NULL,
                                   .long_overlaps = size % 2 == 0 ? "skip" : NULL,
                                   .kmer_size = option_is(format, "unitigs") ? "3" : NULL,
                                   .order =
                                       option_is(format, "bwt") && size % 2 == 0 ? "TGCAN" : NULL,
                                   .keep_names = size % 5 != 0};
    if (format != NULL && strcmp(format, "edges") == 0) {
        options.columns = size % 7 == 0 ? "label,from,to" : size % 7 == 1 ? "from,to,label" : NULL;
        options.skip_lines = size % 13 == 0 ? "1" : NULL;
    }
    fuzz_dataset(fuzz_file("input", data, size), options);
}
