/* The checksum tells of damage, but can be made to fit any bytes. So a loaded index is also checked
 * for all that keeps a matcher within its arrays. To check that it is right would be to build it.
 */
#ifndef GLCP_INDEX_SOUNDNESS_H
#define GLCP_INDEX_SOUNDNESS_H

#include "formats/native/sections.h"
#include "index/index.h"

/* Checks the arrays, and adds the small tables that the file leaves out. */
bool make_index_ready(struct section_reader *file, struct match_index *index);

#endif
