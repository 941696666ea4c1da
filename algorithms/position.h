/* The type of a node's or a string's number, in code that the build compiles for two widths.
 *
 * With GLCP_WIDE it has 64 bits, and each name that such code exports gets "_wide" after it. */
#ifndef GLCP_POSITION_H
#define GLCP_POSITION_H

#include <stdint.h>

#ifdef GLCP_WIDE
typedef uint64_t position;
#define OF_WIDTH(name) name##_wide
#else
typedef uint32_t position;
#define OF_WIDTH(name) name
#endif

#define IS_WIDE (sizeof(position) > sizeof(uint32_t))
#define NO_POSITION ((position)-1)

#endif
