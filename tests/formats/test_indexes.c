/* BWTs and SBWTs, built here from their definitions, and the formats that stand in for other
 * tools'. */
#include "cases.h"

#include "algorithm.h"
#include "base/random.h"

enum { MOST = 4096, K = 7 };

/* Strings with their terminators, or k-mers read backwards. */
static const char *suffixes[MOST];
static const char *order = "ACGNT";

static size_t shared(const char *a, const char *b)
{
    size_t length = 0;
    while (a[length] != '\0' && a[length] == b[length])
        length++;
    return length;
}

/* Terminators come first, in the order of their strings. */
static int by_suffix(const void *left, const void *right)
{
    const char *const a = *(const char *const *)left;
    const char *const b = *(const char *const *)right;
    const size_t i = shared(a, b);
    if (a[i] == '\0' || b[i] == '\0')
        return a[i] != '\0' ? 1 : b[i] != '\0' ? -1 : a < b ? -1 : 1;
    return (int)(strchr(order, a[i]) - strchr(order, b[i]));
}

static void write_expected(size_t count)
{
    FILE *const file = fopen("expected", "w");
    require(file != NULL);
    for (size_t i = 0; i < count; i++)
        fprintf(file, "%zu\n", i == 0 ? 0 : shared(suffixes[i - 1], suffixes[i]));
    require(fclose(file) == 0);
}

static void expect_array(const char *input)
{
    for (size_t a = 0; algorithm_at(a) != NULL; a++)
        expect_status(0, "glcp lcp %s -a %s --verify | cmp - expected", input,
                      algorithm_at(a)->name);
    expect_status(0, "GLCP_WIDE=1 GLCP_SCALAR=1 glcp lcp %s | cmp - expected", input);
    expect_status(0, "glcp convert %s --to glcp | glcp lcp - | cmp - expected", input);
}

/* Reads of a short genome, so that many suffixes are equal; some are empty. */
static size_t make_collection(uint32_t seed, uint32_t records, const char *symbols, char *bwt)
{
    static char text[MOST];
    struct random random = random_seeded(seed);
    char genome[200];
    for (size_t i = 0; i < sizeof genome; i++)
        genome[i] = symbols[random_below(&random, (uint32_t)strlen(symbols))];
    FILE *const fasta = fopen("reads.fa", "w");
    require(fasta != NULL);
    size_t size = 0;
    for (uint32_t r = 0; r < records; r++) {
        const uint32_t length = records == 1 ? 150 : r % 7 == 3 ? 0 : random_below(&random, 100);
        memcpy(text + size, genome + 10 * (size_t)random_below(&random, 5), length);
        text[size + length] = '\0';
        fprintf(fasta, ">r%u\n%s\n", r, text + size);
        size += length + 1;
    }
    require(fclose(fasta) == 0);
    for (size_t i = 0; i < size; i++)
        suffixes[i] = text + i;
    qsort((void *)suffixes, size, sizeof *suffixes, by_suffix);
    for (size_t i = 0; i < size; i++)
        bwt[i] = (char)(suffixes[i] == text || suffixes[i][-1] == '\0' ? '$' : suffixes[i][-1]);
    write_expected(size);
    return size;
}

TEST(a_bwt_and_its_reads_give_the_classic_array)
{
    static const char *const alphabets[] = {"ACGT", "A", "ACGT", "ABCDEFGHIJKLMOPQRSUVW"};
    char bwt[MOST];
    for (uint32_t seed = 0; seed < COUNT_OF(alphabets); seed++) {
        order = alphabets[seed];
        write_bytes("g.bwt", bwt, make_collection(seed, seed == 2 ? 1 : 30, order, bwt));
        expect_array("g.bwt");
        expect_array("reads.fa --classic");
        expect_status(0, "glcp lcp reads.fa --classic --sorter refine | cmp - expected");
        expect_status(0, "glcp lcp g.bwt --format pairs | sort -n | cut -f 2 | cmp - expected");
        expect_status(0, "tr '$' '\\0' < g.bwt | gzip | glcp lcp - --from bwt | cmp - expected");
        expect_status(0, "{ tr '$' '#' < g.bwt; echo; } | glcp lcp - --from bwt | cmp - expected");
    }
}

TEST(n_sorts_where_the_order_says)
{
    char bwt[MOST];
    order = "ACGTN";
    write_bytes("no-extension", bwt, make_collection(1, 30, order, bwt));
    expect_array("no-extension --order ACGTN");
    assert_contains(expect_status(2, "glcp lcp no-extension --order ACGT").err, "lacks");
}

struct sbwt {
    uint64_t nodes, first_with[4], rows[4][MOST / 64];
};

