/* The column of attributes that networkx writes: `{'weight': 2, 'label': 'a'}`. */
#ifndef GLCP_FORMATS_EDGES_DICTIONARY_H
#define GLCP_FORMATS_EDGES_DICTIONARY_H

#include "formats/reading.h"

/* Cuts a field down to the value of its label, whose key is --label-key or a name that a
 * label's column could have. `room` is as long as the field, and may be the field itself. */
bool take_dictionary_label(struct reading *reading, struct span *field, char *room);

bool refuse_unlabeled(struct reading *reading);

#endif
