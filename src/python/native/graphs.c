/* The library's calls on graphs. Paths come as bytes. */
#include "python/native/values.h"

static void free_graph(PyObject *capsule)
{
    glcp_graph_free(PyCapsule_GetPointer(capsule, GRAPH_CAPSULE));
}

static PyObject *own_graph(bool ok, glcp_graph *graph)
{
    PyObject *const capsule = ok ? PyCapsule_New(graph, GRAPH_CAPSULE, free_graph) : NULL;
    if (capsule == NULL)
        glcp_graph_free(graph);
    return capsule;
}

static PyObject *graph_read(PyObject *module, PyObject *arguments)
{
    (void)module;
    struct call *call = NULL;
    const char *path = NULL;
    glcp_graph *graph = NULL;
    const bool ok = PyArg_ParseTuple(arguments, "O&y", as_call, &call, &path) &&
                    RUN(call, glcp_graph_read, path, &graph);
    return own_graph(ok, graph);
}

static bool check_columns(const Py_buffer *columns, PyObject *node_names, uint64_t nodes)
{
    bool ok = PyTuple_Size(node_names) == 0 || (uint64_t)PyTuple_Size(node_names) == nodes;
    for (size_t i = 0; i < 3; i++)
        ok = ok && columns[i].len == columns[0].len &&
             (columns[i].len == 0 || (uintptr_t)columns[i].buf % _Alignof(uint64_t) == 0);
    if (!ok)
        PyErr_SetString(PyExc_ValueError, "the arrays differ in length, or are not aligned");
    return ok;
}

/* An empty tuple stands for no names. */
static PyObject *graph_from_arrays(PyObject *module, PyObject *arguments)
{
    (void)module;
    struct call *call = NULL;
    uint64_t nodes = 0;
    Py_buffer columns[3];
    PyObject *node_names = NULL;
    PyObject *label_names = NULL;
    if (!PyArg_ParseTuple(arguments, "O&O&y*y*y*O!O!", as_call, &call, as_count, &nodes,
                          &columns[0], &columns[1], &columns[2], &PyTuple_Type, &node_names,
                          &PyTuple_Type, &label_names))
        return NULL;
    const uint64_t labels = (uint64_t)PyTuple_Size(label_names);
    const char **const of_nodes = borrow_strings(node_names);
    const char **const of_labels = of_nodes != NULL ? borrow_strings(label_names) : NULL;
    glcp_graph *graph = NULL;
    const bool ok =
        of_labels != NULL && check_columns(columns, node_names, nodes) &&
        RUN(call, glcp_graph_from_named_arrays, nodes, (uint64_t)columns[0].len / sizeof(uint64_t),
            columns[0].buf, columns[1].buf, columns[2].buf, of_nodes[0] != NULL ? of_nodes : NULL,
            labels, labels > 0 ? of_labels : NULL, &graph);
    PyMem_Free((void *)of_nodes);
    PyMem_Free((void *)of_labels);
    for (size_t i = 0; i < 3; i++)
        PyBuffer_Release(&columns[i]);
    return own_graph(ok, graph);
}

static PyObject *graph_from_texts(PyObject *module, PyObject *arguments)
{
    (void)module;
    struct call *call = NULL;
    PyObject *tuple = NULL;
    if (!PyArg_ParseTuple(arguments, "O&O!", as_call, &call, &PyTuple_Type, &tuple))
        return NULL;
    const uint64_t count = (uint64_t)PyTuple_Size(tuple);
    glcp_query *const texts = borrow_texts(tuple);
    glcp_graph *graph = NULL;
    const bool ok = texts != NULL && RUN(call, glcp_graph_from_texts, texts, count, &graph);
    PyMem_Free(texts);
    return own_graph(ok, graph);
}

