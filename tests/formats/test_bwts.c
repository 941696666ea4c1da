/* What passes for a BWT. The BWTs are made by sorting suffixes, and judged by a walk from each row.
 */
#include "cases.h"

#include "base/random.h"
#include "formats/indexes/bwt_check.h"

enum { MOST = 150000 };

#define BANANA "0\n0\n1\n3\n0\n0\n2\n"
#define NO_BWT "some rows never lead to a terminator"

static char text[MOST];
static _Alignas(CACHE_LINE) uint8_t bwt[MOST + CACHE_LINE];
static uint8_t rank_of[256];

static void set_order(const char *order)
{
    memset(rank_of, 0, sizeof rank_of);
    for (uint8_t i = 0; order[i] != '\0'; i++)
        rank_of[(uint8_t)order[i]] = i + 1;
}

static size_t shared(const char *a, const char *b)
{
    size_t length = 0;
    while (a[length] != '$' && a[length] == b[length])
        length++;
    return length;
}

static int by_suffix(const void *left, const void *right)
{
    const char *const a = *(const char *const *)left;
    const char *const b = *(const char *const *)right;
    const size_t i = shared(a, b);
    return a[i] != b[i] ? rank_of[(uint8_t)a[i]] - rank_of[(uint8_t)b[i]] : (a > b) - (a < b);
}

/* Random strings of this length with their terminators, as `bwt`, g.bwt and the array `expected`.
 */
static void make_bwt(uint32_t seed, size_t size, size_t length, const char *drawn,
                     const char *order)
{
    static const char *suffixes[MOST];
    struct random random = random_seeded(seed);
    for (size_t i = 0; i < size; i++) {
        const char symbol = drawn[random_below(&random, (uint32_t)strlen(drawn))];
        text[i] = (char)(i % (length + 1) == length || i + 1 == size ? '$' : symbol);
        suffixes[i] = text + i;
    }
    set_order(order);
    qsort((void *)suffixes, size, sizeof *suffixes, by_suffix);
    FILE *const file = fopen("expected", "w");
    require(file != NULL);
    for (size_t i = 0; i < size; i++) {
        bwt[i] = (uint8_t)(suffixes[i] == text ? '$' : suffixes[i][-1]);
        fprintf(file, "%zu\n", i == 0 ? 0 : shared(suffixes[i - 1], suffixes[i]));
    }
    require(fclose(file) == 0);
    write_bytes("g.bwt", bwt, size);
}

/* The definition: the strings, read back from their ends, use up all rows. */
static bool is_bwt(size_t size, const char *order)
{
    static uint32_t step[MOST];
    uint32_t strings = 0;
    for (size_t row = 0; row < size; row++)
        strings += bwt[row] == '$';
    uint32_t next = strings;
    for (const char *symbol = order; *symbol != '\0'; symbol++)
        for (size_t row = 0; row < size; row++)
            if (bwt[row] == (uint8_t)*symbol)
                step[row] = next++;
    size_t used = strings;
    for (uint32_t start = 0; start < strings; start++)
        for (uint32_t row = start; bwt[row] != '$'; row = step[row])
            used++;
    return used == size;
}

/* With each kind of kernel, and with one thread and three. */
static bool expect_verdict(size_t size, const char *order)
{
    const bool wanted = is_bwt(size, order);
    for (uint32_t way = 0; way < 3; way++) {
        struct context ctx = context_default();
        ctx.vector = ctx.vector && way != 1;
        ctx.threads = way == 2 ? 3 : 1;
        ctx.threads_from = 0;
        struct bwt_choices choices = {{{'$', order}}, 1};
        assert_ok(&ctx, check_bwt_rows(&ctx, bwt, size, &choices));
        assert_int_equal(choices.count, wanted);
        assert_int_equal(ctx.live_bytes, 0);
    }
    return wanted;
}

#define FEW_N "ACGTACGTACGTACGTACGTACGTACGTACGTN"
#define PROTEIN "ACDEFGHIKLMNPQRSTVWY"

