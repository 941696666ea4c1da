/* The inputs that a config's entries multiply out to. */
#ifndef GLCP_BENCH_INPUTS_H
#define GLCP_BENCH_INPUTS_H

#include "bench/config/config.h"

enum { MAX_CASES = 100000 };

struct input {
    const struct entry *entry;
    const char *label;          /* unique, and free of this machine's paths */
    const char *family;         /* the entry's name, else its generator's, else "files" */
    const char *path;           /* a file's, absolute */
    struct strings arguments;   /* a generator's, as KEY=VALUE; or the command that makes it */
    json_t *parameters;         /* their values */
    json_t *written;            /* their texts in the config, which tell the axes of the grid */
    const char *digest;         /* of the parameters, and of the content of the files */
    const char *queries;        /* the path of their file, absolute; NULL for walks */
    const char *queries_digest; /* NULL outside the scope `match` */
    const char *skip;           /* why it cannot be had; NULL if it can */
    double weight;              /* a guess at its size, for the time left */
    size_t first_case, case_count;
};

struct inputs {
    struct input *items;
    size_t count;
};

/* Finds the files, and checks each point of each grid with its generator. */
bool expand_inputs(struct context *ctx, const struct config *config, struct inputs *inputs);

/* BASE, if the path is BASE or one of the three files of a triple; else NULL. */
const char *triple_base(const char *path);
extern const char *const triple_endings[3];

#endif
