# Each folder adds its programs to `tests`, by name, with their sources.
tests = {}
subdir('core')
subdir('formats')
subdir('match')
subdir('bench')

support = static_library(
  'support',
  'support/testing.c',
  dependencies: [core_dependency, cmocka],
)

# The example of an outside algorithm, as a user would link it.
walk = executable('walk', '../examples/outside/walk.c', c_args: strict, dependencies: glcp_dep)

environment = {
  'GLCP': program.full_path(),
  'WALK': walk.full_path(),
  'GLCP_SOURCE': meson.project_source_root(),
}
subdir('python')
# These start first, longest first, so that no core idles at the end.
priorities = {
  'large': 4,
  'bench_compare': 3,
  'bench_plots': 3,
  'bench_run': 3,
  'bench_resume': 2,
  'bench_scripts': 2,
  'induce': 2,
  'formats_bwts': 1,
  'definition': 1,
  'match_commands': 1,
}
foreach name, sources : tests
  test_program = executable(
    'test_' + name,
    sources,
    link_with: support,
    dependencies: [bench_dependency, glcp_dep, cmocka],
  )
  settings = {'depends': [program, walk], 'priority': priorities.get(name, 0), 'timeout': 1200}
  test(name, test_program, env: environment, kwargs: settings)
  if name in ['definition', 'faults', 'induce', 'large']
    test(name + '_wide', test_program, env: environment + {'GLCP_WIDE': '1'}, kwargs: settings)
  endif
endforeach