static PyObject *graph_generate(PyObject *module, PyObject *arguments)
{
    (void)module;
    struct call *call = NULL;
    const char *family = NULL;
    PyObject *tuple = NULL;
    if (!PyArg_ParseTuple(arguments, "O&sO!", as_call, &call, &family, &PyTuple_Type, &tuple))
        return NULL;
    const size_t count = (size_t)PyTuple_Size(tuple);
    const char **const settings = borrow_strings(tuple);
    glcp_graph *graph = NULL;
    const bool ok =
        settings != NULL && RUN(call, glcp_graph_generate, family, settings, count, &graph);
    PyMem_Free((void *)settings);
    return own_graph(ok, graph);
}

static PyObject *graph_write(PyObject *module, PyObject *arguments)
{
    (void)module;
    struct call *call = NULL;
    glcp_graph *graph = NULL;
    const char *path = NULL;
    const char *format = NULL;
    return none_if(
        PyArg_ParseTuple(arguments, "O&O&yz", as_call, &call, as_graph, &graph, &path, &format) &&
        RUN(call, glcp_graph_write, graph, path, format));
}

static PyObject *graph_sizes(PyObject *module, PyObject *capsule)
{
    (void)module;
    glcp_graph *graph = NULL;
    if (!as_graph(capsule, &graph))
        return NULL;
    return Py_BuildValue("KKKN", (unsigned long long)glcp_graph_nodes(graph),
                         (unsigned long long)glcp_graph_edges(graph),
                         (unsigned long long)glcp_graph_labels(graph),
                         PyBool_FromLong(glcp_graph_is_forest(graph)));
}

static PyObject *graph_report(PyObject *module, PyObject *capsule)
{
    (void)module;
    glcp_graph *graph = NULL;
    PyObject *passed = as_graph(capsule, &graph) ? PyDict_New() : NULL;
    uint64_t lines = 0;
    uint64_t first = 0;
    const char *kind = NULL;
    for (size_t i = 0;
         passed != NULL && (kind = glcp_graph_passed_over(graph, i, &lines, &first)) != NULL; i++) {
        PyObject *const entry = Py_BuildValue("{sKsK}", "lines", (unsigned long long)lines, "first",
                                              (unsigned long long)first);
        if (entry == NULL || PyDict_SetItemString(passed, kind, entry) != 0)
            Py_CLEAR(passed);
        Py_XDECREF(entry);
    }
    if (passed == NULL)
        return NULL;
    return Py_BuildValue("sNKN", glcp_graph_format(graph), new_text(glcp_graph_layout(graph)),
                         (unsigned long long)glcp_graph_sources(graph), passed);
}

static size_t name_node(const void *graph, uint64_t node, char *buffer, size_t size)
{
    return glcp_graph_node_name(graph, node, buffer, size);
}

static size_t name_label(const void *graph, uint64_t label, char *buffer, size_t size)
{
    return glcp_graph_label_name(graph, label, buffer, size);
}

static PyObject *graph_names(PyObject *module, PyObject *arguments)
{
    (void)module;
    glcp_graph *graph = NULL;
    int of_labels = 0;
    Py_buffer numbers;
    return PyArg_ParseTuple(arguments, "O&py*", as_graph, &graph, &of_labels, &numbers)
               ? list_names(of_labels ? name_label : name_node, graph, &numbers)
               : NULL;
}

/* The rows of one array: sources, targets and labels, or else parents and labels. */
static PyObject *graph_to_arrays(PyObject *module, PyObject *arguments)
{
    (void)module;
    struct call *call = NULL;
    glcp_graph *graph = NULL;
    int by_node = 0;
    if (!PyArg_ParseTuple(arguments, "O&O&p", as_call, &call, as_graph, &graph, &by_node))
        return NULL;
    const uint64_t count = by_node ? glcp_graph_nodes(graph) : glcp_graph_edges(graph);
    uint64_t *rows = NULL;
    PyObject *array = new_array((by_node ? 2 : 3) * count, "i8", (void *)&rows);
    if (array != NULL &&
        !(by_node ? RUN(call, glcp_forest_to_arrays, graph, rows, rows + count)
                  : RUN(call, glcp_graph_to_arrays, graph, rows, rows + count, rows + 2 * count)))
        Py_CLEAR(array);
    return array;
}

