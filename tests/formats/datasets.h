/* Looking at what was read, for the tests and the fuzz targets. Nothing here needs cmocka. */
#ifndef GLCP_TESTS_FORMATS_DATASETS_H
#define GLCP_TESTS_FORMATS_DATASETS_H

#include "formats/formats.h"

/* The invariant of graph.h or forest.h that the dataset breaks; NULL if there is none. */
const char *dataset_fault(const struct dataset *dataset);

enum { NODES_BY_INDEX = 1, LABELS_BY_INDEX = 2 };

/* "from>to:label" for each edge and the name of each node without one, sorted, with blanks between
 * them; for the caller to free. `style` is 0 or some of the flags above. */
char *describe(const struct dataset *dataset, int style);

bool same_description(const struct dataset *a, const struct dataset *b, int style);

/* Makes the last eight bytes of a .glcp file fit the rest. */
void mend_checksum(void *file, size_t size);

#endif
