/* Reading and writing graph files, whatever their format. */
#ifndef GLCP_FORMATS_FORMATS_H
#define GLCP_FORMATS_FORMATS_H

#include "formats/options.h"
#include "graph/dataset.h"
#include "graph/sequences.h"

enum { MAX_PASSED_KINDS = 16 };

/* How a file was understood. */
struct read_report {
    const char *format;
    char layout[200]; /* what its columns or rows were taken to be; empty if there was no choice */
    struct passed_lines {
        const char *kind; /* static; NULL after the last */
        uint64_t count, first;
    } passed[MAX_PASSED_KINDS];
};

/* A path of "-" is standard input. A graph that is read has at least one node. */
bool read_dataset(struct context *ctx, const char *path, const struct read_options *options,
                  struct dataset *dataset);

bool read_and_report(struct context *ctx, const char *path, const struct read_options *options,
                     struct dataset *dataset, struct read_report *report);

/* Adds the records of a FASTA or FASTQ file, or any other file's bytes as one record, without
 * names. `has_records` tells which it was. */
bool read_sequences(struct context *ctx, const char *path, struct sequences *sequences,
                    bool *has_records);

/* The graph of the records' suffixes, with the options `classic` and `both_strands`. The records
 * stay the caller's to free. */
bool dataset_of_records(struct context *ctx, const struct read_options *options,
                        struct sequences *sequences, struct dataset *dataset);

struct format {
    const char *name;
    const char *summary;
    const char *extensions; /* separated by blanks, without their dots */
    bool needs_forest;      /* it can hold nothing but a pseudoforest */

    /* What is open by the time that `read` is called. */
    enum { OPENS_ITS_FILES, READS_BYTES, READS_TEXT } access;
    bool (*read)(struct reading *reading, struct dataset *dataset);
    /* NULL for a format that is only read. */
    bool (*write)(struct context *ctx, const char *path, const struct dataset *dataset);
};

/* The registry: NULL past its end. */
const struct format *format_at(size_t index);

/* Refuses to write plain data under a name that ends in .gz. `path` may be NULL. */
bool check_not_compressed(struct context *ctx, const char *path);

/* The format named by `to`, else by the extension of `path`; DOT for standard output (NULL or "-").
 * NULL, with an error, if there is none or it cannot be written. */
const struct format *choose_output_format(struct context *ctx, const char *to, const char *path);

bool write_dataset(struct context *ctx, const char *path, const struct format *format,
                   const struct dataset *dataset);

#endif
