#include "experiments.h"

#include "bench/config/plan.h"
#include "bench/config/template.h"
#include "bench/statistics/expression.h"

#include <math.h>

#define TEXT "inputs: {generator: text, params: {n: 9}}\n"

static struct plan plan_of(const char *yaml)
{
    struct context ctx = context_default();
    struct plan plan;
    write_file("c.yaml", yaml);
    assert_ok(&ctx, plan_load(&ctx, "c.yaml", &plan));
    return plan;
}

static const char *labels_of(const char *yaml)
{
    const struct plan plan = plan_of(yaml);
    struct strings labels = {0};
    for (size_t i = 0; i < plan.inputs.count; i++)
        strings_add(&labels, plan.inputs.items[i].label);
    return strings_join(&labels, "; ");
}

static const char *refusal_of(const char *yaml)
{
    struct context ctx = context_default();
    struct plan plan;
    write_file("c.yaml", yaml);
    if (plan_load(&ctx, "c.yaml", &plan))
        fail_test("accepted: %s", yaml);
    return pool_text("%s", ctx.message);
}

TEST(expressions_follow_the_rules_of_arithmetic)
{
    static const struct {
        const char *text;
        double value;
    } examples[] = {
        {"1 + 2 * 3", 7},    {"(1 + 2) * 3", 9},
        {"10 - 4 - 3", 3},   {"64 / 4 / 2", 8},
        {"2^3^2", 512},      {"-2^2", -4},
        {"2^-1", 0.5},       {"1_000 + 2.5e3", 3500},
        {"log2(n)", 4},      {"min(n, 3, sqrt(n))", 3},
        {"max(n^2,1)", 256},
    };
    json_t *const record = json_pack("{sisi}", "n", 16, "one", 1);
    for (size_t i = 0; i < COUNT_OF(examples); i++)
        assert_near(expression_value(examples[i].text, record), examples[i].value, 0);
    for (const char *const *text = NAMES("", "1 +", "(1", "1 2", "1e", "1.2.3", "f(1)", "m",
                                         "min(1, m)", "max(m, 1)", "one^m", "m^0");
         *text; text++)
        if (!isnan(expression_value(*text, record)))
            fail_test("'%s' has a value", *text);
}

TEST(grids_multiply_out)
{
    assert_string_equal(
        labels_of("inputs: {generator: text, params: {sigma: [2, 4], n: [1e1, 2^5]}}"),
        "text n=10 sigma=2; text n=32 sigma=2; text n=10 sigma=4; text n=32 sigma=4");
    assert_string_equal(labels_of("inputs: {generator: unary, params: {n: [{from: 10, to: 1e3, "
                                  "factor: 10}, {from: 1, to: 6, step: 2}]}}"),
                        "unary n=10; unary n=100; unary n=1000; unary n=1; unary n=3; unary n=5");
    assert_string_equal(
        labels_of(
            "inputs: {generator: random-graph, params: {n: m / 3, m: [20, 40], sigma: n - 1}}"),
        "random-graph n=6 m=20 sigma=5; random-graph n=13 m=40 sigma=12");
    assert_string_equal(labels_of("seeds: [1, 2]\ninputs: [{name: a, generator: text, params: {n: "
                                  "5}}, {generator: unary, params: {n: 5}},\n"
                                  "  {generator: text, params: {n: 5, seed: 7}}]"),
                        "a seed=1; a seed=2; unary n=5; text n=5 seed=7");
    assert_int_equal(
        plan_of(TEXT
                "algorithms: [beller, naive]\nsorters: [refine, suffix, auto]\nthreads: [1, 2]\n"
                "commands: [{name: a, run: [sh]}, {name: b, run: [sh, '{threads}']}]")
            .case_count,
        2 * 3 * 2 + 1 + 2);
}

TEST(files_are_found_from_the_config_and_count_by_content)
{
    expect_status(0, "mkdir -p 'd[1]/x' && cd 'd[1]' && echo '>a' | tee b.fa a.fa x/c.fa && touch "
                     "t.L t.in t.out");
    require(setenv("DATA", "d[1]", 1) == 0);
    assert_string_equal(
        labels_of(
            "inputs: {file: ['${DATA}/*.fa', '${DATA}/*/c.fa', 'd[1]/x/c.fa', '${DATA}/t.*']}"),
        "a.fa; b.fa; x/c.fa; d[1]/x/c.fa; t.L");
    const char *const yaml = "inputs: {generator: text, params: {from: '${DATA}/*.fa'}}";
    const char *const before = plan_of(yaml).cases[0].digest;
    assert_string_equal(plan_of(yaml).cases[0].digest, before);
    write_file("d[1]/b.fa", ">b\n");
    assert_string_not_equal(plan_of(yaml).cases[0].digest, before);
    require(unsetenv("DATA") == 0);
    assert_string_equal(plan_of(yaml).cases[0].skip, "DATA is not set");
}

