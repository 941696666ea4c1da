#include "python/native/values.h"

PyObject *new_sized_text(glcp_query text)
{
    return PyUnicode_DecodeUTF8(text.text, (Py_ssize_t)text.length, "surrogateescape");
}

PyObject *new_text(const char *text)
{
    return new_sized_text((glcp_query){text, strlen(text)});
}

PyObject *new_array(uint64_t count, const char *dtype, void *data)
{
    PyObject *const numpy = PyImport_ImportModule("numpy");
    PyObject *array =
        numpy != NULL ? PyObject_CallMethod(numpy, "empty", "Ks", (unsigned long long)count, dtype)
                      : NULL;
    Py_XDECREF(numpy);
    Py_buffer view = {0};
    if (array != NULL && PyObject_GetBuffer(array, &view, PyBUF_WRITABLE) != 0)
        Py_CLEAR(array);
    memcpy(data, (const void *)&view.buf, sizeof view.buf);
    PyBuffer_Release(&view);
    return array;
}

static bool borrow_text(PyObject *item, glcp_query *text)
{
    Py_ssize_t length = 0;
    char *bytes = NULL;
    if (PyUnicode_Check(item))
        text->text = PyUnicode_AsUTF8AndSize(item, &length);
    else if (PyBytes_Check(item) && PyBytes_AsStringAndSize(item, &bytes, &length) == 0)
        text->text = bytes;
    else
        PyErr_Format(PyExc_TypeError, "expected str or bytes, not %s", Py_TYPE(item)->tp_name);
    text->length = (size_t)length;
    return text->text != NULL;
}

glcp_query *borrow_texts(PyObject *tuple)
{
    const Py_ssize_t count = PyTuple_Size(tuple);
    glcp_query *const texts = PyMem_Calloc((size_t)count + 1, sizeof *texts);
    if (texts == NULL)
        return (void *)PyErr_NoMemory();
    for (Py_ssize_t i = 0; i < count; i++) {
        if (!borrow_text(PyTuple_GetItem(tuple, i), &texts[i])) {
            PyMem_Free(texts);
            return NULL;
        }
    }
    return texts;
}

const char **borrow_strings(PyObject *tuple)
{
    const Py_ssize_t count = PyTuple_Size(tuple);
    char **const strings = PyMem_Calloc((size_t)count + 1, sizeof *strings);
    if (strings == NULL)
        return (void *)PyErr_NoMemory();
    for (Py_ssize_t i = 0; i < count; i++) {
        if (PyBytes_AsStringAndSize(PyTuple_GetItem(tuple, i), &strings[i], NULL) != 0) {
            PyMem_Free(strings);
            return NULL;
        }
    }
    return (const char **)strings;
}

static PyObject *new_name(namer *name, const void *owner, uint64_t number)
{
    char room[128];
    const size_t length = name(owner, number, room, sizeof room);
    if (length < sizeof room)
        return new_sized_text((glcp_query){room, length});
    char *const larger = PyMem_Malloc(length + 1);
    if (larger == NULL)
        return PyErr_NoMemory();
    PyObject *const text =
        new_sized_text((glcp_query){larger, name(owner, number, larger, length + 1)});
    PyMem_Free(larger);
    return text;
}

PyObject *list_names(namer *name, const void *owner, Py_buffer *numbers)
{
    const Py_ssize_t count = numbers->len / (Py_ssize_t)sizeof(uint64_t);
    PyObject *list = PyList_New(count);
    for (Py_ssize_t i = 0; list != NULL && i < count; i++) {
        uint64_t number = 0;
        memcpy(&number, (const char *)numbers->buf + (size_t)i * sizeof number, sizeof number);
        PyObject *const text = PyErr_CheckSignals() == 0 ? new_name(name, owner, number) : NULL;
        if (text == NULL || PyList_SetItem(list, i, text) != 0)
            Py_CLEAR(list);
    }
    PyBuffer_Release(numbers);
    return list;
}
