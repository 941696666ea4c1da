library_sources += files(
  'bit_tree.c',
  'bit_vector.c',
  'level_queue.c',
  'min_tree.c',
  'radix_sort.c',
  'sparse_set.c',
  'wavelet_tree.c',
  'word_map.c',
)
