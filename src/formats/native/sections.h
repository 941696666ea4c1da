/* What glcp's binary files share: a magic number and a version, sections padded with zeros to whole
 * blocks, and a checksum of all that. Errors lack the file's name. */
#ifndef GLCP_FORMATS_NATIVE_SECTIONS_H
#define GLCP_FORMATS_NATIVE_SECTIONS_H

#include "base/input.h"
#include "base/string_list.h"
#include "formats/native/layout.h"

enum { MAGIC_SIZE = 8, SECTION_SPARE = 2 * GLCP_BLOCK };

struct section {
    const void *data;
    uint64_t size;
};

/* Of the whole file. */
uint64_t sections_size(const struct section *sections, size_t count);

bool write_sections(struct context *ctx, const char *path, const struct section *sections,
                    size_t count);

struct section_reader {
    struct input *input;
    const char *kind; /* for messages: ".glcp" */
    struct file_checksum checksum;
};

/* GLCP_ERROR_INPUT, calling the file damaged, unless the condition holds. */
bool section_holds(struct section_reader *file, bool condition, const char *fault);

/* Reads a header of whole blocks, which starts with the magic number and a version of 32 bits. */
bool load_start(struct section_reader *file, const char *magic, uint32_t newest, void *header,
                size_t size);

bool load_blocks(struct section_reader *file, void *data, size_t size);

/* Reads `size` bytes and their padding into a new block, with SECTION_SPARE zeros after them.
 * Unless the size of the file bears the header out, the block grows only as the bytes arrive. */
void *load_section(struct section_reader *file, uint64_t size);

/* The file must end with it. */
bool load_checksum(struct section_reader *file);

/* Finds the `count` strings in the `size` bytes of a pool that is loaded. */
bool index_strings(struct section_reader *file, struct string_list *list, uint64_t count,
                   uint64_t size);

bool all_below(const uint32_t *items, uint32_t count, uint32_t bound);

/* Whether `count` + 1 offsets never fall, and end at `last`. */
bool ascend_to(const uint32_t *offsets, uint64_t count, uint32_t last);

#endif
