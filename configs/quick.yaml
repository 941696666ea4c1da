# A first look, in seconds and with no outside data: Beller et al.'s algorithm against stabbing.
name: quick
title: Beller et al. against interval stabbing

inputs:
  # Figure 3 of the paper, on which Beller et al.'s algorithm is quadratic.
  - generator: counterexample
    params: {n: {from: 128, to: 4096}}
  # Random DNA, on which every algorithm is close to linear.
  - generator: text
    params: {n: {from: 2^12, to: 2^18, factor: 4}, sigma: 4}

runs: 7
timeout: 10s

plots:
  - name: counterexample-time
    title: The paper's counterexample
    input: counterexample
    scale: loglog
    y: index_lcp_s
  - name: counterexample-steps
    title: The paper's counterexample
    input: counterexample
    algorithms: [beller, stab-blocked]
    scale: loglog
    y: forward_steps
  - {name: text-time, title: Random DNA, input: text, y: wall_s, scale: loglog}
  - {name: text-space, title: Random DNA, input: text, y: bits_per_node, scale: loglog, fit: false}
  - name: text-time-against-space
    title: Random DNA, 262,144 symbols
    kind: scatter
    where: {n: 2^18}
    x: bits_per_node
    scale: loglog
  - {name: text-phases, kind: phases, where: {n: 2^18}}

tables:
  - {name: time, y: 1000 * index_lcp_s, ylabel: time of index and step 2 (ms)}

claims:
  - title: Beller's steps are quadratic
    input: counterexample
    algorithm: beller
    y: forward_steps
    exponent: [1.9, 2.1]
  - title: Stabbing's steps are linear
    input: counterexample
    algorithms: [stab-tree, stab-blocked]
    y: forward_steps
    exponent: [0.9, 1.1]
