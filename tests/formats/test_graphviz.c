/* Seeded random DOT files, read by us and by Graphviz's gvpr. Skipped where there is no gvpr. */
#include "cases.h"

#include "base/random.h"

enum { FILES = 300, DEEPEST = 3 };

struct author {
    struct random random;
    FILE *file;
};

static uint32_t below(struct author *author, uint32_t bound)
{
    return random_below(&author->random, bound);
}

/* Writes one of the choices, which bars separate, and something that parts it from the next. */
static void say(struct author *author, const char *choices)
{
    static const char *const gaps[] = {" ", " ", " ", "\n", "\t", " /* a -> b */ ", " // c\n"};
    uint32_t count = 1;
    for (const char *c = choices; *c != '\0'; c++)
        count += *c == '|';
    for (uint32_t skipped = below(author, count); skipped > 0; skipped--)
        choices += strcspn(choices, "|") + 1;
    fprintf(author->file, "%.*s%s", (int)strcspn(choices, "|"), choices,
            gaps[below(author, COUNT_OF(gaps))]);
}

static void say_node(struct author *author)
{
    say(author,
        "a|\"a\"|b|c|S1|S2|\"S\" + \"2\"|S10|S01|7|-7|1.5|\"node\"|\"d\\\"e\"|é|\"f\\\ng\"|fg|"
        "<h>|_i|\"j\\\\\"");
    say(author, "||||:n|:p:sw|: \"q\"");
}

static void say_attributes(struct author *author)
{
    say(author, "|[]|[color=red]|[label=x]|[ label = \"y\" ]|[label=z, weight=2]|[label=<w>]|"
                "[label=x][label=v]|[xlabel=u; label=\"s\" + \"t\"]|[Label=q]");
}

static void say_statements(struct author *author, uint32_t depth);

static void say_operand(struct author *author, uint32_t depth)
{
    const uint32_t kind = below(author, depth < DEEPEST ? 8 : 6);
    if (kind >= 6) {
        say(author, "{|subgraph {|SubGraph s {|subgraph \"s\" {|subgraph cluster_t {");
        say_statements(author, depth + 1);
        say(author, "}");
        return;
    }
    say_node(author);
    if (kind == 0) {
        say(author, ",");
        say_node(author);
    }
}

static void say_statements(struct author *author, uint32_t depth)
{
    for (uint32_t count = below(author, depth == 0 ? 12 : 4); count > 0; count--) {
        const uint32_t kind = below(author, 8);
        if (kind == 0) {
            say(author, "rankdir=LR|label=\"a -> b\"|graph [label=g]|node [label=n]|"
                        "edge [label=d]|Edge [color=blue]|EDGE [label=\"e\"]");
        } else {
            say_operand(author, depth);
            for (uint32_t arrows = kind / 3; arrows > 0; arrows--) {
                say(author, "->");
                say_operand(author, depth);
            }
            say_attributes(author);
        }
        say(author, ";|;|");
    }
}

static void write_random_file(const char *path, uint64_t seed)
{
    remove(path);
    struct author author = {random_seeded(seed), fopen(path, "w")};
    require(author.file != NULL);
    say(&author, "digraph {|Digraph G {|digraph \"a b\" {");
    say(&author, "edge [label=r]; first");
    say_statements(&author, 0);
    say(&author, "}");
    require(fclose(author.file) == 0);
}

TEST(reads_what_graphviz_reads)
{
    if (shell("command -v gvpr").status != 0)
        skip();
    write_file("list.g", "N [degree == 0] { printf(\"%s\\n\", name); }\n"
                         "E { printf(\"%s>%s:%s\\n\", tail.name, head.name, label); }\n");
    for (uint64_t seed = 0; seed < FILES; seed++) {
        write_random_file("g.dot", seed);
        const char *const theirs =
            expect_status(0, "gvpr -q -f list.g g.dot | LC_ALL=C sort | paste -sd ' '").out;
        struct context ctx = context_default();
        struct dataset dataset = read_sound(&ctx, "g.dot", (struct read_options){0});
        char *const ours = describe(&dataset, 0);
        if (strlen(theirs) != strlen(ours) + 1 || memcmp(theirs, ours, strlen(ours)) != 0)
            fail_test("%s\nGraphviz: %sglcp:     %s", read_file("g.dot", NULL), theirs, ours);
        free(ours);
        dataset_free(&ctx, &dataset);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_what_graphviz_reads),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
