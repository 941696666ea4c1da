project(
  'glcp',
  'c',
  version: '1.2.0',
  meson_version: '>=0.61',
  default_options: ['c_std=c11', 'warning_level=2', 'optimization=3', 'debug=true'],
)

cc = meson.get_compiler('c')
add_project_arguments('-D_GNU_SOURCE', '-D_FILE_OFFSET_BITS=64', language: 'c')

# For the source, not the tests. CI makes them errors with -Dwerror=true.
strict = [
  '-Wconversion',
  '-Wshadow',
  '-Wstrict-prototypes',
  '-Wmissing-prototypes',
  '-Wwrite-strings',
  '-Wvla',
]
includes = include_directories('src', 'algorithms', 'generators')

library_dependencies = [
  dependency('zlib'),
  dependency('libdivsufsort'),
  dependency('threads'),
]

library_sources = []
plug_in_sources = []
bench_sources = []
program_sources = []
subdir('src/base')
subdir('src/succinct')
subdir('src/graph')
subdir('src/formats')
subdir('algorithms')
subdir('generators')
subdir('src/pipeline')
subdir('src/index')
subdir('algorithms/match')

# A plug-in is one file and one line of a registry: ENTRY(NAME_KIND) brings in FOLDER/NAME.c.
plug_in_folders = {
  'algorithm': 'algorithms/lcp',
  'sorter': 'algorithms/reduce',
  'matcher': 'algorithms/match',
  'generator': 'generators',
}
registered = []
foreach registry : ['algorithms/registry.c', 'algorithms/match/registry.c', 'generators/registry.c']
  foreach entry : import('fs').read(registry).split('ENTRY(')
    foreach kind, folder : plug_in_folders
      descriptor = entry.split(')')[0]
      if descriptor.endswith('_' + kind)
        registered += folder / (descriptor + '.').replace('_' + kind + '.', '.c')
      endif
    endforeach
  endforeach
endforeach
plug_in_sources += files(registered)

# glcp has threads of its own (src/base/threads.h). OpenMP is linked only for a plug-in that uses it.
private_flags = ['-ldivsufsort', '-lz', '-pthread']
foreach source : registered
  text = import('fs').read(source)
  if '-fopenmp' not in private_flags and (text.contains('pragma omp') or text.contains('<omp.h>'))
    library_dependencies += dependency('openmp')
    private_flags += '-fopenmp'
  endif
endforeach

# What a plug-in takes from the heap is counted: see src/base/counted_heap.h.
counted_heap = ['-DGLCP_PLUG_IN', '-include', 'base/counted_heap.h']
plug_in_objects = []
foreach name, variant : {'plug-ins': [plug_in_sources, []], 'wide': [wide_sources, '-DGLCP_WIDE']}
  plug_in_objects += static_library(
    'glcp-' + name,
    variant[0],
    c_args: [strict, counted_heap, variant[1]],
    include_directories: includes,
    dependencies: library_dependencies,
    gnu_symbol_visibility: 'hidden',
    pic: true,
  ).extract_all_objects(recursive: false)
endforeach

# Everything below the bench, with its internal names visible: for the program and the tests.
core = static_library(
  'glcp-core',
  library_sources,
  objects: plug_in_objects,
  c_args: strict,
  include_directories: includes,
  dependencies: library_dependencies,
  gnu_symbol_visibility: 'hidden',
  pic: true,
)
core_dependency = declare_dependency(
  link_with: core,
  include_directories: includes,
  dependencies: library_dependencies,
)
is_wheel = get_option('wheel')
subdir('src/library')
if is_wheel
  subdir('src/python/glcp')
  subdir_done()
endif

wants_program = get_option('program')
if wants_program.enabled() or (wants_program.auto() and not meson.is_subproject())
  flags = ['-O' + get_option('optimization')] + get_option('c_args')
  if get_option('b_sanitize') != 'none'
    flags += '-fsanitize=' + get_option('b_sanitize')
  endif
  version_header = vcs_tag(
    command: ['git', 'describe', '--always', '--dirty', '--abbrev=12', '--exclude=*'],
    fallback: 'unknown',
    input: configure_file(
      input: 'src/version.h.in',
      output: 'version.h.in',
      configuration: {
        'version': meson.project_version(),
        'compiler': cc.get_id() + ' ' + cc.version(),
        'flags': ' '.join(flags).replace('\\', '\\\\').replace('"', '\\"'),
        'VCS_TAG': '@VCS_TAG@',
      },
    ),
    output: 'version.h',
  )

  subdir('src/bench')
  subdir('src/cli')
  bench_dependencies = [
    core_dependency,
    dependency('yaml-0.1'),
    dependency('jansson'),
    cc.find_library('m'),
  ]
  bench_dependency = declare_dependency(
    link_with: static_library(
      'glcp-bench',
      bench_sources,
      version_header,
      c_args: strict,
      dependencies: bench_dependencies,
    ),
    dependencies: bench_dependencies,
  )
  program = executable(
    'glcp',
    program_sources,
    version_header,
    c_args: strict,
    dependencies: bench_dependency,
    install: true,
  )
  install_man('man/glcp.1')
  install_data(
    'completion/glcp.bash',
    rename: 'glcp',
    install_dir: get_option('datadir') / 'bash-completion/completions',
  )
  foreach folder : ['configs', 'examples']
    install_subdir(folder, install_dir: get_option('datadir') / 'glcp')
  endforeach
  install_subdir('docs', strip_directory: true, install_dir: get_option('datadir') / 'doc/glcp')

  cmocka = dependency('cmocka', required: get_option('tests'))
  if cmocka.found()
    subdir('src/python/glcp')
    subdir('tests')
  endif
endif
