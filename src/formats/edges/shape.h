/* What only a whole edge list shows: that its first row is a header or holds its counts, or that
 * its labels are nodes. */
#ifndef GLCP_FORMATS_EDGES_SHAPE_H
#define GLCP_FORMATS_EDGES_SHAPE_H

#include "formats/edges/stray_rows.h"
#include "formats/text/builder.h"

/* Warns, unless an option or a header has settled the matter. False only for an error. */
bool doubt_shape(struct builder *builder, const struct stray_rows *strays,
                 const struct columns *columns);

#endif
