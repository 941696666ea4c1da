/* The manual is true: its examples print what it says, and it names every flag and file rightly. */
#include "support/testing.h"

#include <glob.h>

static bool starts_with(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

/* A page's examples as one script, and the output that they should give. */
struct examples {
    FILE *script, *expected;
    char here_end[32]; /* the line that ends the here-document in hand, or "" */
    uint32_t commands;
};

static void add_console_line(struct examples *examples, const char *line)
{
    if (examples->here_end[0] != '\0') {
        fputs(line, examples->script);
        if (strcmp(line, examples->here_end) == 0)
            examples->here_end[0] = '\0';
    } else if (starts_with(line, "$ ")) {
        fputs(line + 2, examples->script);
        examples->commands++;
        const char *word = strstr(line, "<<");
        if (word != NULL && word[2] != '<') {
            word += strspn(word, "<' ");
            snprintf(examples->here_end, sizeof examples->here_end, "%.*s\n",
                     (int)strcspn(word, "' \n"), word);
        }
    } else {
        fputs(line, examples->expected);
    }
}

/* Writes the `console` blocks to the files script and expected, and each `yaml` block to a file. */
static uint32_t split_page(const char *path)
{
    FILE *const page = fopen(path, "r");
    struct examples examples = {.script = fopen("script", "w"), .expected = fopen("expected", "w")};
    require(page != NULL && examples.script != NULL && examples.expected != NULL);
    FILE *config = NULL;
    bool in_console = false;
    char line[2048];
    for (uint32_t number = 1; fgets(line, sizeof line, page) != NULL; number++) {
        if (starts_with(line, "```")) {
            in_console = starts_with(line, "```console");
            if (config != NULL)
                fclose(config);
            char name[32];
            snprintf(name, sizeof name, "line-%u.yaml", number);
            config = starts_with(line, "```yaml") ? fopen(name, "w") : NULL;
        } else if (in_console) {
            add_console_line(&examples, line);
        } else if (config != NULL) {
            fputs(line, config);
        }
    }
    require(config == NULL);
    fclose(page);
    fclose(examples.script);
    fclose(examples.expected);
    return examples.commands;
}

/* The README's examples run in a checkout, so its folder has examples/ and build/glcp. */
TEST(examples_print_what_the_pages_say)
{
    char pattern[4096];
    glob_t pages;
    snprintf(pattern, sizeof pattern, "%s/{README,docs/*}.md", getenv("GLCP_SOURCE"));
    require(glob(pattern, GLOB_BRACE, NULL, &pages) == 0);
    uint32_t commands = 0;
    for (size_t i = 0; i < pages.gl_pathc; i++) {
        expect_status(
            0, "rm -rf page ./*.yaml && mkdir -p page/build && ln -s \"$GLCP\" page/build/ && "
               "cp -r \"$GLCP_SOURCE/examples\" page/");
        commands += split_page(pages.gl_pathv[i]);
        const struct outcome outcome =
            shell("(cd page && bash ../script) > printed 2>&1; diff expected printed && "
                  "for config in $(grep -ls '^inputs:' ./*.yaml); do glcp run $config --dry-run > "
                  "/dev/null || exit 1; done");
        if (outcome.status != 0)
            fail_test("%s:\n%s%s", pages.gl_pathv[i], outcome.out, outcome.err);
    }
    globfree(&pages);
    assert_true(commands > 20);
}

TEST(shipped_configs_are_valid)
{
    expect_status(
        0, "for config in \"$GLCP_SOURCE\"/configs/{paper,*.yaml,performance/*}; do "
           "  grep -qs /usr/share \"$config\" || glcp run \"$config\" --dry-run || exit 1; done");
}

TEST(the_man_page_names_every_flag)
{
    expect_status(
        0, "cd \"$GLCP_SOURCE\"; for command in $(glcp -h | awk '/^  [a-z]/ { print $1 }'); do "
           "  for flag in $(glcp $command -h | sed -n 's/^  \\(-., \\|    "
           "\\)\\(--[a-z-]*\\).*/\\2/p'); do "
           "    grep -qF -- ${flag//-/\\\\-} man/glcp.1 || "
           "    { echo $command $flag; exit 1; }; done; done");
}

TEST(links_and_paths_lead_somewhere)
{
    expect_status(
        0, "cd \"$GLCP_SOURCE\"; for page in README.md docs/*.md; do "
           "  for link in $(grep -oP '\\]\\(\\K[^)#:]+(?=[)#])' $page); do "
           "    test -e $(dirname $page)/$link || { echo $page $link; exit 1; }; done; "
           "  for path in $(grep -oP "
           "'`\\K(src|algorithms|generators|tests|scripts|configs)/[\\w./-]+(?=`)' $page); do "
           "    [[ -e $path || $path =~ mine|NAME ]] || { echo $page $path; exit 1; }; done; done");
}

TEST(bash_completes_commands_flags_and_names)
{
    static const char *const cases[][2] = {{"re", "reduce report\n"},
                                           {"lcp --ver", "--verify\n"},
                                           {"lcp -a stab-t", "stab-tree\n"},
                                           {"gen wh", "wheeler-dfa\n"},
                                           {"gen counterexample f", "fan=\n"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_string_equal(
            expect_status(
                0,
                ". \"$GLCP_SOURCE/completion/glcp.bash\"; COMP_WORDS=(glcp %s); "
                "COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); "
                "_glcp glcp \"${COMP_WORDS[-1]}\" \"${COMP_WORDS[-2]}\"; echo \"${COMPREPLY[*]}\"",
                cases[i][0])
                .out,
            cases[i][1]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(examples_print_what_the_pages_say),
        cmocka_unit_test(shipped_configs_are_valid),
        cmocka_unit_test(the_man_page_names_every_flag),
        cmocka_unit_test(links_and_paths_lead_somewhere),
        cmocka_unit_test(bash_completes_commands_flags_and_names),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
