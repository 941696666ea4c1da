/* Names the samples' words in one pass along the paths, where few of them differ, as on DNA. That
 * saves the two scans of random access that sorting them takes. */
#ifndef GLCP_REDUCE_INDUCE_HASHED_WORDS_H
#define GLCP_REDUCE_INDUCE_HASHED_WORDS_H

#include "reduce/induce/level.h"
#include "sorter.h"

#define name_by_hashing OF_WIDTH(name_by_hashing)

/* Fills in the cells and symbols of `reduced`, for a level whose cells are bytes. False without an
 * error if too many words differ, or too many share long stretches. */
bool name_by_hashing(const struct sort_task *task, const struct level *level,
                     struct level *reduced);

#endif
