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
    struct read_report report;
};

#define NO_LINE UINT64_MAX

#define fail_input(ctx, ...) fail(ctx, GLCP_ERROR_INPUT, __VA_ARGS__)

/* Tells of a doubt about a line, or about the whole file if that is NO_LINE. A warning names the
 * option that settles it, and a reader gives each kind once. */
void warn_at(struct reading *reading, uint64_t line, const char *format, ...) PRINTF_LIKE(3, 4);

/* The same, but with `refuses` it is an error. Gives whether reading goes on. */
bool doubt_line(struct reading *reading, uint64_t line, bool refuses, const char *format, ...)
    PRINTF_LIKE(4, 5);

/* The line at which an error would be reported now. */
static inline uint64_t line_in_hand(const struct reading *reading)
{
    return reading->error_line != 0 ? reading->error_line : reading->text.lines;
}

/* Counts a line that is no part of the graph. Gives how many of its kind there are now. */
uint64_t pass_over(struct reading *reading, const char *kind, uint64_t line);

/* Gives the outcome of a text format's reader, with the place of its error. */
bool finish_text(struct reading *reading, bool ok);

bool read_dot(struct reading *reading, struct dataset *dataset);
bool read_fstdraw(struct reading *reading, struct dataset *dataset);
bool read_edges(struct reading *reading, struct dataset *dataset);
bool read_inter(struct reading *reading, struct dataset *dataset);
bool read_triple(struct reading *reading, struct dataset *dataset);
bool read_gfa(struct reading *reading, struct dataset *dataset);
bool read_unitigs(struct reading *reading, struct dataset *dataset);
bool read_fasta(struct reading *reading, struct dataset *dataset);
bool read_text(struct reading *reading, struct dataset *dataset);
bool read_sbwt(struct reading *reading, struct dataset *dataset);
bool read_bwt(struct reading *reading, struct dataset *dataset);
bool read_glcp(struct reading *reading, struct dataset *dataset);

/* The records behind read_fasta and read_text. `take`, unless it is NULL, gets each header
 * after its first sign, in place of the record being named. */
typedef bool header_function(void *user, struct span header);
bool read_records(struct reading *reading, struct sequences *sequences, header_function *take,
                  void *user);
bool read_bytes_as_record(struct reading *reading, struct sequences *sequences);

bool write_dot(struct context *ctx, const char *path, const struct dataset *dataset);
bool write_edges(struct context *ctx, const char *path, const struct dataset *dataset);
bool write_triple(struct context *ctx, const char *path, const struct dataset *dataset);
bool write_glcp(struct context *ctx, const char *path, const struct dataset *dataset);

#endif
