/* Sorts a level as SA-IS sorts a string (Nong, Zhang and Chan, "Two Efficient Algorithms for Linear
 * Time Suffix Array Construction").
 *
 * The samples, at most half of the strings, make a smaller pseudoforest: a sample's symbol is the
 * rank of its word, and its parent the sample at which that word ends. That one is sorted in the
 * same way, and its order induces the rest. A cycle shrinks until it is flat. */
#ifndef GLCP_REDUCE_INDUCE_RECURSION_H
#define GLCP_REDUCE_INDUCE_RECURSION_H

#include "reduce/induce/inducing.h"

#define sort_level OF_WIDTH(sort_level)

/* The entries that `order` needs beyond the level's size. */
enum { ORDER_SLACK = 2 * 64 + 1 };

/* False without an error if a level has more than MAX_SYMBOLS. */
bool sort_level(const struct sort_task *task, struct level *level, position *order);

#endif