/* The k-mers of a random string and its shorter prefixes, in colexicographic order. Of the nodes
 * that end in the same k - 1 symbols, the first has the edges. */
static struct sbwt make_sbwt(const char *letters)
{
    enum { LENGTH = 2000 };
    static char kmers[LENGTH][K + 1];
    struct random random = random_seeded(1);
    order = "ACGT";
    suffixes[0] = kmers[0];
    for (size_t i = 1; i < LENGTH; i++) {
        kmers[i][0] = letters[random_below(&random, (uint32_t)strlen(letters))];
        memcpy(kmers[i] + 1, kmers[i - 1], K - 1);
        suffixes[i] = kmers[i];
    }
    qsort((void *)suffixes, LENGTH, sizeof *suffixes, by_suffix);
    struct sbwt sbwt = {1, {1, 1, 1, 1}, {{0}}};
    for (size_t i = 1; i < LENGTH; i++)
        if (strcmp(suffixes[i], suffixes[sbwt.nodes - 1]) != 0)
            suffixes[sbwt.nodes++] = suffixes[i];
    for (size_t v = 1; v < sbwt.nodes; v++) {
        const size_t c = (size_t)(strchr(order, suffixes[v][0]) - order);
        size_t parent = 0;
        while (strncmp(suffixes[parent], suffixes[v] + 1, K - 1) != 0)
            parent++;
        set_bit(sbwt.rows[c], parent);
        for (size_t later = c + 1; later < 4; later++)
            sbwt.first_with[later]++;
    }
    write_expected(sbwt.nodes);
    return sbwt;
}

#define PUT(file, ...)                                                                             \
    fwrite((const uint64_t[]){__VA_ARGS__}, sizeof((const uint64_t[]){__VA_ARGS__}), 1, file)

static void put_string(FILE *file, const char *text)
{
    PUT(file, strlen(text));
    fputs(text, file);
}

static void write_sbwt(const struct sbwt *sbwt, const char *variant, const char *version,
                       uint64_t k)
{
    FILE *const file = fopen("index", "w");
    require(file != NULL);
    const uint64_t words = (sbwt->nodes + 63) / 64;
    const uint64_t *const first = sbwt->first_with;
    const bool is_rust = version[0] == 's';
    if (variant != NULL)
        put_string(file, variant);
    if (is_rust) {
        fprintf(file, "%c%s", (int)strlen(version), version);
        PUT(file, 4);
    } else {
        put_string(file, version);
    }
    for (size_t c = 0; c < 4; c++) {
        if (is_rust)
            PUT(file, (c < 3 ? first[c + 1] : sbwt->nodes) - first[c], sbwt->nodes, words);
        else
            PUT(file, sbwt->nodes);
        fwrite(sbwt->rows[c], 8, words, file);
        if (is_rust)
            PUT(file, 2, 7, 7, 0, 0);
    }
    if (is_rust)
        PUT(file, sbwt->nodes - K, k, 4, first[0], first[1], first[2], first[3], 0, 1, 0,
            sbwt->nodes);
    else
        PUT(file, 64, 7, 64, 7, 0, 0, 1, 1, 32, first[0], first[1], first[2], first[3], 16, 0, 0, 0,
            sbwt->nodes, sbwt->nodes - K, k);
    require(fclose(file) == 0);
}

static void write_ascii(const struct sbwt *sbwt)
{
    FILE *const file = fopen("index", "w");
    require(file != NULL);
    fprintf(file, "version: v0.1\nk: %d\nnumber_of_sets: %d\nnumber_of_kmers: %d\n", K,
            (int)sbwt->nodes, (int)sbwt->nodes - K);
    for (size_t v = 0; v < sbwt->nodes; v++) {
        uint32_t set = 0;
        for (uint32_t c = 0; c < 4; c++)
            set |= (uint32_t)bit_at(sbwt->rows[c], v) << c;
        for (uint32_t c = 0; c < 4; c++)
            if (set >> c & 1)
                fputc((set >> c == 1 ? "acgt" : "ACGT")[c], file);
        fputs(set == 0 ? "$" : "", file);
    }
    require(fputc('\n', file) != EOF && fclose(file) == 0);
}

TEST(each_kind_of_sbwt_gives_the_lcs_array)
{
    for (size_t i = 0; i < 2; i++) {
        const struct sbwt sbwt = make_sbwt(i == 0 ? "ACGT" : "CT");
        write_sbwt(&sbwt, i == 0 ? "plain-matrix" : NULL, "v0.1", K);
        expect_array("index");
        write_sbwt(&sbwt, i == 0 ? "SubsetMatrix" : NULL, "sbwtfile-v0.3.0", K);
        expect_array("index");
        expect_status(0, "gzip < index | glcp lcp - | cmp - expected");
        write_ascii(&sbwt);
        expect_array("index");
        expect_status(0, "iconv -t UTF-16 index | glcp lcp - | cmp - expected");
    }
}