TEST(the_check_agrees_with_the_definition)
{
    static const char *const alphabets[][2] = {
        {"ACGT", "ACGT"}, {FEW_N, "ACGTN"}, {"AC", "AC"}, {PROTEIN, PROTEIN}};
    static const size_t sizes[] = {2, 63, 64, 65, 1021, 1022, 5000, 65536, MOST};
    static const size_t lengths[] = {3, 40, MOST};
    size_t verdicts[2] = {0};
    uint32_t seed = 0;
    for (size_t a = 0; a < COUNT_OF(alphabets); a++) {
        for (size_t i = 0; i < COUNT_OF(sizes) * COUNT_OF(lengths); i++) {
            const size_t size = sizes[i / COUNT_OF(lengths)];
            const char *const order = alphabets[a][1];
            make_bwt(++seed, size, lengths[i % COUNT_OF(lengths)], alphabets[a][0], order);
            assert_true(expect_verdict(size, order));
            struct random random = random_seeded(seed);
            for (size_t swaps = 0; swaps < 3; swaps++) {
                uint8_t *const pair = bwt + random_below(&random, (uint32_t)size - 1);
                const uint8_t first = pair[0];
                pair[0] = pair[1];
                pair[1] = first;
                verdicts[expect_verdict(size, order)]++;
            }
            verdicts[expect_verdict(size - size / 3, order)]++;
        }
    }
    assert_true(verdicts[0] > 50 && verdicts[1] > 50);
}

/* An A after the terminator steps to its own row, and row 1021 is a sample. */
TEST(one_stray_row_is_noticed_with_a_sample_or_without)
{
    for (size_t size = 1020; size < 1025; size++) {
        memset(bwt, 'A', size);
        bwt[size - 1] = '$';
        assert_true(expect_verdict(size, "A"));
        bwt[size - 1] = 'A';
        bwt[size - 2] = '$';
        assert_false(expect_verdict(size, "A"));
    }
}

static void expect_array(const char *command)
{
    assert_string_equal(expect_status(0, "%s | cmp - expected", command).err, "");
}

TEST(the_check_settles_where_n_sorts)
{
    static const char *const orders[] = {"ACGTN", "ACGNT"};
    size_t doubtful = 0;
    for (uint32_t seed = 0; seed < 60; seed++) {
        const char *const other = orders[1 - seed % 2];
        make_bwt(seed, 3000, seed % 3 == 0 ? MOST : 12, FEW_N, orders[seed % 2]);
        if (is_bwt(3000, other)) {
            doubtful++;
            assert_contains(expect_status(2, "glcp lcp g.bwt").err,
                            "whether N sorts before T or after it; give --order ACGTN");
            continue;
        }
        expect_array("glcp lcp g.bwt");
        assert_contains(expect_status(2, "glcp lcp g.bwt --order %s", other).err,
                        "another --order");
    }
    assert_true(doubtful > 0 && doubtful < 20);
    make_bwt(1, 3000, MOST, FEW_N, "ACGTN");
    assert_contains(expect_status(0, "glcp info g.bwt").out, "terminator: $, before ACGTN\n");
    assert_contains(expect_status(2, "glcp lcp g.bwt --no-check").err, "give --order ACGTN");
    expect_array("glcp lcp g.bwt --no-check --order ACGTN");
}

/* So many rows depend on the order that one walk is enough, once it has passed. */
TEST(a_long_string_with_n_gets_its_own_order)
{
    static const char *const orders[] = {"ACGTN", "ACGNT"};
    for (uint32_t seed = 0; seed < 8; seed++) {
        make_bwt(seed, MOST, MOST, "TTTTTTTTTTTTTTTTTTTTTTTTACGACGN", orders[seed % 2]);
        require(!is_bwt(MOST, orders[1 - seed % 2]));
        expect_array("glcp lcp g.bwt");
    }
}

