# The Python package, with the library linked in. Only a wheel installs it; the tests import it from
# the build folder, with the first Python that has what they need.
if is_wheel
  python = import('python').find_installation()
else
  foreach name : ['python3', '/usr/bin/python3']
    python = import('python').find_installation(
      name,
      modules: ['numpy', 'networkx', 'pytest'],
      required: name.startswith('/') and get_option('tests').enabled(),
    )
    if python.found()
      break
    endif
  endforeach
endif
python_headers = python.found() ? python.dependency(
  include_type: 'system',
  required: is_wheel or get_option('tests').enabled(),
) : disabler()
if not python_headers.found()
  python_module = disabler()
  subdir_done()
endif

python_module = python.extension_module(
  '_native',
  '../native/call.c',
  '../native/graphs.c',
  '../native/indexes.c',
  '../native/module.c',
  '../native/values.c',
  c_args: strict,
  include_directories: includes,
  link_with: [api, core],
  link_args: '-Wl,--exclude-libs,ALL',
  dependencies: [library_dependencies, python_headers],
  subdir: 'glcp',
  build_by_default: is_wheel,
  install: is_wheel,
)

python_files = [
  '__init__.py',
  '_calls.py',
  '_edges.py',
  '_graph.py',
  '_index.py',
  '_native.pyi',
  'py.typed',
]
if is_wheel
  python.install_sources(python_files, subdir: 'glcp', pure: false)
else
  foreach file : python_files
    configure_file(input: file, output: file, copy: true)
  endforeach
endif
