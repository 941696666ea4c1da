/* A FASTA or FASTQ file of any size, read in batches. */
#ifndef GLCP_FORMATS_SEQUENCES_QUERIES_H
#define GLCP_FORMATS_SEQUENCES_QUERIES_H

#include "formats/sequences/records.h"

/* All zero is safe to close. It must not move while it is open. */
struct query_file {
    struct read_options options;
    struct reading reading;
    struct records records;
};

/* Of the options, only `encoding` and `comments` count. */
bool query_file_open(struct context *ctx, const char *path, const struct read_options *options,
                     struct query_file *file);

/* Replaces what `batch` holds by the next records, each named by its header's first word, until
 * they fill `size` bytes. There are none at the end. After an error it has the sound ones. */
bool query_file_read(struct query_file *file, enum spelling spelling, uint64_t size,
                     struct sequences *batch);

void query_file_close(struct query_file *file);

#endif
