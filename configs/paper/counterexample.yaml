# Claim 1 (Figure 3): Beller et al.'s algorithm takes Theta(n * sigma) forward steps, stabbing O(n).
name: counterexample
title: Beller et al. against stabbing on the counterexample

inputs:
  - name: fan = n
    generator: counterexample
    params: {n: {from: 32, to: 16384}}
  - name: fixed n
    generator: counterexample
    params: {n: 16384, fan: {from: 1, to: 4096, factor: 2}}
  - name: large
    generator: counterexample
    params: {n: [1e4, 1e5, 1e6]}
    algorithms: [stab-tree, stab-blocked, stab-packed]

algorithms: [beller, stab-tree, stab-blocked, stab-packed]
runs: 5
timeout: 60s

plots:
  - {name: steps-by-n, input: fan = n, y: forward_steps, scale: loglog}
  - {name: time-by-n, input: fan = n, y: index_lcp_s, scale: loglog, cross: [beller, stab-blocked]}
  - {name: steps-by-sigma, input: fixed n, x: alphabet, y: forward_steps, scale: loglog}
  - name: time-by-sigma
    input: fixed n
    x: alphabet
    y: index_lcp_s
    scale: loglog
    fit: false
    cross: [beller, stab-blocked]
  - {name: time-large, input: large, y: wall_s, scale: loglog}

tables:
  - {name: time, title: The counterexample, inputs: [fan = n, large], y: 1000 * index_lcp_s,
     ylabel: time of index and step 2 (ms)}

claims:
  - title: Beller's forward steps grow with exponent 2 in n
    input: fan = n
    algorithm: beller
    y: forward_steps
    exponent: [1.9, 2.1]
  - title: Stabbing's forward steps grow with exponent 1 in n
    inputs: [fan = n, large]
    algorithms: [stab-tree, stab-blocked]
    y: forward_steps
    exponent: [0.95, 1.05]
  - title: So do the tuned path's, once sigma is past its last change of layout
    inputs: [fan = n, large]
    algorithm: stab-packed
    where: {n: {min: 256}}
    y: forward_steps
    exponent: [0.95, 1.05]
  - title: At fixed n, Beller's forward steps grow linearly in sigma
    input: fixed n
    algorithm: beller
    where: {fan: {min: 16}}
    x: alphabet
    y: forward_steps
    exponent: [0.95, 1.05]
  - title: At fixed n, Algorithm 1's forward steps do not grow with sigma
    input: fixed n
    algorithms: [stab-tree, stab-blocked]
    x: alphabet
    y: forward_steps
    growth: [0.99, 1.01]
