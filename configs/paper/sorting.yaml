name: sorting
title: "Theorem 10: sorting the infima and suprema"

section:
  text: >
    Step 1 sorts each node's least and greatest string into the pseudoforest G_is. That takes
    O(min(m log n, m + n²)) time, and O(m) on a Wheeler semi-DFA. In glcp the sorter refine has the
    first bound and wheeler the second; induce is glcp's own shortcut for graphs of long chains.
  plots: [refine-visits, wheeler-visits]

inputs:
  - name: sparse
    generator: random-graph
    params: {n: &sizes {from: 2^12, to: 2^20, factor: 4}, m: 3 * n, sigma: 4}
  - name: dense
    generator: random-graph
    params: {n: {from: 64, to: 2048}, m: n^2 / 4, sigma: n}
  - name: dense and deep
    generator: complete-dag
    params: {n: {from: 128, to: 4096}}
  - name: pangenome
    generator: pangenome
    params: {n: *sizes}
  - name: Fibonacci
    generator: fibonacci
    params: {n: *sizes}
    sorters: [refine, wheeler, induce]
  - name: unary
    generator: unary
    params: {n: *sizes}
  - name: Wheeler DFA
    generator: wheeler-dfa
    params: {n: *sizes, m: 2 * n, sigma: 4, shuffle: 1}
    sorters: [refine, wheeler]

algorithms: [stab-packed]
sorters: [refine, induce]
reduced: true
runs: 3
timeout: 60s

x-refine: &refine
  sorter: refine
  x: edges
  y: edge_visits / min(edges * log2(nodes), edges + nodes^2)
x-induce: &induce {sorter: induce, input: [pangenome, Fibonacci, unary], x: edges, y: edge_visits / edges}
x-wheeler: &wheeler {sorter: wheeler, x: edges, y: edge_visits / edges}

plots:
  - <<: *refine
    name: refine-visits
    title: The refine sorter
    scale: logx
    ylabel: edge visits / min(m log n, m + n²)
  - {<<: *wheeler, name: wheeler-visits, title: The wheeler sorter, scale: logx, ylabel: edge visits per edge}
  - {<<: *induce, name: induce-visits, title: The induce sorter, scale: logx, ylabel: visits per edge}
  - {name: time, title: The time of step 1, x: edges, y: reduce_s, scale: loglog, facet: sorter}

tables:
  - {name: time, title: The sorters, y: reduce_s}

claims:
  - <<: *refine
    title: refine's edge visits stay within a constant factor of min(m log n, m + n²)
    range: [0, 4]
  - <<: *refine
    title: In each family of graphs they grow no faster than that bound
    x: min(edges * log2(nodes), edges + nodes^2)
    y: edge_visits
    exponent: [0, 1.05]
  - <<: *wheeler
    title: On Wheeler semi-DFAs, wheeler's edge visits are linear in m
    y: edge_visits
    exponent: [0.95, 1.05]
  - <<: *induce
    title: On chains, induce's visits are linear in m
    y: edge_visits
    exponent: [0.95, 1.05]
  - <<: *refine
    title: With its fallback, induce stays within a constant factor of refine's bound
    sorter: induce
    range: [0, 8]