TEST(the_check_settles_the_terminator)
{
    make_bwt(1, 3000, MOST, "the quick brown fox jumps over the lazy dog #",
             " #abcdefghijklmnopqrstuvwxyz");
    expect_array("glcp lcp g.bwt");
    expect_array("tr '$#' '#$' < g.bwt | glcp lcp - --from bwt");
    expect_array("tr '$' '\\1' < g.bwt | glcp lcp - --from bwt");
    expect_array("tr '$#' '\\0$' < g.bwt | glcp lcp - --from bwt");
    assert_contains(expect_status(2, "glcp lcp g.bwt --no-check").err, "--terminator '$'");
    /* The BWT of '$$A' with the terminator #, and of 'A' and '#' with $. */
    write_file("g.bwt", "A#$$");
    assert_contains(expect_status(2, "glcp lcp g.bwt").err, "more than one choice of terminator");
    /* gsufsort's text is banana, 1 and 0. */
    write_bytes("g.bwt", "\1annb\0aa", 8);
    assert_string_equal(expect_status(0, "glcp lcp g.bwt").out, "0\n" BANANA);
    assert_string_equal(expect_status(0, "glcp lcp g.bwt --terminator 0x01").out, "0\n" BANANA);
}

TEST(a_named_terminator_may_be_any_byte)
{
    /* Its last row is a terminator's. */
    for (uint32_t seed = 0; seed == 0 || bwt[199] != '$'; seed++)
        make_bwt(seed, 200, 9, "ACGT", "ACGT");
    for (unsigned byte = 0; byte < 256; byte++) {
        if (byte != 0 && strchr("ACGT", (int)byte) != NULL)
            continue;
        uint8_t bytes[200];
        for (size_t i = 0; i < sizeof bytes; i++)
            bytes[i] = bwt[i] == '$' ? (uint8_t)byte : bwt[i];
        write_bytes("g.bwt", bytes, sizeof bytes);
        assert_string_equal(
            expect_status(0, "glcp lcp g.bwt --terminator 0x%02x | cmp - expected", byte).err, "");
    }
    expect_array("{ cat g.bwt; echo; } | tr '\\377' ' ' | glcp lcp - --from bwt --terminator ' '");
}

TEST(a_file_without_a_terminator_says_so)
{
    write_file("g.bwt", "annb!aa");
    assert_contains(expect_status(2, "glcp lcp g.bwt").err, "has no terminator");
    assert_contains(expect_status(2, "glcp lcp g.bwt --no-check").err, "--terminator");
    assert_contains(expect_status(2, "glcp lcp g.bwt --terminator '$'").err, "no terminator '$'");
    assert_string_equal(expect_status(0, "glcp lcp g.bwt --terminator '!'").out, BANANA);
}

TEST(line_breaks_are_symbols_only_in_text)
{
    /* The text is an a and a line break. */
    write_bytes("g.bwt", "\na\0", 3);
    assert_string_equal(expect_status(0, "glcp lcp g.bwt").out, "0\n0\n0\n");
    /* Banana in other bytes. */
    write_bytes("g.bwt", "\t\v\v\n\0\t\t", 7);
    assert_string_equal(expect_status(0, "glcp lcp g.bwt").out, BANANA);
    write_file("g.bwt", "ATTG$AA \r\n\n");
    assert_string_equal(expect_status(0, "glcp lcp g.bwt").out, BANANA);
    write_file("g.bwt", "ATTG\1AA \n");
    assert_string_equal(expect_status(0, "glcp lcp g.bwt").out, BANANA);
    write_file("g.bwt", "\xef\xbb\xbfT$");
    assert_contains(expect_status(2, "glcp lcp g.bwt").err, "byte-order mark");
    write_file("g.bwt", "AC\nG$\n");
    assert_contains(expect_status(2, "glcp lcp g.bwt").err, "line breaks");
}

