# libglcp: the functions of glcp.h over the core, with no other name exported.
api = static_library(
  'glcp-api',
  'arrays.c',
  'compute.c',
  'context.c',
  'graph.c',
  'index.c',
  'making.c',
  'match.c',
  'names.c',
  'progress.c',
  'queries.c',
  c_args: [strict, '-DGLCP_BUILDING_LIBRARY="@0@"'.format(meson.project_version())],
  include_directories: includes,
  gnu_symbol_visibility: 'hidden',
  pic: true,
)

if is_wheel
  subdir_done()
endif

shared = shared_library(
  'glcp',
  link_whole: [api, core],
  dependencies: library_dependencies,
  link_args: ['-Wl,--gc-sections', '-Wl,--version-script=' + meson.current_source_dir() / 'exports.map'],
  link_depends: 'exports.map',
  version: meson.project_version(),
  install: not meson.is_subproject(),
)

archive_parts = [api, core]
subdir('closed')
static = static_library('glcp', closed_object, install: not meson.is_subproject())

# A folder of its own, so that users see no other header.
configure_file(input: '../glcp.h', output: 'glcp.h', copy: true)
glcp_dep = declare_dependency(
  link_with: get_option('default_library') == 'static' ? static : shared,
  dependencies: get_option('default_library') == 'static' ? library_dependencies : [],
  include_directories: include_directories('.'),
)
meson.override_dependency('glcp', glcp_dep)

if not meson.is_subproject()
  install_headers('../glcp.h')
  import('pkgconfig').generate(
    name: 'glcp',
    description: 'The LCP array of a labeled graph',
    libraries: ['-L${libdir}', '-lglcp'],
    libraries_private: private_flags,
  )
endif
