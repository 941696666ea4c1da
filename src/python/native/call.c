#include "python/native/call.h"

#include "python/native/values.h"

#define CALL_CAPSULE "glcp.call"

static PyObject *error_class;

bool add_error_class(PyObject *module)
{
    error_class = PyErr_NewExceptionWithDoc(
        "glcp.Error", "The library refused an argument or an input, or found a wrong result.",
        PyExc_ValueError, NULL);
    return error_class != NULL && PyObject_SetAttrString(module, "Error", error_class) == 0;
}

static bool check_status(const glcp_context *context, glcp_status status)
{
    if (PyErr_Occurred() != NULL)
        return false;
    if (status == GLCP_OK)
        return true;
    const int number = glcp_last_errno(context);
    if (number == EINTR && PyErr_CheckSignals() != 0)
        return false;
    const bool is_system = status == GLCP_ERROR_FILE || status == GLCP_ERROR_DISK;
    PyObject *const message = new_text(glcp_last_error(context));
    PyObject *const value =
        is_system && number != 0 ? Py_BuildValue("(iN)", number, message) : message;
    if (value != NULL)
        PyErr_SetObject(is_system                     ? PyExc_OSError
                        : status == GLCP_ERROR_MEMORY ? PyExc_MemoryError
                                                      : error_class,
                        value);
    Py_XDECREF(value);
    return false;
}

bool end_call(struct call *call, glcp_status status)
{
    PyEval_RestoreThread(call->thread);
    call->thread = NULL;
    const bool ok = check_status(call->context, status);
    /* The collector cannot see into a capsule, so one that is kept must hold no object. */
    Py_CLEAR(call->progress);
    return ok;
}

/* An exception, be it Ctrl-C's or the callback's, cancels the call and is then its outcome. */
static int visit_python(void *user, const char *phase, uint64_t done, uint64_t total)
{
    struct call *const call = user;
    PyEval_RestoreThread(call->thread);
    if (PyErr_CheckSignals() == 0 && call->progress != NULL)
        Py_XDECREF(PyObject_CallFunction(call->progress, "sKK", phase, (unsigned long long)done,
                                         (unsigned long long)total));
    const bool cancels = PyErr_Occurred() != NULL;
    call->thread = PyEval_SaveThread();
    return cancels;
}

int as_call(PyObject *object, void *call)
{
    struct call *const own = PyCapsule_GetPointer(object, CALL_CAPSULE);
    if (own != NULL && own->is_used)
        PyErr_SetString(PyExc_RuntimeError, "a call serves once");
    if (own == NULL || own->is_used)
        return 0;
    own->is_used = true;
    *(struct call **)call = own;
    return 1;
}

static int as_idle_call(PyObject *object, void *call)
{
    struct call *const own = PyCapsule_GetPointer(object, CALL_CAPSULE);
    if (own != NULL && own->thread != NULL)
        PyErr_SetString(PyExc_RuntimeError, "the call is still running");
    *(struct call **)call = own;
    return own != NULL && own->thread == NULL;
}

int as_graph(PyObject *object, void *graph)
{
    return (*(glcp_graph **)graph = PyCapsule_GetPointer(object, GRAPH_CAPSULE)) != NULL;
}

int as_index(PyObject *object, void *index)
{
    return (*(glcp_index **)index = PyCapsule_GetPointer(object, INDEX_CAPSULE)) != NULL;
}

int as_count(PyObject *object, void *count)
{
    *(uint64_t *)count = PyLong_AsUnsignedLongLong(object);
    return PyErr_Occurred() == NULL;
}

static void free_call(PyObject *capsule)
{
    struct call *const call = PyCapsule_GetPointer(capsule, CALL_CAPSULE);
    glcp_context_free(call->context);
    Py_XDECREF(call->progress);
    PyMem_Free(call);
}

static bool set_options(glcp_context *context, PyObject *options)
{
    PyObject *name = NULL;
    PyObject *value = NULL;
    bool ok = true;
    for (Py_ssize_t at = 0; ok && PyDict_Next(options, &at, &name, &value);) {
        const char *name_text = NULL;
        const char *value_text = NULL;
        ok = PyArg_Parse(name, "s", &name_text) && PyArg_Parse(value, "s", &value_text) &&
             check_status(context, glcp_set_option(context, name_text, value_text));
    }
    return ok;
}

static PyObject *new_call(PyObject *module, PyObject *arguments)
{
    (void)module;
    PyObject *options = NULL;
    PyObject *progress = NULL;
    int gets_signals = 0;
    if (!PyArg_ParseTuple(arguments, "O!Op", &PyDict_Type, &options, &progress, &gets_signals))
        return NULL;
    struct call *const call = PyMem_Calloc(1, sizeof *call);
    if (call == NULL)
        return PyErr_NoMemory();
    PyObject *const capsule = PyCapsule_New(call, CALL_CAPSULE, free_call);
    if (capsule == NULL) {
        PyMem_Free(call);
        return NULL;
    }
    call->context = glcp_context_new();
    if (call->context == NULL || !set_options(call->context, options)) {
        Py_DECREF(capsule);
        return PyErr_Occurred() != NULL ? NULL : PyErr_NoMemory();
    }
    call->progress = progress != Py_None ? progress : NULL;
    Py_XINCREF(call->progress);
    if (gets_signals || call->progress != NULL)
        glcp_set_progress(call->context, visit_python, call);
    return capsule;
}

static PyObject *warnings_of(PyObject *module, PyObject *capsule)
{
    (void)module;
    struct call *call = NULL;
    return as_idle_call(capsule, &call) ? new_text(glcp_last_warnings(call->context)) : NULL;
}

static PyObject *statistic(PyObject *module, PyObject *arguments)
{
    (void)module;
    struct call *call = NULL;
    const char *type = NULL;
    const char *name = NULL;
    if (!PyArg_ParseTuple(arguments, "O&ss", as_idle_call, &call, &type, &name))
        return NULL;
    glcp_context *const context = call->context;
    uint64_t count = 0;
    double seconds = 0;
    const char *text = "";
    if (strcmp(type, "stat_count") == 0)
        return check_status(context, glcp_stat_count(context, name, &count))
                   ? PyLong_FromUnsignedLongLong(count)
                   : NULL;
    if (strcmp(type, "stat_seconds") == 0)
        return check_status(context, glcp_stat_seconds(context, name, &seconds))
                   ? PyFloat_FromDouble(seconds)
                   : NULL;
    return check_status(context, glcp_stat_name(context, name, &text)) ? new_text(text) : NULL;
}

static PyObject *name_at(PyObject *module, PyObject *arguments)
{
    (void)module;
    const char *kind = NULL;
    const char *summary = NULL;
    uint64_t index = 0;
    if (!PyArg_ParseTuple(arguments, "sO&", &kind, as_count, &index))
        return NULL;
    const char *const name = glcp_name_at(kind, index, &summary);
    return Py_BuildValue("zs", name, summary);
}

PyMethodDef call_functions[] = {{"new_call", new_call, METH_VARARGS, NULL},
                                {"warnings", warnings_of, METH_O, NULL},
                                {"statistic", statistic, METH_VARARGS, NULL},
                                {"name_at", name_at, METH_VARARGS, NULL},
                                {0}};
