/* The input layer, and the telling of formats. */
#include "cases.h"

#include "base/text_file.h"
#include "base/text_reader.h"

#include <zlib.h>

static const struct read_options plain = {0};

static void expect_text(const char *path, const char *expected)
{
    struct context ctx = context_default();
    char *text = NULL;
    size_t size = 0;
    assert_ok(&ctx, read_text_file(&ctx, path, 1 << 20, &text, &size));
    assert_string_equal(text, expected);
    assert_int_equal(size, strlen(expected));
    release(&ctx, text);
    assert_int_equal(ctx.live_bytes, 0);
}

TEST(gives_clean_text)
{
    write_file("t", BYTE_ORDER_MARK "a\r\nb\rc\r\r\n\nd");
    expect_text("t", "a\nb\nc\n\n\nd\n");
    write_bytes("t", "\xfe\xff\xd8\x3d\xde\x00\0\r\0\n", 10);
    expect_text("t", "\xf0\x9f\x98\x80\n");
    write_file("t", "");
    expect_text("t", "");

    struct context ctx = context_default();
    char *text = NULL;
    size_t size = 0;
    write_file("t", "four\n");
    assert_false(read_text_file(&ctx, "t", 4, &text, &size));
    assert_int_equal(ctx.status, GLCP_ERROR_LIMIT);
    assert_int_equal(ctx.live_bytes, 0);
}

TEST(decodes_across_chunks)
{
    for (size_t shift = 0; shift < 8; shift++) {
        write_repeated("clean", &"........"[shift], "\xf0\x9f\x98\x80x\n", 30000, "");
        char *const clean = read_file("clean", NULL);
        expect_status(0,
                      "sed 's/$/\\r/' clean > dos && iconv -f UTF-8 -t UTF-16 dos | gzip > wide");
        expect_text("dos", clean);
        expect_text("wide", clean);
        free(clean);
    }
}

TEST(refuses_what_is_not_text)
{
    write_bytes("g.edges", "1 2 a\n2 3\0b\n", 12);
    expect_file_refused("g.edges", plain, GLCP_ERROR_INPUT, "g.edges:2: a NUL byte");
    write_bytes("g.edges", "\xff\xfe\n\0\x00\xd8x\0", 8);
    expect_file_refused("g.edges", plain, GLCP_ERROR_INPUT,
                        "g.edges:2: the text is not valid UTF-16");
    write_bytes("g.edges", "\xff\xfex\0y", 5);
    expect_file_refused("g.edges", plain, GLCP_ERROR_INPUT, "cut short");
    write_file("g.csv", "PK\x03\x04");
    expect_file_refused("g.csv", plain, GLCP_ERROR_INPUT, "spreadsheet");
    write_file("g.gfa.zst", "\x28\xb5\x2f\xfd");
    expect_file_refused("g.gfa.zst", plain, GLCP_ERROR_INPUT, "zstdcat");
    expect_file_refused("missing.dot", plain, GLCP_ERROR_FILE, "missing.dot: cannot open");
    expect_file_refused(".", plain, GLCP_ERROR_FILE, "directory");
}

TEST(tells_utf8)
{
    static const char *const good[] = {"", "aé€\xf0\x9f\x98\x80", "\xf4\x8f\xbf\xbf"};
    static const char *const bad[] = {"\xe9",         "\xe9t\xe9",        "\x80", "\xc0\xaf",
                                      "\xed\xa0\x80", "\xf4\x90\x80\x80", "\xff"};
    for (size_t i = 0; i < COUNT_OF(good); i++)
        assert_true(is_utf8(span_of(good[i])));
    for (size_t i = 0; i < COUNT_OF(bad); i++)
        assert_false(is_utf8(span_of(bad[i])));
}

