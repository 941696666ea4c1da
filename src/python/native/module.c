/* glcp._native: glcp.h for the package's Python code, which checks and converts what users give. */
#include "python/native/call.h"

PyMODINIT_FUNC PyInit__native(void);

PyMODINIT_FUNC PyInit__native(void)
{
    static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "glcp._native", .m_size = -1,
                                     .m_methods = call_functions};
    PyObject *module = PyModule_Create(&definition);
    if (module != NULL && (PyModule_AddFunctions(module, graph_functions) != 0 ||
                           PyModule_AddFunctions(module, index_functions) != 0 ||
                           PyModule_AddStringConstant(module, "version", glcp_version()) != 0 ||
                           !add_error_class(module)))
        Py_CLEAR(module);
    return module;
}