TEST(a_cut_is_refused_by_every_command_unless_unchecked)
{
    make_bwt(1, 3000, 100, "ACGT", "ACGT");
    require(!is_bwt(2000, "ACGT"));
    write_bytes("g.bwt", bwt, 2000);
    write_file("q.fa", ">q\nACGT\n");
    static const char *const commands[] = {"lcp g.bwt", "info g.bwt", "convert g.bwt -o g.glcp",
                                           "index g.bwt -o g.glcpx", "match g.bwt q.fa"};
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        assert_contains(expect_status(2, "glcp %s", commands[i]).err, NO_BWT ": it may be cut");
        expect_status(0, "glcp %s --no-check", commands[i]);
    }
    expect_file_refused("g.bwt", (struct read_options){0}, GLCP_ERROR_INPUT, NO_BWT);
    assert_contains(expect_status(2, "glcp lcp g.bwt --no-check --verify").err,
                    "never reaches a terminator");
    write_file("c.yaml", "inputs: {file: g.bwt, no_check: true}\nscope: pipeline\nverify: false\n"
                         "format: original\nalgorithms: stab-packed\nruns: 0\nplots: []\n");
    assert_contains(expect_status(0, "glcp run c.yaml -o c").err, "1 ok");
}

static bool stop_at_check(void *user, const char *phase, uint64_t done, uint64_t total)
{
    (void)done;
    (void)total;
    bool *const has_begun = user;
    const bool goes_on = !*has_begun;
    *has_begun |= phase != NULL && strcmp(phase, "check") == 0;
    return goes_on;
}

TEST(a_cancelled_check_blames_no_file)
{
    make_bwt(1, 3000, 100, "ACGT", "ACGT");
    bool has_begun = false;
    struct context ctx = context_default();
    ctx.progress = stop_at_check;
    ctx.progress_user = &has_begun;
    struct dataset dataset;
    assert_false(read_dataset(&ctx, "g.bwt", &(struct read_options){0}, &dataset));
    assert_int_equal(ctx.status, GLCP_CANCELLED);
    assert_int_equal(ctx.live_bytes, 0);
}

TEST(a_text_that_ends_in_a_terminator_is_noticed)
{
    write_file("g.txt", "ACGTACGA$\n");
    assert_contains(expect_status(2, "glcp lcp g.txt").err, "a plain text, which --from text");
    /* This one is the BWT of TGCA too. */
    write_file("g.txt", "ACGT$\n");
    assert_contains(expect_status(0, "glcp lcp g.txt").err, "give --from text or --from bwt");
    assert_string_equal(expect_status(0, "glcp lcp g.txt --from bwt").err, "");
    assert_string_equal(expect_status(0, "cp g.txt g.bwt; glcp lcp g.bwt").err, "");
}

#define BYTES(literal) literal, sizeof(literal) - 1
#define U32(byte) byte "\0\0\0"
#define U64(byte) byte "\0\0\0\0\0\0\0"