static PyObject *graph_reduce(PyObject *module, PyObject *arguments)
{
    (void)module;
    struct call *call = NULL;
    glcp_graph *graph = NULL;
    int has_map = 0;
    if (!PyArg_ParseTuple(arguments, "O&O&p", as_call, &call, as_graph, &graph, &has_map))
        return NULL;
    uint64_t *map = NULL;
    glcp_graph *forest = NULL;
    PyObject *const array =
        new_array(has_map ? 2 * glcp_graph_nodes(graph) : 0, "i8", (void *)&map);
    if (array == NULL)
        return NULL;
    const bool ok = RUN(call, glcp_reduce, graph, &forest, has_map ? map : NULL);
    return Py_BuildValue("NN", own_graph(ok, forest), array);
}

/* The room of 2n is short only for a classic array with empty records. */
static glcp_status lcp_or_count(glcp_context *context, const glcp_graph *graph, glcp_kind kind,
                                size_t width, void *values, uint64_t capacity, uint64_t *count)
{
    const glcp_status status =
        glcp_lcp_narrow(context, graph, kind, width, values, capacity, count);
    return *count > capacity ? GLCP_OK : status;
}

/* Gives an array of `capacity`, and the count. If that is larger, the array holds nothing. */
static PyObject *graph_lcp(PyObject *module, PyObject *arguments)
{
    (void)module;
    struct call *call = NULL;
    glcp_graph *graph = NULL;
    int reduced = 0;
    uint64_t width = 0;
    uint64_t capacity = 0;
    if (!PyArg_ParseTuple(arguments, "O&O&pO&O&", as_call, &call, as_graph, &graph, &reduced,
                          as_count, &width, as_count, &capacity))
        return NULL;
    void *values = NULL;
    uint64_t count = 0;
    PyObject *array = new_array(capacity,
                                width == 1   ? "u1"
                                : width == 2 ? "u2"
                                : width == 4 ? "u4"
                                             : "u8",
                                (void *)&values);
    if (array != NULL && !RUN(call, lcp_or_count, graph, reduced ? GLCP_REDUCED : GLCP_FULL, width,
                              values, capacity, &count))
        Py_CLEAR(array);
    return array != NULL ? Py_BuildValue("NK", array, (unsigned long long)count) : NULL;
}

static PyObject *graph_write_lcp(PyObject *module, PyObject *arguments)
{
    (void)module;
    struct call *call = NULL;
    glcp_graph *graph = NULL;
    int reduced = 0;
    const char *path = NULL;
    const char *format = NULL;
    return none_if(
        PyArg_ParseTuple(arguments, "O&O&pyz", as_call, &call, as_graph, &graph, &reduced, &path,
                         &format) &&
        RUN(call, glcp_lcp_write, graph, reduced ? GLCP_REDUCED : GLCP_FULL, path, format));
}

PyMethodDef graph_functions[] = {{"graph_read", graph_read, METH_VARARGS, NULL},
                                 {"graph_from_arrays", graph_from_arrays, METH_VARARGS, NULL},
                                 {"graph_from_texts", graph_from_texts, METH_VARARGS, NULL},
                                 {"graph_generate", graph_generate, METH_VARARGS, NULL},
                                 {"graph_write", graph_write, METH_VARARGS, NULL},
                                 {"graph_sizes", graph_sizes, METH_O, NULL},
                                 {"graph_report", graph_report, METH_O, NULL},
                                 {"graph_names", graph_names, METH_VARARGS, NULL},
                                 {"graph_to_arrays", graph_to_arrays, METH_VARARGS, NULL},
                                 {"graph_reduce", graph_reduce, METH_VARARGS, NULL},
                                 {"graph_lcp", graph_lcp, METH_VARARGS, NULL},
                                 {"graph_write_lcp", graph_write_lcp, METH_VARARGS, NULL},
                                 {0}};
