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
foreach name, sources : tests
  test_program = executable(
    'test_' + name,
    sources,
    link_with: support,
    dependencies: [bench_dependency, glcp_dep, cmocka],
  )
  test(name, test_program, depends: [program, walk], env: environment, timeout: 1200)
  if name in ['definition', 'faults', 'induce', 'large']
    test(name + '_wide', test_program, depends: program, env: environment + {'GLCP_WIDE': '1'}, timeout: 1200)
  endif
endforeach
