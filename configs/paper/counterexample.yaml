name: counterexample
title: "Figure 3: the counterexample to Beller et al."

section:
  text: >
    Carried over from strings to graphs, the algorithm of Beller et al. takes Θ(nσ) forward steps on
    this pseudoforest, which is Θ(n²) at σ = n. The paper's Algorithm 1 stabs intervals instead, and
    takes O(n). It runs here on one plain interval tree (stab-tree), on the paper's blocked trees
    (stab-blocked), and in glcp's tuned form (stab-packed).
  plots: [steps-by-n, time-by-sigma]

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
runs: 3
timeout: 60s

plots:
  - {name: steps-by-n, title: Forward steps at σ = n, input: fan = n, y: forward_steps, scale: loglog}
  - {name: time-by-n, title: Time at σ = n, input: fan = n, y: index_lcp_s, scale: loglog,
     cross: [beller, stab-blocked]}
  - {name: steps-by-sigma, title: Forward steps at fixed n, input: fixed n, x: alphabet,
     y: forward_steps, scale: loglog}
  - name: time-by-sigma
    title: Time at fixed n
    input: fixed n
    x: alphabet
    y: index_lcp_s
    scale: loglog
    fit: false
    cross: [beller, stab-blocked]
  - {name: time-large, title: Stabbing at σ = n, input: large, y: wall_s, scale: loglog}

tables:
  - {name: time, title: The counterexample, inputs: [fan = n, large], y: 1000 * index_lcp_s,
     ylabel: time of index and step 2 (ms)}

claims:
  - title: At σ = n, Beller's forward steps grow as n²
    input: fan = n
    algorithm: beller
    y: forward_steps
    exponent: [1.9, 2.1]
  - title: Algorithm 1's forward steps grow as n
    inputs: [fan = n, large]
    algorithms: [stab-tree, stab-blocked]
    y: forward_steps
    exponent: [0.95, 1.05]
  - title: So do the tuned form's, from n = 256, where its layout no longer changes
    inputs: [fan = n, large]
    algorithm: stab-packed
    where: {n: {min: 256}}
    y: forward_steps
    exponent: [0.95, 1.05]
  - title: At fixed n, Beller's forward steps grow linearly in σ
    input: fixed n
    algorithm: beller
    where: {fan: {min: 16}}
    x: alphabet
    y: forward_steps
    exponent: [0.95, 1.05]
  - title: At fixed n, Algorithm 1's forward steps do not grow with σ
    input: fixed n
    algorithms: [stab-tree, stab-blocked]
    x: alphabet
    y: forward_steps
    growth: [0.99, 1.01]
