/* The description of a command, from which its arguments are parsed and its help is written. */
#ifndef GLCP_CLI_ARGUMENTS_H
#define GLCP_CLI_ARGUMENTS_H

#include "base/context.h"

enum exit_status {
    EXIT_DONE = 0,
    EXIT_FINDING = 1,
    EXIT_USAGE = 2,
    EXIT_RESOURCES = 3,
    EXIT_UNDECIDED = 4
};

enum { MAX_FLAGS = 32 };

struct flag {
    const char *name;  /* with its dashes: "--output" */
    char letter;       /* 0 for none */
    const char *value; /* what help calls its value; NULL if it takes none */
    const char *help;
};

struct arguments {
    const char *flags[MAX_FLAGS]; /* by index in the command's flags: NULL, or the value or "" */
    char *const *operands;
    size_t operand_count;
};

struct command {
    const char *name;
    const char *summary;
    const char *usage;       /* what follows "glcp NAME" */
    const char *description; /* lines for --help */
    const struct flag *flags;
    size_t flag_count;
    size_t min_operands;
    size_t max_operands;
    void (*print_more_help)(void); /* may be NULL */
    /* If it leaves an error in the context, that is printed and decides the exit status. */
    enum exit_status (*run)(struct context *ctx, const struct arguments *arguments);
};

/* Parses the `count` words after the command's name, moving the operands to their front. */
bool parse_arguments(struct context *ctx, const struct command *command, char **words, size_t count,
                     struct arguments *arguments);

void print_command_help(const struct command *command);

#endif
