#include "cli/arguments.h"

#include "base/text.h"

#include <stdio.h>
#include <string.h>

/* Finds the flag that `word` names. `attached` gets the value in "--name=value" or "-nvalue". */
static const struct flag *find_flag(struct context *ctx, const struct command *command,
                                    const char *word, const char **attached)
{
    const bool is_long = word[1] == '-';
    const size_t length = strcspn(word, "=");
    char name[64];
    snprintf(name, sizeof name, "%.*s", (int)length, word);
    struct suggestion suggestion = suggestion_for(name);
    for (size_t i = 0; i < command->flag_count; i++) {
        const struct flag *const flag = &command->flags[i];
        if (suggestion_offer(&suggestion, flag->name)) {
            *attached = word[length] == '=' ? word + length + 1 : NULL;
            return flag;
        }
        if (!is_long && word[1] == flag->letter) {
            *attached = word[2] != '\0' ? word + 2 : NULL;
            return flag;
        }
    }
    suggestion_offer(&suggestion, "--help");
    set_unknown_error(ctx, "option", &suggestion);
    return NULL;
}

bool parse_arguments(struct context *ctx, const struct command *command, char **words, size_t count,
                     struct arguments *arguments)
{
    *arguments = (struct arguments){.operands = words};
    bool flags_ended = false;
    for (size_t i = 0; i < count; i++) {
        if (flags_ended || words[i][0] != '-' || words[i][1] == '\0') {
            words[arguments->operand_count++] = words[i];
            continue;
        }
        flags_ended = strcmp(words[i], "--") == 0;
        if (flags_ended)
            continue;
        const char *value = NULL;
        const struct flag *const flag = find_flag(ctx, command, words[i], &value);
        if (flag == NULL)
            return false;
        if (flag->value == NULL && value != NULL)
            return fail(ctx, GLCP_ERROR_ARGUMENT, "option %s takes no value", flag->name);
        if (flag->value != NULL && value == NULL && i + 1 < count &&
            strncmp(words[i + 1], "--", 2) != 0)
            value = words[++i];
        if (flag->value != NULL && (value == NULL || *value == '\0'))
            return fail(ctx, GLCP_ERROR_ARGUMENT, "option %s needs a value: %s", flag->name,
                        flag->value);
        arguments->flags[flag - command->flags] = value != NULL ? value : "";
    }
    if (arguments->operand_count < command->min_operands)
        return fail(ctx, GLCP_ERROR_ARGUMENT, "an argument is missing; usage: glcp %s %s",
                    command->name, command->usage);
    if (arguments->operand_count > command->max_operands)
        return fail(ctx, GLCP_ERROR_ARGUMENT, "unexpected argument '%s'; usage: glcp %s %s",
                    words[command->max_operands], command->name, command->usage);
    return true;
}

void print_command_help(const struct command *command)
{
    printf("usage: glcp %s %s\n\n%s\n\noptions:\n", command->name, command->usage,
           command->description);
    for (size_t i = 0; i < command->flag_count; i++) {
        const struct flag *const flag = &command->flags[i];
        const char letter[] = {'-', flag->letter, ',', '\0'};
        char form[64];
        snprintf(form, sizeof form, "%-3s %s %s", flag->letter != 0 ? letter : "", flag->name,
                 flag->value != NULL ? flag->value : "");
        printf("  %-26s %s\n", form, flag->help);
    }
    printf("  %-26s %s\n", "-h, --help", "show this help");
    if (command->print_more_help != NULL)
        command->print_more_help();
}
