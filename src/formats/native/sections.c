#include "formats/native/sections.h"

#include "base/memory.h"
#include "base/output.h"
#include "graph/node_names.h"
#include "succinct/bits.h"

static void write_section(struct output *out, struct file_checksum *checksum,
                          struct section section)
{
    const size_t whole = (size_t)(section.size / GLCP_BLOCK * GLCP_BLOCK);
    file_checksum_add(checksum, section.data, whole);
    output_bytes(out, section.data, whole);
    if (whole == section.size)
        return;
    char last[GLCP_BLOCK] = {0};
    memcpy(last, (const char *)section.data + whole, (size_t)section.size - whole);
    file_checksum_add(checksum, last, sizeof last);
    output_bytes(out, last, sizeof last);
}

uint64_t sections_size(const struct section *sections, size_t count)
{
    uint64_t size = sizeof(uint64_t);
    for (size_t i = 0; i < count; i++)
        size += padded_size(sections[i].size);
    return size;
}

bool write_sections(struct context *ctx, const char *path, const struct section *sections,
                    size_t count)
{
    struct output out;
    if (!output_open(ctx, path, &out))
        return false;
    output_expect(&out, sections_size(sections, count));
    struct file_checksum checksum = {{0}};
    for (size_t i = 0; i < count; i++)
        write_section(&out, &checksum, sections[i]);
    const uint64_t value = file_checksum_value(&checksum);
    output_bytes(&out, &value, sizeof value);
    return output_commit(&out);
}

bool section_holds(struct section_reader *file, bool condition, const char *fault)
{
    return condition || fail(file->input->ctx, GLCP_ERROR_INPUT, "the %s file is damaged: %s",
                             file->kind, fault);
}

static bool truncated(struct section_reader *file)
{
    return fail(file->input->ctx, GLCP_ERROR_INPUT,
                "the %s file is truncated, or its header is damaged", file->kind);
}

bool load_start(struct section_reader *file, const char *magic, uint32_t newest, void *header,
                size_t size)
{
    struct context *const ctx = file->input->ctx;
    const size_t given = input_read(file->input, header, size);
    if (given == 0)
        return fail(ctx, GLCP_ERROR_INPUT, "the file is empty");
    if (memcmp(header, magic, min_u64(given, strcspn(magic, "\r"))) != 0)
        return fail(ctx, GLCP_ERROR_INPUT, "this is no %s file: it lacks the magic number",
                    file->kind);
    if (given < size)
        return truncated(file);
    uint32_t version;
    memcpy(&version, (const char *)header + MAGIC_SIZE, sizeof version);
    file_checksum_add(&file->checksum, header, size);
    return section_holds(file, memcmp(header, magic, MAGIC_SIZE) == 0,
                         "its magic number was changed, perhaps by a transfer as text") &&
           (version <= newest ||
            fail(ctx, GLCP_ERROR_INPUT,
                 "the file has version %u of the %s format, and this glcp reads up to version %u; "
                 "use a newer glcp",
                 version, file->kind, newest));
}

bool load_blocks(struct section_reader *file, void *data, size_t size)
{
    if (input_read(file->input, data, size) != size)
        return truncated(file);
    file_checksum_add(&file->checksum, data, size);
    return true;
}

void *load_section(struct section_reader *file, uint64_t size)
{
    struct context *const ctx = file->input->ctx;
    const uint64_t total = padded_size(min_u64(size, UINT64_MAX / 4));
    uint64_t loaded = 0;
    char *block = input_load(file->input, total, SECTION_SPARE, &loaded);
    bool ok = block != NULL && (loaded == total || truncated(file));
    if (ok)
        file_checksum_add(&file->checksum, block, total);
    for (uint64_t i = size; ok && i < total; i++)
        ok = section_holds(file, block[i] == 0, "its padding is not zero");
    if (!ok)
        RELEASE(ctx, block);
    return block;
}

bool load_checksum(struct section_reader *file)
{
    uint64_t stored = 0;
    char more = 0;
    return (input_read(file->input, &stored, sizeof stored) == sizeof stored || truncated(file)) &&
           section_holds(file, stored == file_checksum_value(&file->checksum),
                         "its checksum does not match") &&
           section_holds(file, input_read(file->input, &more, 1) == 0, "bytes follow its end") &&
           !file->input->failed;
}

bool index_strings(struct section_reader *file, struct string_list *list, uint64_t count,
                   uint64_t size)
{
    const char *const fault = "its names do not match their counts";
    if (!section_holds(file, count <= size, fault) ||
        !ALLOCATE(file->input->ctx, list->starts, count + 1))
        return false;
    for (uint64_t at = 0; list->count < count && at < size;) {
        const size_t length = strlen(list->pool + at);
        if (!section_holds(file, length <= MAX_NAME_LENGTH, "a name is too long"))
            return false;
        at += length + 1;
        list->starts[++list->count] = at;
    }
    return section_holds(file, list->count == count && list->starts[count] == size, fault);
}

bool all_below(const uint32_t *items, uint32_t count, uint32_t bound)
{
    uint32_t outside = 0;
    for (uint32_t i = 0; i < count; i++)
        outside |= items[i] >= bound;
    return outside == 0;
}

bool ascend_to(const uint32_t *offsets, uint64_t count, uint32_t last)
{
    uint32_t descents = 0;
    for (uint64_t i = 0; i < count; i++)
        descents |= offsets[i] > offsets[i + 1];
    return descents == 0 && offsets[count] == last;
}
