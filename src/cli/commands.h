/* The commands of the program, a file each. */
#ifndef GLCP_CLI_COMMANDS_H
#define GLCP_CLI_COMMANDS_H

#include "cli/arguments.h"

extern const struct command lcp_command;
extern const struct command index_command;
extern const struct command match_command;
extern const struct command reduce_command;
extern const struct command convert_command;
extern const struct command info_command;
extern const struct command gen_command;
extern const struct command list_command;
extern const struct command run_command;
extern const struct command report_command;
extern const struct command compare_command;
extern const struct command history_command;

/* For the help of the commands that take --sorter. */
void print_sorters(void);

#endif
