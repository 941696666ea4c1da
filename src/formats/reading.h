/* What a reader is given, and the readers and writers behind the registry. */
#ifndef GLCP_FORMATS_READING_H
#define GLCP_FORMATS_READING_H

#include "base/text_reader.h"
#include "formats/formats.h"

struct reading {
    struct context *ctx;
    const char *path;
    const struct read_options *options;
    struct input input;
    struct text_reader text;

    /* The reader of a text format leaves its errors without a place. They are reported at this
     * line, or at the last line taken while it is 0, or at no line if it is NO_LINE. */
    uint64_t error_line;
};

#define NO_LINE UINT64_MAX

#define fail_input(ctx, ...) fail(ctx, GLCP_ERROR_INPUT, __VA_ARGS__)

bool read_dot(struct reading *reading, struct dataset *dataset);
bool read_edges(struct reading *reading, struct dataset *dataset);
bool read_inter(struct reading *reading, struct dataset *dataset);
bool read_triple(struct reading *reading, struct dataset *dataset);
bool read_gfa(struct reading *reading, struct dataset *dataset);
bool read_fasta(struct reading *reading, struct dataset *dataset);
bool read_text(struct reading *reading, struct dataset *dataset);
bool read_glcp(struct reading *reading, struct dataset *dataset);

/* The records behind read_fasta and read_text. */
bool read_records(struct reading *reading, struct sequences *sequences);
bool read_bytes_as_record(struct reading *reading, struct sequences *sequences);

bool write_dot(struct context *ctx, const char *path, const struct dataset *dataset);
bool write_edges(struct context *ctx, const char *path, const struct dataset *dataset);
bool write_triple(struct context *ctx, const char *path, const struct dataset *dataset);
bool write_glcp(struct context *ctx, const char *path, const struct dataset *dataset);

#endif
