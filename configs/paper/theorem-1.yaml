name: theorem-1
title: "Theorem 1: the LCP array of any labeled graph"

page:
  title: Computing the LCP Array of a Labeled Graph
  text:
    - By Jarno N. Alanko, Davide Cenzato, Nicola Cotumaccio, Sung-Hwan Kim, Giovanni Manzini and
      Nicola Prezza, 2024.
    - These are the paper's results as measured on glcp, an independent implementation. A graph has
      n nodes, m edges and σ labels. Verdicts rest on counted steps and on bytes, never on times.
      An exponent is the slope on logarithmic axes. The allowed ranges are glcp's own, and a run can
      only bear a bound out on its inputs.
  link: https://arxiv.org/abs/2404.14235
  command: glcp run paper
  order: [theorem-1, sorting, counterexample, stabbing-work, stabbing-space, block-size]

section:
  text:
    - The LCP array takes O(n log σ + min(m log n, m + n²)) time and O(m) words of space. On a
      Wheeler semi-DFA the time is O(n log σ + m).
    - Work is here the edges visited in sorting (step 1), and the tree nodes, deleted pieces and
      forward steps of stabbing (step 2). A forward step counts log₂(σ + 1). Building the index and
      the trees, and expanding the array (step 3), have no counter. Memory is the whole run's peak
      of allocated bytes.
  plots: [work, memory]

inputs:
  - name: sparse
    generator: random-graph
    params: {n: &sizes {from: 2^11, to: 2^17, factor: 4}, m: 3 * n, sigma: 4}
  - name: many labels
    generator: random-graph
    params: {n: *sizes, m: 3 * n, sigma: n}
  - name: dense and deep
    generator: complete-dag
    params: {n: {from: 256, to: 2048}}
  - name: pangenome
    generator: pangenome
    params: {n: *sizes}
  - name: counterexample
    generator: counterexample
    params: {n: *sizes}
  - name: Wheeler DFA
    generator: wheeler-dfa
    params: {n: *sizes, m: 2 * n, sigma: 4, shuffle: 1}
    sorters: [wheeler]

algorithms: [stab-blocked]
sorters: [refine]
runs: 3
timeout: 60s

x-work: &work edge_visits + tree_visits + pieces_deleted + forward_steps * log2(alphabet + 1)
x-share: &share
  sorter: refine
  x: edges
  y: (edge_visits + tree_visits + pieces_deleted + forward_steps * log2(alphabet + 1))
     / (nodes * log2(alphabet + 1) + min(edges * log2(nodes), edges + nodes^2))
x-words: &words {x: edges, y: peak_bytes / 8 / edges}

plots:
  - {<<: *share, name: work, title: Work over the theorem's bound, scale: logx, ylabel: work / bound,
     yrange: [0, auto]}
  - {<<: *words, name: memory, title: Peak memory, scale: logx, ylabel: 64-bit words per edge,
     yrange: [0, auto]}
  - {name: time, title: The whole run, x: edges, y: wall_s, scale: loglog}

claims:
  - <<: *share
    title: The work stays within a constant factor of n log σ + min(m log n, m + n²)
    range: [0, 8]
  - title: In each family of graphs it grows no faster than that bound
    sorter: refine
    x: nodes * log2(alphabet + 1) + min(edges * log2(nodes), edges + nodes^2)
    y: *work
    exponent: [0, 1.05]
  - title: On Wheeler DFAs it is linear in n log σ + m
    sorter: wheeler
    x: nodes * log2(alphabet + 1) + edges
    y: *work
    exponent: [0.95, 1.05]
  - <<: *words
    title: The peak memory is a bounded number of words per edge
    range: [0, 32]
  - title: In each family it grows no faster than m
    x: edges
    y: peak_bytes
    exponent: [0, 1.05]