TEST(anchors_aliases_and_merges_work)
{
    assert_string_equal(
        labels_of("x-sizes: &p {n: 5, sigma: 2}\ninputs:\n  - &a {generator: text, params: *p}\n"
                  "  - {params: {sigma: 3, <<: *p}, <<: *a}"),
        "text n=5 sigma=2; text n=5 sigma=3");
    struct strings lines = {0};
    strings_add(&lines, "x-0: &a0 [1, 1, 1, 1, 1, 1, 1, 1]");
    for (int i = 1; i < 20; i++)
        strings_add(&lines, pool_text("x-%d: &a%d [*a%d, *a%d, *a%d, *a%d]", i, i, i - 1, i - 1,
                                      i - 1, i - 1));
    assert_contains(refusal_of(strings_join(&lines, "\n")),
                    "more than 100000 values, with aliases expanded");
    assert_contains(refusal_of(memset(pool_take(5001, 1), '[', 5000)),
                    "c.yaml:1:33: nested more than 32 deep");
}

TEST(a_mistake_names_its_place_and_the_cure)
{
    static const char *const mistakes[][3] = {
        {"", "1:1", "empty"},
        {"name: a", "1:1", "'inputs' is missing"},
        {"inputs: [a\nb: c", "2:2", "not valid YAML"},
        {TEXT "name: caf\xff", "2:10", "save the file as UTF-8"},
        {"inputs:\n\t- a", "2:1", "a tab"},
        {TEXT "name:\u00a0a\nruns: 1", "2:6", "a no-break space"},
        {TEXT "---\n" TEXT, "2:1", "second YAML document"},
        {TEXT "runs: 1\nruns: 2", "3:1", "given twice"},
        {"inputs: &a [*a]", "1:13", "no complete anchor"},
        {TEXT "algoritms: [naive]", "2:1", "did you mean 'algorithms'"},
        {TEXT "algorithms: [naive, belller]", "2:21", "did you mean 'beller'"},
        {TEXT "algorithms: [naive, naive]", "2:21", "listed twice"},
        {TEXT "algorithms: []", "1:9", "no algorithm and no command"},
        {TEXT "scope: forest\nsorters: refine", "3:10", "needs 'scope: pipeline'"},
        {TEXT "format: dot", "2:9", "needs 'scope: pipeline'"},
        {TEXT "name: ../a", "2:7", "no '/'"},
        {TEXT "runs: 2.5", "2:7", "whole number"},
        {TEXT "threads: [1, 0]", "2:14", "from 1 to"},
        {TEXT "timeout: soon", "2:10", "such as 500ms"},
        {TEXT "memory: 4", "2:9", "with its unit"},
        {TEXT "max_nodes: {niave: 5}", "2:13", "did you mean 'naive'"},
        {TEXT "slurm: {time: 30}", "2:15", "a unit"},
        {TEXT "compare: {threshold: 5}", "2:22", "such as 5%"},
        {"inputs: {generator: txet}", "1:21", "did you mean 'text'"},
        {"inputs: {generator: text, params: {sigam: 4}}", "1:36", "did you mean 'sigma'"},
        {"inputs: {generator: text, params: {n: 9, sigma: [4, 0]}}", "1:53", "from 1 to"},
        {"inputs: {generator: text, params: {n: 9.5}}", "1:39", "no value for n"},
        {"inputs: {generator: text, params: {n: sigma, sigma: n}}", "1:39", "depends on itself"},
        {"inputs: {generator: text, params: {n: 2 * k}}", "1:39", "unknown parameter 'k'"},
        {"inputs: {generator: text, params: {n: {from: 0, to: 9}}}", "1:39", "positive start"},
        {"inputs: {generator: text, params: {n: [8, 2^3]}}", "1:9", "comes twice"},
        {"inputs: {generator: text, params: {n: &r {from: 1, to: 999, step: 1}, seed: *r}}", "1:9",
         "998001 inputs"},
        {"inputs: {file: nothing*.fa}", "1:16", "no file matches"},
        {"inputs: {file: a, generator: text}", "1:9", "either"},
        {TEXT "commands: {name: a, run: sh -c x}", "2:26", "list of words"},
        {TEXT "commands: {name: a, run: [./absent]}", "2:26", "no program './absent'"},
        {TEXT "commands: {name: a, run: [sh, {input}]}", "2:31", "quote a text that has braces"},
        {TEXT "commands: {name: a, run: [sh, '{inptu}']}", "2:31", "did you mean 'input'"},
        {TEXT "commands: {name: beller, run: [sh]}", "2:18", "already named"},
        {TEXT "commands: {name: a, run: [sh], input: original}", "1:9", "no original file"},
        {TEXT "plots: {y: wal_s}", "2:12", "did you mean 'wall_s'"},
        {TEXT "plots: {y: 'nodes +'}", "2:12", "expected a number or a name at the end"},
        {TEXT "plots: {y: min(nodes, edges)}", "2:23", "quote an expression"},
        {TEXT "plots: {kind: bars, scale: logy}", "2:28", "use dots"},
        {TEXT "plots: {input: texts}", "2:16", "did you mean 'text'"},
        {TEXT "plots: {where: {sigam: 4}}", "2:24", "did you mean 'sigma'"},
        {TEXT "algorithms: naive\nclaims: {y: n, algorithm: beller, range: [1, 2]}", "3:27",
         "unknown algorithm"},
        {TEXT "claims: {y: n}", "2:9", "needs one of"},
        {TEXT "claims: {y: n, range: [2, 1]}", "2:23", "lower bound comes first"},
        {TEXT "claims: {y: n, ratio: [1, 2]}", "2:9", "needs 'against'"},
    };
    for (size_t i = 0; i < COUNT_OF(mistakes); i++) {
        const char *const message = refusal_of(mistakes[i][0]);
        assert_contains(message, pool_text("c.yaml:%s: ", mistakes[i][1]));
        assert_contains(message, mistakes[i][2]);
    }
}

