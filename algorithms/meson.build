plug_in_sources += files(
  'algorithm.c',
  'lcp/trees/algorithm_1.c',
  'lcp/trees/blocked_trees.c',
  'lcp/trees/bridges.c',
  'lcp/trees/interval_tree.c',
  'lcp/trees/plain_tree.c',
  'reduce/induce/choices.c',
  'reduce/refine/live_edges.c',
  'reduce/refine/partition.c',
  'reduce/refine/prefixes.c',
  'reduce/wheeler/tree_sort.c',
  'reduce/wheeler/wheeler_order.c',
  'registry.c',
  'sink.c',
  'sorter.c',
)

# These are compiled a second time, with 64-bit positions: see position.h.
both_widths = files(
  'lcp/packed/byte_lines.c',
  'lcp/packed/byte_lines_build.c',
  'lcp/packed/byte_lines_dense.c',
  'lcp/packed/dense.c',
  'lcp/packed/linked_edges.c',
  'lcp/packed/linked_layout.c',
  'lcp/packed/mask_lines.c',
  'lcp/packed/mask_lines_build.c',
  'lcp/packed/mask_lines_dense.c',
  'lcp/packed/node_lines.c',
  'lcp/packed/sweep.c',
  'reduce/induce/hashed_words.c',
  'reduce/induce/inducing.c',
  'reduce/induce/level.c',
  'reduce/induce/recursion.c',
  'reduce/induce/reduction.c',
  'reduce/induce/strings.c',
  'reduce/induce/types.c',
)
plug_in_sources += both_widths
wide_sources = both_widths + files('lcp/stab_packed.c')