static void expect_refused(const char *part)
{
    expect_file_refused("index", (struct read_options){.from = "sbwt"}, GLCP_ERROR_INPUT, part);
}

TEST(a_broken_sbwt_is_refused_by_name)
{
    struct sbwt sbwt = make_sbwt("CT");
    for (size_t kind = 0; kind < 3; kind++) {
        if (kind == 2)
            write_ascii(&sbwt);
        else
            write_sbwt(&sbwt, NULL, kind == 0 ? "v0.1" : "sbwtfile-v0.3.0", K);
        size_t size = 0;
        char *const bytes = read_file("index", &size);
        for (size_t cut = 0; cut + 1 < size; cut++) {
            write_bytes("index", bytes, cut);
            expect_refused("SBWT");
        }
        free(bytes);
    }
    write_sbwt(&sbwt, "rrr-matrix", "v0.1", K);
    expect_refused(
        "variant rrr-matrix, and glcp reads plain matrices; convert it with `sbwt ascii-export");
    write_sbwt(&sbwt, "SubsetMatrix", "sbwtfile-v0.2.0", K);
    expect_refused("version sbwtfile-v0.2.0");
    write_sbwt(&sbwt, NULL, "v0.1", K - 1);
    assert_contains(expect_status(2, "glcp lcp index").err, "share all k symbols");
    sbwt.first_with[2]++;
    write_sbwt(&sbwt, NULL, "v0.1", K);
    expect_refused("its array C");
    sbwt.rows[0][0] ^= 1;
    write_sbwt(&sbwt, NULL, "v0.1", K);
    expect_refused("edges in place of one fewer");
    /* Loops of A all spell one string for ever, and no finite value reaches k. */
    write_sbwt(&(struct sbwt){32, {1, 32, 32, 32}, {{0xfffffffe}}}, NULL, "v0.1", K);
    assert_contains(expect_status(2, "glcp lcp index").err, "share all k symbols");
    assert_contains(expect_status(2, "glcp lcp index --format pairs").err, "share all k symbols");
    /* A header that claims 2^39 nodes, where the size of the file is not known. */
    assert_contains(
        expect_status(2, "{ head -c 12 index; printf '\\0\\0\\0\\0\\200\\0\\0\\0'; } | glcp lcp -")
            .err,
        "truncated");
}

static void expect_bytes(const char *command, const char *hexadecimal)
{
    assert_string_equal(expect_status(0, "%s | od -An -v -tx1 | tr -d ' \\n'", command).out,
                        hexadecimal);
}

TEST(text_under_the_name_of_another_format_gets_a_warning)
{
    write_file("g.bwt", "annb$aa");
    assert_contains(expect_status(0, "glcp lcp g.bwt -o a.npy").err, "give --format npy");
    assert_string_equal(expect_status(0, "xargs < a.npy").out, "0 0 1 3 0 0 2\n");
    assert_string_equal(expect_status(0, "glcp lcp g.bwt -o a.npy --format text").err, "");
    assert_string_equal(expect_status(0, "glcp lcp g.bwt -o a.text").err, "");
}

TEST(narrow_and_packed_formats_have_their_layouts)
{
    write_file("g.bwt", "annb$aa");
    expect_bytes("glcp lcp g.bwt --format u8", "00000103000002");
    expect_bytes("glcp lcp g.bwt --format u16", "0000000001000300000000000200");
    expect_bytes("glcp lcp g.bwt --format sdsl", "0e00000000000000"
                                                 "02"
                                                 "d020000000000000");
    expect_bytes("glcp lcp g.bwt --format lcs", "0700000000000000"
                                                "0200000000000000"
                                                "0e00000000000000"
                                                "0100000000000000"
                                                "d020000000000000");
    expect_bytes("glcp lcp g.bwt --format npy | head -c 10", "934e554d505901007600");
    expect_status(0, "glcp lcp g.bwt --format npy | grep -aF \"{'descr': '<u4', 'fortran_order': "
                     "False, 'shape': (7,), }  \"");
    expect_status(
        0, "glcp lcp g.bwt --format npy | tail -c +129 | cmp - <(glcp lcp g.bwt --format u32)");
    /* Node 0 and its child A, with k = 32 and then 33. */
    for (uint32_t k = 32; k <= 33; k++) {
        expect_status(0,
                      "printf 'version: v0.1\\nk: %u\\nnumber_of_sets: 2\\nnumber_of_kmers: "
                      "0\\na$\\n' | glcp convert - -o k.glcp",
                      k);
        expect_bytes("glcp lcp k.glcp --format sdsl | head -c 9",
                     k == 32 ? "0a0000000000000005" : "0c0000000000000006");
    }
}

