/* Reading and writing graph files, whatever their format. */
#ifndef GLCP_FORMATS_FORMATS_H
#define GLCP_FORMATS_FORMATS_H

#include "graph/dataset.h"
#include "graph/sequences.h"

/* All zero asks for the defaults. The strings are the values of the flags of the same name. */
struct read_options {
    const char *from;       /* the format; NULL to tell it from content and extension */
    const char *labels;     /* "list" or "whole"; NULL refuses a label that could be either */
    const char *encoding;   /* of text without a byte-order mark; NULL for UTF-8 */
    const char *columns;    /* of an edge list, as "label,from,to"; NULL to go by its header */
    const char *skip_lines; /* how many lines precede an edge list's data or header */
    bool folds;             /* a graph that is mostly chains comes folded */
    bool keep_names;        /* without it the nodes' names may be left out, to save memory */
};

/* A path of "-" is standard input. A graph that is read has at least one node. */
bool read_dataset(struct context *ctx, const char *path, const struct read_options *options,
                  struct dataset *dataset);

/* Adds the records of a FASTA or FASTQ file, or any other file's bytes as one record, without
 * names. `has_records` tells which it was. */
bool read_sequences(struct context *ctx, const char *path, struct sequences *sequences,
                    bool *has_records);

struct reading;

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
