# The default algorithm across its three layouts, and from shallow values to ones as deep as n.
name: alphabets
title: Time per node by alphabet and by depth

inputs:
  - name: random text
    generator: text
    params:
      n: 4e6
      sigma: [2, 4, 5, 8, 16, 64, 128, 256, 257, 1024, 2^12, 2^14, 2^16, 2^18, 2^20]
  - {name: random DNA, generator: text, params: {n: 4e6, sigma: 4, seed: 2}}
  - {name: pangenome, generator: pangenome, params: {n: 2e6}}
  - {name: Fibonacci, generator: fibonacci, params: {n: 4e6}}
  - {name: unary, generator: unary, params: {n: 4e6}}
  - {name: "counterexample, fan = 120", generator: counterexample, params: {n: 4e6, fan: 120}}
  - {name: "counterexample, fan = n", generator: counterexample, params: {n: 2e6}}

algorithms: [stab-packed]
threads: [1, 2]
runs: 5

x-time: &time
  y: 1e9 * index_lcp_s / nodes
  ylabel: index and step 2 (ns per node)

plots:
  - {<<: *time, name: by-sigma, input: random text, x: sigma, scale: logx}
  - <<: *time
    name: by-depth
    x: input
    inputs:
      [random DNA, pangenome, Fibonacci, unary, "counterexample, fan = 120", "counterexample, fan = n"]
