/* The library's calls on indexes and queries. Paths come as bytes. */
#include "python/native/values.h"

static void free_index(PyObject *capsule)
{
    glcp_index_free(PyCapsule_GetPointer(capsule, INDEX_CAPSULE));
}

static PyObject *own_index(bool ok, glcp_index *index)
{
    PyObject *const capsule = ok ? PyCapsule_New(index, INDEX_CAPSULE, free_index) : NULL;
    if (capsule == NULL)
        glcp_index_free(index);
    return capsule;
}

static PyObject *index_build(PyObject *module, PyObject *arguments)
{
    (void)module;
    struct call *call = NULL;
    glcp_graph *graph = NULL;
    glcp_index *index = NULL;
    const bool ok = PyArg_ParseTuple(arguments, "O&O&", as_call, &call, as_graph, &graph) &&
                    RUN(call, glcp_index_build, graph, &index);
    return own_index(ok, index);
}

static PyObject *index_read(PyObject *module, PyObject *arguments)
{
    (void)module;
    struct call *call = NULL;
    const char *path = NULL;
    glcp_index *index = NULL;
    const bool ok = PyArg_ParseTuple(arguments, "O&y", as_call, &call, &path) &&
                    RUN(call, glcp_index_read, path, &index);
    return own_index(ok, index);
}

static PyObject *index_write(PyObject *module, PyObject *arguments)
{
    (void)module;
    struct call *call = NULL;
    glcp_index *index = NULL;
    const char *path = NULL;
    return none_if(PyArg_ParseTuple(arguments, "O&O&y", as_call, &call, as_index, &index, &path) &&
                   RUN(call, glcp_index_write, index, path));
}

static size_t name_place(const void *index, uint64_t place, char *buffer, size_t size)
{
    return glcp_index_place_name(index, place, buffer, size);
}

static PyObject *place_names(PyObject *module, PyObject *arguments)
{
    (void)module;
    glcp_index *index = NULL;
    Py_buffer numbers;
    return PyArg_ParseTuple(arguments, "O&y*", as_index, &index, &numbers)
               ? list_names(name_place, index, &numbers)
               : NULL;
}

/* Gives the values, with room for one per byte, and where each query's start and the last's end. */
static PyObject *matching_statistics(PyObject *module, PyObject *arguments)
{
    (void)module;
    struct call *call = NULL;
    glcp_index *index = NULL;
    PyObject *tuple = NULL;
    if (!PyArg_ParseTuple(arguments, "O&O&O!", as_call, &call, as_index, &index, &PyTuple_Type,
                          &tuple))
        return NULL;
    const uint64_t count = (uint64_t)PyTuple_Size(tuple);
    glcp_query *const queries = borrow_texts(tuple);
    if (queries == NULL)
        return NULL;
    uint64_t bytes = 0;
    for (uint64_t q = 0; q < count; q++)
        bytes += queries[q].length;
    uint32_t *values = NULL;
    uint64_t *starts = NULL;
    PyObject *const of_values = new_array(bytes, "u4", (void *)&values);
    PyObject *of_starts = of_values != NULL ? new_array(count + 1, "i8", (void *)&starts) : NULL;
    if (of_starts != NULL &&
        RUN(call, glcp_matching_statistics, index, queries, count, values, bytes, starts + 1))
        starts[0] = 0;
    else
        Py_CLEAR(of_starts);
    PyMem_Free(queries);
    return Py_BuildValue("NN", of_values, of_starts);
}

/* A row per match, or per listed place: [query,] start, end, count[, place]. */
static PyObject *new_rows(const glcp_matches *found, bool has_query, bool has_place)
{
    const uint64_t rows = has_place ? found->place_count : found->count;
    uint64_t *cell = NULL;
    PyObject *const array = new_array(rows * (3U + has_query + has_place), "i8", (void *)&cell);
    for (uint64_t i = 0; array != NULL && i < found->count; i++) {
        const glcp_match match = found->matches[i];
        for (uint64_t k = 0; k < (has_place ? match.places : 1); k++) {
            if (has_query)
                *cell++ = match.query;
            *cell++ = match.start;
            *cell++ = match.end;
            *cell++ = match.count;
            if (has_place)
                *cell++ = found->places[match.first_place + k];
        }
    }
    return array;
}

static PyObject *find_matches(PyObject *module, PyObject *arguments)
{
    (void)module;
    struct call *call = NULL;
    glcp_index *index = NULL;
    PyObject *tuple = NULL;
    uint64_t min_length = 0;
    uint64_t places = 0;
    int has_query = 0;
    if (!PyArg_ParseTuple(arguments, "O&O&O!O&O&p", as_call, &call, as_index, &index, &PyTuple_Type,
                          &tuple, as_count, &min_length, as_count, &places, &has_query))
        return NULL;
    const uint64_t count = (uint64_t)PyTuple_Size(tuple);
    glcp_query *const queries = borrow_texts(tuple);
    glcp_matches found = {0};
    const bool ok = queries != NULL &&
                    RUN(call, glcp_find_matches, index, queries, count, min_length, places, &found);
    PyMem_Free(queries);
    PyObject *const rows = ok ? new_rows(&found, has_query, places > 0) : NULL;
    glcp_matches_free(&found);
    return rows;
}

static PyObject *match_file(PyObject *module, PyObject *arguments)
{
    (void)module;
    struct call *call = NULL;
    glcp_index *index = NULL;
    const char *queries = NULL;
    uint64_t min_length = 0;
    uint64_t places = 0;
    const char *output = NULL;
    const char *format = NULL;
    return none_if(PyArg_ParseTuple(arguments, "O&O&yO&O&yz", as_call, &call, as_index, &index,
                                    &queries, as_count, &min_length, as_count, &places, &output,
                                    &format) &&
                   RUN(call, glcp_match_file, index, queries, min_length, places, output, format));
}

static PyObject *list_texts(const glcp_query *texts, uint64_t count)
{
    PyObject *list = PyList_New((Py_ssize_t)count);
    for (uint64_t i = 0; list != NULL && i < count; i++) {
        PyObject *const text = new_sized_text(texts[i]);
        if (text == NULL || PyList_SetItem(list, (Py_ssize_t)i, text) != 0)
            Py_CLEAR(list);
    }
    return list;
}

static PyObject *queries_read(PyObject *module, PyObject *arguments)
{
    (void)module;
    struct call *call = NULL;
    const char *path = NULL;
    glcp_queries all = {0};
    const bool ok = PyArg_ParseTuple(arguments, "O&y", as_call, &call, &path) &&
                    RUN(call, glcp_queries_read, path, &all);
    PyObject *const names = ok ? list_texts(all.names, all.count) : NULL;
    PyObject *const queries = names != NULL ? list_texts(all.queries, all.count) : NULL;
    glcp_queries_free(&all);
    return Py_BuildValue("NN", names, queries);
}

PyMethodDef index_functions[] = {{"index_build", index_build, METH_VARARGS, NULL},
                                 {"index_read", index_read, METH_VARARGS, NULL},
                                 {"index_write", index_write, METH_VARARGS, NULL},
                                 {"place_names", place_names, METH_VARARGS, NULL},
                                 {"matching_statistics", matching_statistics, METH_VARARGS, NULL},
                                 {"find_matches", find_matches, METH_VARARGS, NULL},
                                 {"match_file", match_file, METH_VARARGS, NULL},
                                 {"queries_read", queries_read, METH_VARARGS, NULL},
                                 {0}};
