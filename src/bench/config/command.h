/* A command of a config, with its program found and its identity taken. */
#ifndef GLCP_BENCH_CONFIG_COMMAND_H
#define GLCP_BENCH_CONFIG_COMMAND_H

#include "bench/config/template.h"

struct resolved_command {
    const char *skip;     /* why it cannot run; if not NULL, the rest is empty */
    struct strings words; /* filled in as far as can be, with the program's absolute path first */
    struct strings templates; /* as they were given, but for the scripts that were found */
    /* Changes with its words, and with the content of its program and of the files among its
     * words, such as a script, but not with where they lie, nor with glcp's own build. */
    const char *identity;
};

/* `digests` keeps those of files by their paths, since a grid may name one file many times. */
const char *digest_once(struct context *ctx, json_t *digests, const char *path);

/* A program with a slash is relative to the filling's config folder. So is a script among the
 * words, with `finds_scripts`, for a command that runs elsewhere. `result` is a file that the
 * command writes, whose content does not count. */
bool resolve_command(struct context *ctx, json_t *digests, const struct strings *templates,
                     struct filling *filling, bool finds_scripts, const char *result,
                     struct resolved_command *command);

/* What one word, filled in from `template`, adds to an identity. NULL on an error. */
const char *word_identity(struct context *ctx, json_t *digests, const char *word,
                          const char *template, const struct filling *filling, const char *result);

#endif
