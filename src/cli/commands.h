/* The commands of the program, a file each. */
#ifndef GLCP_CLI_COMMANDS_H
#define GLCP_CLI_COMMANDS_H

#include "cli/arguments.h"

extern const struct command list_command;

#endif
