name: block-size
title: "Appendix B: blocks of Θ(σ) nodes"

section:
  text: >
    The proof of Lemma 14 takes blocks of σ nodes. Shorter ones cut each bridge into more pieces,
    and longer ones have higher trees and wider fields.
  plots: [work, bits]

inputs:
  - {name: random text, generator: text, params: {n: 2^18, sigma: [4, 64]}}

algorithms:
  - {name: stab-blocked, params: {block: [3, 7, 15, 31, 63, 127, 255, 511, 1023, 4095, 16383, 65535]}}
runs: 3

x-work: &work {x: block, y: (tree_visits + pieces_deleted) / nodes}

plots:
  - {<<: *work, name: work, title: Work by block size, scale: logx,
     ylabel: tree nodes and pieces per node}
  - {name: bits, title: Working space by block size, x: block, y: work_bits_per_node,
     scale: loglog, fit: false}
  - {name: time, title: Time by block size, x: block, y: 1e9 * index_lcp_s / nodes, scale: logx,
     facet: sigma, ylabel: index and step 2 (ns per node)}

claims:
  - title: Below σ, a bridge's pieces are inversely proportional to the block size
    where: {sigma: 64, block: {max: 15}}
    x: block
    y: pieces_deleted
    exponent: [-1.1, -0.8]
  - <<: *work
    title: Well above σ, each doubling of the block adds one tree node to a stab
    where: {block: {min: 1023}}
    x: log2(block)
    slope: [0.9, 1.1]
