x-shared: &shared {sigma: [2, 4], seed: 1}
inputs:
  - {name: a, generator: wheeler-dfa, params: {<<: *shared, n: {from: 10, to: 1e2, factor: 3}, m: "max(2 * n, 2^3) - 1"}}
  - {generator: unary, params: {n: {from: 1, to: 3, step: 1}}, sorters: [refine], format: dot}
algorithms: [beller, naive]
sorters: auto
threads: [1, 2]
seeds: 3
max_nodes: {naive: 1_000}
timeout: 1.5m
memory: 4G
reduced: yes
plots:
  - {x: log2(nodes), y: sqrt(lcp_s) / -n, scale: loglog, cross: [beller, naive], where: {n: {min: 1}}}
  - {x: input, kind: dots, against: naive, invert: true, name: b}
tables:
  - {y: index_lcp_s, best: greatest, name: null, where: {scope: pipeline}}
title: ~
claims:
  - {y: stabs, input: a, slope: [-inf, 1], r2: 0.9, where: {sigma: 4}}
slurm: {shards: 2, time: "1:00", memory: 1G, exclusive: true}
compare: {threshold: 5%, confidence: 0.9, pairs: 3}
