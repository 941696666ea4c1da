/* The records of a FASTA or FASTQ file, one at a time. */
#ifndef GLCP_FORMATS_SEQUENCES_RECORDS_H
#define GLCP_FORMATS_SEQUENCES_RECORDS_H

#include "formats/reading.h"
#include "formats/text/name_table.h"

/* How the lines of a sequence are taken. Their ends are always trimmed. */
enum spelling {
    TIDY,     /* printable ASCII, in upper case and without blanks */
    CASED,    /* the same, in its own case */
    VERBATIM, /* as they are, one after the other */
    BY_LINE   /* likewise, each with a '\n' after it */
};

/* The caller sets the first five fields, and may change all but the first between two records. */
struct records {
    struct reading *reading;
    struct sequences *sequences;
    header_function *take_header; /* NULL names the records, if the options ask for names */
    void *user;
    enum spelling spelling;

    struct name_table names;
    struct span piece; /* the start of the line in hand, or all of it */
    bool ends_line, at_end, is_fastq, has_had_gaps;
    bool doubts_links, doubts_comments; /* no option has settled them, and no warning was given */
};

/* Moves to the first record, or to the end. */
bool records_open(struct records *records);

/* Adds the next record to `sequences`, or passes over a comment. Call it until `at_end`. */
bool records_next(struct records *records);

#endif
