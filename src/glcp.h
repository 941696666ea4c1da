/* glcp: the LCP array of a labeled graph. */
#ifndef GLCP_H
#define GLCP_H

typedef enum glcp_status {
    GLCP_OK = 0,
    GLCP_ERROR_ARGUMENT = 1, /* an unknown name, or arguments that do not fit together */
    GLCP_ERROR_INPUT = 2,    /* a malformed, damaged or ambiguous input */
    GLCP_ERROR_LIMIT = 3,    /* an input past one of the stated limits */
    GLCP_ERROR_FILE = 4,     /* a file that cannot be opened, read or written */
    GLCP_ERROR_MEMORY = 5,   /* out of memory */
    GLCP_ERROR_DISK = 6,     /* out of disk space */
    GLCP_ERROR_WRONG = 7,    /* verification found a wrong value */
    GLCP_CANCELLED = 8       /* a callback asked to stop */
} glcp_status;

#endif
