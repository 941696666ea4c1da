#include "base/text.h"
#include "bench/process/launcher.h"
#include "cli/commands.h"
#include "cli/progress.h"
#include "version.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>

static const struct command *const commands[] = {
    &lcp_command,     &index_command,  &match_command,   &reduce_command,
    &convert_command, &info_command,   &gen_command,     &list_command,
    &run_command,     &report_command, &compare_command, &history_command,
};

static void print_overview(FILE *stream)
{
    fputs(
        "glcp computes the LCP array of a labeled graph, matches reads against the graph with it,\n"
        "and benchmarks the ways to compute it.\n\n"
        "usage: glcp COMMAND [ARGUMENT ...]\n"
        "       glcp --version\n\ncommands:\n",
        stream);
    for (size_t i = 0; i < COUNT_OF(commands); i++)
        fprintf(stream, "  %-9s %s\n", commands[i]->name, commands[i]->summary);
    fputs("\n'glcp COMMAND --help' describes a command.\n"
          "Exit status: 0 done, 1 a finding, 2 bad usage or input, 3 out of memory or disk.\n",
          stream);
}

static bool is_help(const char *word)
{
    return strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0;
}

static const struct command *find_command(struct context *ctx, const char *name)
{
    struct suggestion suggestion = suggestion_for(name);
    for (size_t i = 0; i < COUNT_OF(commands); i++)
        if (suggestion_offer(&suggestion, commands[i]->name))
            return commands[i];
    set_unknown_error(ctx, "command", &suggestion);
    return NULL;
}

static enum exit_status dispatch(struct context *ctx, char **words, size_t count)
{
    if (count == 0) {
        print_overview(stderr);
        return EXIT_USAGE;
    }
    if (strcmp(words[0], "--version") == 0) {
        printf("glcp %s\n", GLCP_BUILD_VERSION);
        return EXIT_DONE;
    }
    bool help = is_help(words[0]) || strcmp(words[0], "help") == 0;
    if (help && (count == 1 || is_help(words[1]))) {
        print_overview(stdout);
        return EXIT_DONE;
    }
    const struct command *const command = find_command(ctx, words[help ? 1 : 0]);
    if (command == NULL)
        return EXIT_USAGE;
    for (size_t i = 1; i < count && strcmp(words[i], "--") != 0; i++)
        help = help || is_help(words[i]);
    if (help) {
        print_command_help(command);
        return EXIT_DONE;
    }
    struct arguments arguments;
    if (!parse_arguments(ctx, command, words + 1, count - 1, &arguments))
        return EXIT_USAGE;
    return command->run(ctx, &arguments);
}

int main(int argc, char **argv)
{
    /* A limit on file size is then an error like a full disk, not a crash. */
    signal(SIGXFSZ, SIG_IGN);
    struct context ctx = context_default();
    ctx.warn = print_warning;
    const enum exit_status status = dispatch(&ctx, argv + 1, argc > 0 ? (size_t)argc - 1 : 0);
    hide_progress();
    if (fflush(stdout) != 0)
        set_system_error(&ctx, errno, "write", "standard output");
    if (ctx.status != GLCP_OK)
        fprintf(stderr, "glcp: %s\n", ctx.message);
    /* A shell stops its script only for a program that the signal itself ended. */
    if (interrupting_signal() != 0)
        raise(interrupting_signal());
    if (ctx.status == GLCP_OK)
        return (int)status;
    if (ctx.status == GLCP_ERROR_MEMORY || ctx.status == GLCP_ERROR_DISK)
        return EXIT_RESOURCES;
    return ctx.status == GLCP_ERROR_WRONG ? EXIT_FINDING : EXIT_USAGE;
}
