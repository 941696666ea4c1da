/* One call from Python into the library: its context, the GIL, and its outcome as an exception. */
#ifndef GLCP_PYTHON_NATIVE_CALL_H
#define GLCP_PYTHON_NATIVE_CALL_H

#define PY_SSIZE_T_CLEAN
#include <Python.h>

#include "glcp.h"

#include <stdbool.h>

struct call {
    glcp_context *context;
    PyObject *progress;    /* NULL for none */
    PyThreadState *thread; /* while the GIL is released */
    bool is_used;
};

/* Converters for "O&". Handles are capsules. A call's serves once, and then keeps its figures. */
int as_call(PyObject *object, void *call);
int as_graph(PyObject *object, void *graph);
int as_index(PyObject *object, void *index);
int as_count(PyObject *object, void *count);

#define GRAPH_CAPSULE "glcp.graph"
#define INDEX_CAPSULE "glcp.index"

/* Runs a function of the library without the GIL. False, with an exception, if it fails. */
#define RUN(call, function, ...)                                                                   \
    ((call)->thread = PyEval_SaveThread(), end_call(call, function((call)->context, __VA_ARGS__)))
bool end_call(struct call *call, glcp_status status);

bool add_error_class(PyObject *module);

/* The functions of the module, each list ending in zeros. */
extern PyMethodDef call_functions[], graph_functions[], index_functions[];

#endif
