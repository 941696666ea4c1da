/* Induced sorting: from the samples in order to all strings in order.
 *
 * One scan upwards puts each L string in its place when it meets the parent, and one scan downwards
 * each S string. A counter steps at each new string of the scan, and a bucket remembers the count
 * at which it was last filled, which tells whether two neighbours are equal. */
#ifndef GLCP_REDUCE_INDUCE_INDUCING_H
#define GLCP_REDUCE_INDUCE_INDUCING_H

#include "reduce/induce/level.h"
#include "sorter.h"

#define induce_words OF_WIDTH(induce_words)
#define induce_strings OF_WIDTH(induce_strings)

/* On an entry of a sorted order: it differs from the next. */
#define LAST_OF_TIE (~(NO_POSITION >> 1))

/* Leaves the samples at the end of the level's places, sorted by their words. A sample's word runs
 * back through S strings and then L strings, to the first that is neither. */
bool induce_words(const struct sort_task *task, const struct level *level, position *order);

/* Sorts all the strings. The samples are `sorted`, within `order` and no earlier than induce_words
 * leaves them. */
bool induce_strings(const struct sort_task *task, const struct level *level, position *order,
                    position *sorted);

#endif
