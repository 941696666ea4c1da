# Appendix B takes blocks of Theta(sigma) nodes. Shorter ones cut each bridge into more pieces, and
# longer ones have higher trees and wider fields.
name: block-size
title: The size of the blocks in the blocked trees

inputs:
  - {name: random text, generator: text, params: {n: 2^18, sigma: [4, 64]}}

algorithms:
  - {name: stab-blocked, params: {block: [3, 7, 15, 31, 63, 127, 255, 511, 1023, 4095, 16383, 65535]}}
runs: 5

x-work: &work {x: block, y: (tree_visits + pieces_deleted) / nodes}

plots:
  - {<<: *work, name: work, scale: logx, ylabel: tree nodes and pieces per node}
  - {name: bits, x: block, y: work_bits_per_node, scale: loglog, fit: false}
  - {name: time, x: block, y: 1e9 * index_lcp_s / nodes, scale: logx, facet: sigma,
     ylabel: index and step 2 (ns per node)}

claims:
  - title: Below sigma, a bridge's pieces are inversely proportional to the block size
    where: {sigma: 64, block: {max: 15}}
    x: block
    y: pieces_deleted
    exponent: [-1.1, -0.8]
  - <<: *work
    title: Well above sigma, each doubling of the block adds one tree node to a stab
    where: {block: {min: 1023}}
    x: log2(block)
    slope: [0.9, 1.1]