TEST(other_tools_files_are_refused_by_name)
{
    static const struct {
        const char *bytes;
        size_t size;
        const char *name;
    } files[] = {
        {BYTES("RLD\3\3"), "FMD; `ropebwt3 build -i FILE`"},
        {BYTES("RB\2\3"), "FMR"},
        {BYTES("BRE\1\1"), "BRE"},
        {BYTES("RLD\2\3"), "fermi"},
        {BYTES("RLE\6\x09"), "first ropebwt"},
        {BYTES("BWT\r\n\x1a\3\0A:\1\0"), "BEETL's run-length BWT; convert each part with `beetl-"},
        {BYTES("\x93NUMPY\1\0v\0{'descr': '|u1', 'fortran_order': False, }\n\1\0"), "msbwt"},
        {BYTES("\xca\xca" U64("\2") U64("\x12") U64("\x09") U32("\0") "\x84"), "`sga bwt2fa"},
        {BYTES(U32("\1") U32("\x10") U32("\6") U32("\1") U32("\5") U32("\x0a")), "Bowtie's"},
        {BYTES(U32("\1") U64("\x10") U32("\7") U32("\1") U32("\5") U32("\x0a")), "Bowtie's"},
        {BYTES(U32("\1") U32("\x10") U32("\6") U32("\2") U32("\4") U32("\x0a")), "Bowtie 2"},
        {BYTES(U32("\1") U64("\x10") U32("\7") U32("\2") U32("\4") U32("\x0a")), "Bowtie 2"},
        {BYTES(U32("\1") "\0\1\2\2" U32("\x10") U32("\x11") U32("\x11") U32("\6") U32("\2")
                   U32("\4") U32("\x0a")),
         "HISAT2"},
        {BYTES(U64("\2") U64("\1") U64("\2") U64("\3") U64("\4") U64("\x1b")), "BWA's"},
        {BYTES(U64("\5") U64("\0") U64("\1") U64("\2") U64("\3") U64("\4")), "BWA-MEM2"},
        {BYTES(U64("\x38") "annb\0aa\0"), "sdsl"},
        {BYTES(U64("\1") U64("\1") "A\2\n\1"), "`grl2plain"},
    };
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        write_bytes("index", files[i].bytes, files[i].size);
        assert_contains(expect_status(2, "glcp lcp index").err, files[i].name);
        assert_contains(expect_status(2, "glcp lcp index --from bwt --no-check").err,
                        files[i].name);
    }
}

/* Runs as msbwt and BEETL pack them, a BWT in wider units, and one with a hole of zeros. */
TEST(a_binary_file_never_passes_in_silence)
{
    enum { SIZE = 300 };
    size_t passed = 0;
    for (uint32_t seed = 0; seed < 120; seed++) {
        make_bwt(seed, SIZE, 9, "ACGT", "ACGT");
        uint8_t bytes[2 * SIZE] = {0};
        size_t size = 0;
        for (size_t row = 0, run = 1; seed % 4 < 2 && row < SIZE; row += run) {
            for (run = 1; run < 15 && row + run < SIZE && bwt[row + run] == bwt[row];)
                run++;
            bytes[size++] = (uint8_t)(run << (3 + seed % 4) | rank_of[bwt[row]]);
        }
        for (size_t row = 0; seed % 4 == 2 && row < SIZE; row++, size += 2)
            bytes[size] = bwt[row];
        for (; seed % 4 == 3 && size < SIZE; size++)
            bytes[size] = size < SIZE - 70 ? bwt[size] : 0;
        write_bytes("g.bwt", bytes, size);
        const struct outcome outcome = shell("glcp lcp g.bwt");
        assert_contains(outcome.err, "another tool's binary index");
        passed += outcome.status == 0;
    }
    assert_true(passed > 5);
    write_bytes("g.bwt", "\2\4\4\3\0\2\2", 7);
    assert_contains(expect_status(0, "glcp lcp g.bwt").err, "give --terminator 0x00");
    const struct outcome settled = expect_status(0, "glcp lcp g.bwt --terminator 0x00");
    assert_string_equal(settled.out, BANANA);
    assert_string_equal(settled.err, "");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_check_agrees_with_the_definition),
        cmocka_unit_test(one_stray_row_is_noticed_with_a_sample_or_without),
        cmocka_unit_test(the_check_settles_where_n_sorts),
        cmocka_unit_test(a_long_string_with_n_gets_its_own_order),
        cmocka_unit_test(the_check_settles_the_terminator),
        cmocka_unit_test(a_named_terminator_may_be_any_byte),
        cmocka_unit_test(a_file_without_a_terminator_says_so),
        cmocka_unit_test(line_breaks_are_symbols_only_in_text),
        cmocka_unit_test(a_cut_is_refused_by_every_command_unless_unchecked),
        cmocka_unit_test(a_cancelled_check_blames_no_file),
        cmocka_unit_test(a_text_that_ends_in_a_terminator_is_noticed),
        cmocka_unit_test(other_tools_files_are_refused_by_name),
        cmocka_unit_test(a_binary_file_never_passes_in_silence),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