TEST(a_template_fills_in_once)
{
    require(setenv("WORD", "${WORD} {input}", 1) == 0);
    struct filling filling = {.values = {[PLACE_INPUT] = "{work}"}};
    assert_string_equal(
        fill_template("${WORD}|{input}.L|{{input}}|$${WORD}|$1 $(x) {print} {} $", &filling),
        "${WORD} {input}|{work}.L|{input}|${WORD}|$1 $(x) {print} {} $");
    require(filling.unset == NULL && filling.misspelt == NULL);
}

TEST(a_config_saved_on_windows_is_the_same)
{
    write_file("unix.yaml",
               "inputs:\n  - generator: unary\n    params: {n: [3, 4]}\nalgorithms: naive\n");
    const char *const listing = "input      algorithm  sorter  threads\n"
                                "unary n=3  naive      none          1\n"
                                "unary n=4  naive      none          1\n";
    assert_string_equal(expect_status(0, "glcp run unix.yaml --dry-run && test ! -e results").out,
                        listing);
    assert_string_equal(
        expect_status(
            0, "sed 's/$/\\r/' unix.yaml | iconv -t UTF-16 > w.yaml && glcp run w.yaml --dry-run")
            .out,
        listing);
}

TEST(shipped_configs_are_found_by_name)
{
    for (const char *const *name = NAMES("quick", "regress", "authors"); *name; name++)
        assert_contains(expect_status(0, "glcp run %s --dry-run", *name).out, "stab-packed");
    assert_contains(expect_status(2, "glcp run quikc").err, "did you mean 'quick'");
    assert_contains(
        expect_status(0, "mkdir -p p/bin p/share/glcp/configs/set && cp \"$GLCP\" p/bin && "
                         "echo 'inputs: {generator: unary, params: {n: 77}}' > "
                         "p/share/glcp/configs/set/one.yaml && "
                         "p/bin/glcp run set/one --dry-run")
            .out,
        "unary n=77");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(expressions_follow_the_rules_of_arithmetic),
        cmocka_unit_test(grids_multiply_out),
        cmocka_unit_test(files_are_found_from_the_config_and_count_by_content),
        cmocka_unit_test(anchors_aliases_and_merges_work),
        cmocka_unit_test(a_mistake_names_its_place_and_the_cure),
        cmocka_unit_test(a_template_fills_in_once),
        cmocka_unit_test(a_config_saved_on_windows_is_the_same),
        cmocka_unit_test(shipped_configs_are_found_by_name),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
