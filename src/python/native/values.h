/* Texts and arrays, to and from Python. NULL and false come with an exception. */
#ifndef GLCP_PYTHON_NATIVE_VALUES_H
#define GLCP_PYTHON_NATIVE_VALUES_H

#include "python/native/call.h"

static inline PyObject *none_if(bool ok)
{
    return ok ? Py_BuildValue("") : NULL;
}

/* Bytes that are no UTF-8 become surrogates, as in Python's file names. */
PyObject *new_text(const char *text);
PyObject *new_sized_text(glcp_query text);

/* A NumPy array that nothing else refers to, so that `*data` stays in place. */
PyObject *new_array(uint64_t count, const char *dtype, void *data);

/* The texts of a tuple of str or bytes, which must outlive them. Neither can change, so they may be
 * read without the GIL. The caller frees the block with PyMem_Free. */
glcp_query *borrow_texts(PyObject *tuple);
/* The same as C strings, from bytes that have no NUL. */
const char **borrow_strings(PyObject *tuple);

/* Writes a name as glcp_graph_node_name does. */
typedef size_t namer(const void *owner, uint64_t number, char *buffer, size_t size);

/* A list of names for a buffer of uint64_t, which it releases. */
PyObject *list_names(namer *name, const void *owner, Py_buffer *numbers);

#endif
