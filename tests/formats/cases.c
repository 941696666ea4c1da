#include "cases.h"

#include <iconv.h>
#include <zlib.h>

struct dataset read_sound(struct context *ctx, const char *path, struct read_options options)
{
    struct dataset dataset;
    options.keep_names = true;
    assert_ok(ctx, read_dataset(ctx, path, &options, &dataset));
    if (dataset_fault(&dataset) != NULL)
        fail_test("%s is unsound in %s", path, dataset_fault(&dataset));
    return dataset;
}

static void fail_each_allocation(const char *path, struct read_options options, uint64_t count)
{
    options.keep_names = true;
    for (uint64_t failing = 1; failing <= count; failing++) {
        struct context ctx = context_default();
        ctx.failing_allocation = failing;
        struct dataset dataset;
        require(!read_dataset(&ctx, path, &options, &dataset));
        if (ctx.status != GLCP_ERROR_MEMORY || ctx.live_bytes != 0)
            fail_test("allocation %d: %d bytes left: %s", (int)failing, (int)ctx.live_bytes,
                      ctx.message);
    }
}

static void keep_warning(void *user, const char *text)
{
    char *const kept = user;
    snprintf(kept + strlen(kept), MESSAGE_SIZE, "%s\n", text);
}

/* `warning` is a part of what must be said, or NULL for silence. */
static uint64_t check_file(const char *path, struct read_options options, const char *expected,
                           const char *warning)
{
    char warnings[16 * MESSAGE_SIZE] = "";
    struct context ctx = context_default();
    ctx.warn = keep_warning;
    ctx.warn_user = warnings;
    struct dataset dataset = read_sound(&ctx, path, options);
    if (warning != NULL)
        assert_contains(warnings, warning);
    else
        assert_string_equal(warnings, "");
    char *const found = describe(&dataset, 0);
    assert_string_equal(found, expected);
    free(found);
    dataset_free(&ctx, &dataset);
    assert_int_equal(ctx.live_bytes, 0);
    return ctx.allocations;
}

void expect_file(const char *path, struct read_options options, const char *expected)
{
    fail_each_allocation(path, options, check_file(path, options, expected, NULL));
}

void expect_file_refused(const char *path, struct read_options options, glcp_status status,
                         const char *part)
{
    struct context ctx = context_default();
    struct dataset dataset;
    options.keep_names = true;
    ctx.memory_limit = 16 << 20;
    if (read_dataset(&ctx, path, &options, &dataset))
        fail_test("read as %.300s, not refused for: %s", describe(&dataset, 0), part);
    assert_contains(ctx.message, part);
    assert_int_equal(ctx.status, status);
    assert_int_equal(ctx.live_bytes, 0);
    if (ctx.allocations < 100)
        fail_each_allocation(path, options, ctx.allocations);
}

struct saving {
    const char *mark;
    const char *line_end;
    const char *encoding;
    bool packed;
};

static void save(const char *path, const char *text, struct saving saving)
{
    char lines[4096];
    char bytes[4 * sizeof lines];
    require(2 * strlen(text) + 4 < sizeof lines);
    char *end = stpcpy(lines, saving.mark);
    for (; *text != '\0'; text++) {
        if (*text != '\n')
            *end++ = *text;
        else if (text[1] != '\0')
            end = stpcpy(end, saving.line_end);
    }
    iconv_t converter = iconv_open(saving.encoding, "UTF-8");
    char *in = lines;
    char *out = bytes;
    size_t left = (size_t)(end - lines);
    size_t room = sizeof bytes;
    require(iconv(converter, &in, &left, &out, &room) == 0 && iconv_close(converter) == 0);
    remove(path);
    gzFile file = gzopen(path, saving.packed ? "wb" : "wbT");
    require(file != NULL && gzwrite(file, bytes, (unsigned)(out - bytes)) == out - bytes);
    require(gzclose(file) == Z_OK);
}

void expect_graphs(const char *path, const struct reading_case *cases, size_t count)
{
    static const struct saving savings[] = {
        {"\xef\xbb\xbf", "\r\n", "UTF-8", false},    {"", "\r", "UTF-8", true},
        {"\xef\xbb\xbf", "\r\n", "UTF-16LE", false}, {"", "\n", "UTF-16BE", true},
        {"\xef\xbb\xbf", "\n", "UTF-32LE", false},
    };
    for (size_t i = 0; i < count; i++) {
        write_file(path, cases[i].text);
        expect_file(path, cases[i].options, cases[i].expected);
        for (size_t k = 0; k < COUNT_OF(savings) && cases[i].options.encoding == NULL; k++) {
            save(path, cases[i].text, savings[k]);
            check_file(path, cases[i].options, cases[i].expected, NULL);
        }
    }
}

void expect_refusals(const char *path, glcp_status status, const struct reading_case *cases,
                     size_t count)
{
    for (size_t i = 0; i < count; i++) {
        write_file(path, cases[i].text);
        expect_file_refused(path, cases[i].options, status, cases[i].expected);
    }
}

void expect_doubts(const char *path, const struct doubtful_case *cases, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const struct doubtful_case doubt = cases[i];
        write_file(path, doubt.text);
        fail_each_allocation(
            path, (struct read_options){0},
            check_file(path, (struct read_options){0}, doubt.as_it_stands, doubt.warning));
        expect_file(path, doubt.confirming, doubt.as_it_stands);
        if (doubt.otherwise != NULL)
            expect_file(path, doubt.correcting, doubt.otherwise);
    }
}

static void append_word(char *list, size_t room, const char *word)
{
    const size_t used = strlen(list);
    require(snprintf(list + used, room - used, "%s%s", used > 0 ? " " : "", word) <
            (int)(room - used));
}

void expect_node_order(const char *path, const char *text, const char *expected)
{
    static char name[NODE_NAME_ROOM];
    char found[1024] = "";
    struct context ctx = context_default();
    write_file(path, text);
    struct dataset dataset = read_sound(&ctx, path, (struct read_options){0});
    for (uint32_t v = 0; v < dataset.graph.nodes; v++) {
        node_name(&dataset.graph.names, v, name);
        append_word(found, sizeof found, name);
    }
    assert_string_equal(found, expected);
    dataset_free(&ctx, &dataset);
}

void expect_alphabet(const char *path, struct read_options options, const char *expected)
{
    char found[1024] = "";
    struct context ctx = context_default();
    struct dataset dataset = read_sound(&ctx, path, options);
    const struct alphabet *const alphabet =
        dataset.is_forest ? &dataset.forest.alphabet : &dataset.graph.alphabet;
    for (uint32_t c = 0; c < alphabet_size(alphabet); c++)
        append_word(found, sizeof found, label_name(alphabet, c));
    assert_string_equal(found, expected);
    dataset_free(&ctx, &dataset);
}

void write_repeated(const char *path, const char *before, const char *repeated, size_t count,
                    const char *after)
{
    remove(path);
    FILE *const file = fopen(path, "wb");
    require(file != NULL);
    fputs(before, file);
    for (size_t i = 0; i < count; i++)
        fputs(repeated, file);
    fputs(after, file);
    require(fclose(file) == 0);
}
