library_sources += files(
  'bit_tree.c',
  'bit_vector.c',
  'level_queue.c',
  'radix_sort.c',
  'wavelet_tree.c',
)
