/* Triples and .glcp files. */
#include "cases.h"

#include "base/random.h"
#include "formats/native/layout.h"

static const struct read_options plain = {0};

/* Two sources. Node 1 has the out-labels a and b, node 2 has a. */
static const char *const small_forest = "1>3:a 1>5:b 2>4:a";

static void write_triple_files(const char *in, const char *out, const char *labels)
{
    write_file("t.in", in);
    write_file("t.out", out);
    write_file("t.L", labels);
}

TEST(finds_a_triple_by_any_name)
{
    write_triple_files("11010101\n", "0010 1111\r\n", "aba\n");
    static const char *const names[] = {"t", "t.L", "t.in", "t.out"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        expect_file(names[i], plain, small_forest);
    expect_status(0,
                  "cp t.L u.1.l; cp t.in u.1.IN; gzip < t.out > u.1.out.gz; gzip -k t.L; rm t.L");
    expect_file("u.1", plain, small_forest);
    expect_file("t.L.gz", plain, small_forest);
    expect_status(0, "rm t.L.gz");
    expect_file_refused("t.in", plain, GLCP_ERROR_FILE, "t.L: cannot open");
}

TEST(takes_any_bytes_for_labels)
{
    write_triple_files("010101", "001011", "\x1f\x8b\n");
    expect_file("t", plain, "1>2:31 1>3:139 2>1:10");
    write_triple_files("10101", "00111", "aa");
    expect_file("t", plain, "1>2:a 1>3:a");
    write_triple_files("1", "1", "");
    expect_file("t", plain, "1");
}

TEST(refuses_a_triple_whose_files_disagree)
{
    static const char *const cases[][4] = {
        {"10101", "01011", "a", "t.L: 1 labels, but t.in has 2 edges"},
        {"10101", "01011", "abc", "t.L: 3 labels"},
        {"10101", "011", "ab", "t.out: 2 nodes and 1 edges, but t.in has 3 and 2"},
        {"10101", "010111", "ab", "t.out: 4 nodes"},
        {"10101", "01110", "ab", "must end with a 1"},
        {"10101", "01021", "ab", "t.out: after 3 digits comes the byte 0x32"},
        {"1001", "0011", "ab", "node 2 has more than one in-edge"},
        {"011", "011", "a", "node 2 is a source"},
        {"1010", "011", "a", "truncated"},
        {"", "", "", "empty"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        write_triple_files(cases[i][0], cases[i][1], cases[i][2]);
        expect_file_refused("t", plain, GLCP_ERROR_INPUT, cases[i][3]);
    }
}

enum { LONGEST = 150000 };

struct spelled_triple {
    size_t edges;
    uint8_t labels[LONGEST];
    char in[2 * LONGEST + 2];
    char out[2 * LONGEST + 2];
};

/* The last label is one that no other edge has, so the alphabet grows at the very end. */
static void spell_random_triple(struct random *random, uint32_t sigma,
                                struct spelled_triple *triple)
{
    const size_t edges = triple->edges;
    uint32_t bytes[256];
    for (uint32_t i = 0; i < 256; i++)
        bytes[i] = i;
    random_shuffle(random, bytes, 256);
    char *in = stpcpy(triple->in, "1");
    for (size_t e = 0; e < edges; e++) {
        triple->labels[e] =
            (uint8_t)bytes[e + 1 == edges ? 0 : 1 + random_below(random, sigma - 1)];
        in = stpcpy(in, "01");
    }
    for (size_t i = 0, zeros = edges; i < 2 * edges; i++) {
        const bool zero = random_below(random, (uint32_t)(2 * edges - i)) < zeros;
        triple->out[i] = zero ? '0' : '1';
        zeros -= zero;
    }
    memcpy(triple->out + 2 * edges, "1", 2);
    write_triple_files(triple->in, triple->out, "");
    write_bytes("t.L", triple->labels, edges);
}

static void check_packed(const struct spelled_triple *triple, const struct forest *forest)
{
    uint32_t rank[257] = {0};
    for (size_t e = 0; e < triple->edges; e++)
        rank[triple->labels[e] + 1] = 1;
    for (size_t byte = 0; byte < 256; byte++)
        rank[byte + 1] += rank[byte];
    assert_int_equal(forest_edges(forest), triple->edges);
    for (size_t e = 0; e < triple->edges; e++)
        require(packed_at(forest->labels, e) == rank[triple->labels[e]]);
    for (size_t i = 0; i <= 2 * triple->edges; i++)
        require(bit_at(forest->out, i) == (triple->out[i] == '1'));
}

TEST(packs_alike_with_scalar_and_vector_kernels)
{
    static const uint32_t sigmas[] = {2, 4, 5, 16, 17, 98, 256};
    static const size_t sizes[] = {1, 63, 64, 65, 1000, 65536, LONGEST};
    static struct spelled_triple triple;
    struct random random = random_seeded(1);
    for (size_t i = 0; i < COUNT_OF(sigmas) * COUNT_OF(sizes); i++) {
        triple.edges = sizes[i % COUNT_OF(sizes)];
        spell_random_triple(&random, sigmas[i / COUNT_OF(sizes)], &triple);
        for (int vector = 0; vector <= cpu_has_vector_kernels(); vector++) {
            struct context ctx = context_default();
            ctx.vector = vector;
            struct dataset dataset = read_sound(&ctx, "t", plain);
            check_packed(&triple, &dataset.forest);
            assert_in_range(ctx.peak_bytes, ctx.live_bytes, ctx.live_bytes + 200000);
            dataset_free(&ctx, &dataset);
        }
    }
    triple.out[100000] = '3';
    write_file("t.out", triple.out);
    expect_file_refused("t", plain, GLCP_ERROR_INPUT, "after 100000 digits");
    memcpy(triple.in + 100001, "10", 2);
    write_file("t.in", triple.in);
    expect_file_refused("t", plain, GLCP_ERROR_INPUT, "node 50002 is a source");
}

static char *read_sample(const char *name, size_t *size)
{
    char path[4096];
    snprintf(path, sizeof path, "%s/tests/formats/samples/%s", getenv("GLCP_SOURCE"), name);
    char *const bytes = read_file(path, size);
    write_bytes("sample", bytes, *size);
    return bytes;
}

TEST(opens_version_1)
{
    size_t size = 0;
    free(read_sample("graph-v1.glcp", &size));
    expect_file("sample", plain, "q1>q2:ab q2>end:ab q2>q2:c q7");
    free(read_sample("forest-v1.glcp", &size));
    expect_file("sample", plain, small_forest);
    expect_status(0, "gzip < sample > packed");
    expect_file("packed", plain, small_forest);
}

static bool reads_soundly(const void *bytes, size_t size)
{
    struct context ctx = context_default();
    struct dataset dataset;
    ctx.memory_limit = 1 << 20;
    remove("g.glcp");
    write_bytes("g.glcp", bytes, size);
    const bool ok =
        read_dataset(&ctx, "g.glcp", &(struct read_options){.keep_names = true}, &dataset);
    require(ok ? dataset_fault(&dataset) == NULL
               : ctx.status == GLCP_ERROR_INPUT || ctx.status == GLCP_ERROR_LIMIT);
    dataset_free(&ctx, &dataset);
    assert_int_equal(ctx.live_bytes, 0);
    return ok;
}

TEST(notices_any_cut_or_flipped_bit)
{
    static const char *const samples[] = {"graph-v1.glcp", "forest-v1.glcp"};
    for (size_t s = 0; s < COUNT_OF(samples); s++) {
        size_t size = 0;
        char *const bytes = read_sample(samples[s], &size);
        char changed[1024];
        require(size < sizeof changed && reads_soundly(bytes, size));
        assert_false(reads_soundly(bytes, size + 1));
        for (size_t bit = 0; bit < 8 * size; bit++) {
            memcpy(changed, bytes, size);
            changed[bit / 8] = (char)(changed[bit / 8] ^ 1 << bit % 8);
            assert_false(reads_soundly(changed, bit % 8 == 0 ? bit / 8 : size));
            mend_checksum(changed, size);
            reads_soundly(changed, size);
        }
        free(bytes);
    }
}

TEST(trusts_no_header)
{
    size_t size = 0;
    char *const bytes = read_sample("graph-v1.glcp", &size);
    struct glcp_header *const header = (void *)bytes;
    header->nodes = MAX_NODES;
    write_bytes("g.glcp", bytes, size);
    expect_status(0, "gzip -kf g.glcp");
    expect_file_refused("g.glcp", plain, GLCP_ERROR_INPUT, "truncated");
    expect_file_refused("g.glcp.gz", plain, GLCP_ERROR_INPUT, "truncated");
    header->version = GLCP_FILE_VERSION + 1;
    write_bytes("g.glcp", bytes, size);
    expect_file_refused("g.glcp", plain, GLCP_ERROR_INPUT, "use a newer glcp");
    free(bytes);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(finds_a_triple_by_any_name),
        cmocka_unit_test(takes_any_bytes_for_labels),
        cmocka_unit_test(refuses_a_triple_whose_files_disagree),
        cmocka_unit_test(packs_alike_with_scalar_and_vector_kernels),
        cmocka_unit_test(opens_version_1),
        cmocka_unit_test(notices_any_cut_or_flipped_bit),
        cmocka_unit_test(trusts_no_header),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