/* The runner reads each format back and compares it with the reference. */
TEST(every_width_reads_back_in_an_experiment)
{
    write_file("g.bwt", "annb$aa");
    write_file("g.fa", ">a\nACA\n>b\nCA\n");
    write_file("c.yaml", "inputs: [{file: g.bwt}, {file: g.fa, classic: true}, {name: a, "
                         "generator: text, params: {n: 9000, sigma: [2, 200]}},\n"
                         "  {generator: unary, params: {n: [100, 5000]}}]\n"
                         "scope: pipeline\nalgorithms: [stab-packed]\nruns: 1\nwarmup: 0\nplots: "
                         "[]\noutput: sdsl\ncommands:\n"
                         "- {name: a, run: ['{glcp}', lcp, '{input}', --format, lcs], input: glcp, "
                         "result: {format: lcs}}\n"
                         "- {name: b, run: ['{glcp}', lcp, '{input}', --format, u16], input: glcp, "
                         "result: {format: u16}}\n");
    assert_contains(expect_status(0, "glcp run c.yaml -o c").err, "18 cases: 18 ok");
    write_file("d.yaml", "inputs: {file: g.bwt}\nalgorithms: naive\nruns: 0\nplots: []\n");
    assert_contains(expect_status(0, "glcp run d.yaml -o d").err, "`scope: pipeline` does");
}

TEST(a_value_that_does_not_fit_leaves_the_old_file)
{
    write_file("old", "old");
    expect_status(
        0,
        "glcp gen unary n=255 | glcp lcp - --reduced --format u8 | od -An -v -tu1 | grep -w 253");
    assert_contains(expect_status(2, "glcp gen unary n=300 | glcp lcp - --format u8 -o old").err,
                    "does not fit u8, where all ones are infinity; it needs --format u16");
    assert_contains(
        expect_status(2, "glcp gen unary n=70000 | glcp lcp - --reduced --format u16 -o old").err,
        "needs --format u32");
    assert_contains(expect_status(2, "echo 0 0 a | glcp lcp - --format lcs -o old").err,
                    "infinite");
    expect_bytes("echo 0 0 a | glcp lcp - --format u8", "00ff");
    assert_string_equal(expect_status(0, "cat old").out, "old");
}

TEST(opens_version_2_of_its_own_files)
{
    const char *const lcp = "glcp lcp \"$GLCP_SOURCE\"/tests/formats/samples";
    assert_string_equal(expect_status(0, "%s/bwt-v2.glcp", lcp).out, "0\n0\n0\n1\n1\n0\n2\n");
    assert_string_equal(expect_status(0, "%s/records-v2.glcp", lcp).out, "0\n0\n0\n1\n1\n0\n2\n");
}

TEST(what_cannot_fit_is_refused_before_it_is_read)
{
    expect_status(0, "truncate -s 1T huge.bwt");
    assert_contains(expect_status(3, "glcp lcp huge.bwt").err, "1099511627776 nodes need");
    assert_contains(expect_status(3, "glcp lcp huge.bwt --from text").err, " GiB at least");
}

TEST(the_sampling_script_checks_a_generated_forest)
{
    const char *const check = "python3 \"$GLCP_SOURCE\"/scripts/check-sample.py f.glcp f.lcs 100";
    expect_status(0,
                  "glcp gen dna-forest n=1e5 seed=2 -o f.glcp && GLCP_WIDE=1 glcp lcp f.glcp "
                  "--format lcs -o f.lcs && %s",
                  check);
    assert_contains(expect_status(1, "glcp gen dna-forest n=1e5 seed=3 -o f.glcp && %s", check).out,
                    "but its strings share");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_bwt_and_its_reads_give_the_classic_array),
        cmocka_unit_test(n_sorts_where_the_order_says),
        cmocka_unit_test(each_kind_of_sbwt_gives_the_lcs_array),
        cmocka_unit_test(a_broken_sbwt_is_refused_by_name),
        cmocka_unit_test(text_under_the_name_of_another_format_gets_a_warning),
        cmocka_unit_test(narrow_and_packed_formats_have_their_layouts),
        cmocka_unit_test(every_width_reads_back_in_an_experiment),
        cmocka_unit_test(a_value_that_does_not_fit_leaves_the_old_file),
        cmocka_unit_test(opens_version_2_of_its_own_files),
        cmocka_unit_test(what_cannot_fit_is_refused_before_it_is_read),
        cmocka_unit_test(the_sampling_script_checks_a_generated_forest),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
