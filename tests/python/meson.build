python_environment = environment + {
  'PYTHONPATH': meson.project_build_root() / 'src/python',
  'PYTHONDONTWRITEBYTECODE': '1',
}
# Python itself is built without the sanitizer, and frees not all that it has at exit.
if get_option('b_sanitize').contains('address')
  python_environment += {
    'LD_PRELOAD': run_command(cc.cmd_array(), '-print-file-name=libasan.so', check: true).stdout().strip(),
    'ASAN_OPTIONS': 'detect_leaks=0:allocator_may_return_null=1',
  }
endif
test(
  'python',
  python,
  args: ['-m', 'pytest', '-v', '-p', 'no:cacheprovider', meson.current_source_dir()],
  depends: [program, python_module],
  env: python_environment,
  timeout: 1200,
)
