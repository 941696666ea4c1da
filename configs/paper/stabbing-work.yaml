name: stabbing-work
title: "Lemma 14: interval stabbing with O(log σ) work per node"

section:
  text: >
    A stab finds and removes the bridges over a position in O(log σ) time, plus time for what it
    removes. The paper gets there by cutting one interval tree (stab-tree), which needs O(log n),
    into blocks (stab-blocked). Work is here the tree nodes visited and the pieces of bridges
    deleted.
  plots: [work-by-n, work-by-sigma]

inputs:
  - name: text by n
    generator: text
    params: {n: {from: 2^12, to: 2^22, factor: 4}, sigma: 4}
  - name: forest by n
    generator: random-forest
    params: {n: {from: 2^12, to: 2^20, factor: 4}, sigma: 4}
  - name: long bridges by n
    generator: long-bridges
    params: {n: {from: 2^12, to: 2^20, factor: 4}, sigma: 4}
  - name: text by sigma
    generator: text
    params: {n: 2^20, sigma: {from: 2, to: 2^15, factor: 4}}
  - name: long bridges by sigma
    generator: long-bridges
    params: {n: 2^20, sigma: {from: 2, to: 2^15, factor: 4}}

algorithms: [stab-tree, stab-blocked]
runs: 3
timeout: 60s

x-by-n: &by-n
  inputs: [text by n, forest by n, long bridges by n]
  y: &work (tree_visits + pieces_deleted) / nodes
x-by-sigma: &by-sigma
  inputs: [text by sigma, long bridges by sigma]
  x: alphabet
  y: *work
x-work: &work-plot {scale: logx, ylabel: tree nodes visited and pieces deleted per node}
x-time: &time-plot {y: 1e9 * index_lcp_s / nodes, scale: logx, ylabel: index and step 2 (ns per node)}

plots:
  - {<<: [*work-plot, *by-n], name: work-by-n, title: Work at σ = 4}
  - {<<: [*time-plot, *by-n], name: time-by-n, title: Time at σ = 4}
  - {<<: [*work-plot, *by-sigma], name: work-by-sigma, title: Work at fixed n}
  - {<<: [*time-plot, *by-sigma], name: time-by-sigma, title: Time at fixed n}

claims:
  - <<: *by-n
    title: The blocked trees' work per node does not grow with n
    algorithm: stab-blocked
    growth: [0.95, 1.05]
  - <<: *by-n
    title: The plain tree's work per node grows by one for each doubling of n
    algorithm: stab-tree
    x: log2(nodes)
    slope: [0.9, 1.1]
    r2: 0.99
  - <<: *by-sigma
    title: The blocked trees' work per node grows by about one at most for each doubling of σ
    algorithm: stab-blocked
    x: log2(alphabet)
    slope: [0, 1.1]
    r2: 0.99