/* A gzip member with the extra field by which bgzip marks its blocks. */
static void append_block(const char *path, const char *text)
{
    uint8_t packed[256];
    uint8_t extra[] = {'B', 'C', 2, 0, 0, 0};
    gz_header header = {.extra = extra, .extra_len = sizeof extra};
    z_stream stream = {.next_in = (uint8_t *)text,
                       .avail_in = (unsigned)strlen(text),
                       .next_out = packed,
                       .avail_out = sizeof packed};
    require(deflateInit2(&stream, 6, Z_DEFLATED, 31, 8, Z_DEFAULT_STRATEGY) == Z_OK);
    require(deflateSetHeader(&stream, &header) == Z_OK);
    require(deflate(&stream, Z_FINISH) == Z_STREAM_END && deflateEnd(&stream) == Z_OK);
    FILE *const file = fopen(path, "ab");
    require(file != NULL && fwrite(packed, stream.total_out, 1, file) == 1 && fclose(file) == 0);
}

TEST(unpacks_every_member)
{
    expect_status(0, "(printf '1 2 a\\n2' | gzip; gzip </dev/null; printf ' 3 b' | gzip) > g.gz");
    expect_file("g.gz", plain, "1>2:a 2>3:b");
    expect_status(0, "head -c 100 /dev/zero >> g.gz");
    expect_file("g.gz", plain, "1>2:a 2>3:b");
    expect_status(0, "echo 3 4 c >> g.gz");
    expect_file_refused("g.gz", plain, GLCP_ERROR_INPUT, "other bytes follow");

    append_block("g.bgz", "1 2 a\n");
    append_block("g.bgz", "2 3 b\n");
    expect_file_refused("g.bgz", plain, GLCP_ERROR_INPUT, "ends a bgzip file is missing");
    append_block("g.bgz", "");
    expect_file("g.bgz", plain, "1>2:a 2>3:b");
}

TEST(notices_any_cut_or_damage_in_gzip)
{
    write_repeated("g.edges", "", "1 2 a\n", 30000, "");
    expect_status(0, "gzip -nf g.edges");
    size_t size = 0;
    char *const packed = read_file("g.edges.gz", &size);
    for (size_t kept = 2; kept < size; kept += kept + 20 < size ? 13 : 1) {
        write_bytes("g.edges.gz", packed, kept);
        expect_file_refused("g.edges.gz", plain, GLCP_ERROR_INPUT, "gzip data is truncated");
    }
    packed[size - 6] ^= 1;
    write_bytes("g.edges.gz", packed, size);
    expect_file_refused("g.edges.gz", plain, GLCP_ERROR_INPUT, "gzip data is damaged");
    free(packed);
}

TEST(reads_standard_input)
{
    write_file("piped", "digraph { a -> b [label=x] }");
    require(freopen("piped", "r", stdin) != NULL);
    struct context ctx = context_default();
    struct dataset dataset = read_sound(&ctx, "-", plain);
    assert_int_equal(dataset.graph.edges, 1);
    dataset_free(&ctx, &dataset);
    expect_file_refused("-", (struct read_options){.from = "triple"}, GLCP_ERROR_ARGUMENT, "piped");
}

TEST(weighs_content_against_extension)
{
    static const struct reading_case dot[] = {{"digraph\n{ a }", "a", {0}}};
    static const struct reading_case edges[] = {{"3 1 0 1\n1 2 2\n", "1>2:2 3>1:0", {0}}};
    static const struct reading_case inter[] = {{"3 1 0 0\n1 a 2\n", "0 1>2:a", {.from = "inter"}}};
    EXPECT_GRAPHS("g.csv", dot);
    EXPECT_GRAPHS("g.out", dot);
    EXPECT_GRAPHS("g.Edges.GZ", edges);
    EXPECT_GRAPHS("g.edges", inter);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(gives_clean_text),
        cmocka_unit_test(decodes_across_chunks),
        cmocka_unit_test(refuses_what_is_not_text),
        cmocka_unit_test(tells_utf8),
        cmocka_unit_test(unpacks_every_member),
        cmocka_unit_test(notices_any_cut_or_damage_in_gzip),
        cmocka_unit_test(reads_standard_input),
        cmocka_unit_test(weighs_content_against_extension),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
