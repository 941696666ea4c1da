# How matching depends on the depth of unfolding, on the density of variants, and on a graph's size.
name: matching
title: Matching against generated graphs

inputs:
  - name: by depth
    generator: pangenome
    params: {n: 5e5, spacing: [10, 100]}
    matchers: [{name: crossings, params: {unfold: [0, 4, 8, 12, 16, 20]}}]
  - name: by density
    generator: pangenome
    params: {n: 5e5, spacing: [3, 6, 12, 25, 50, 100, 200, 400]}
  - name: Wheeler DFA
    generator: wheeler-dfa
    params: {n: {from: 2^8, to: 2^16, factor: 4}}
    matchers: [crossings, conte, scan]
    queries: {walks: 64}

matchers: [crossings]
queries: {walks: 5000}
runs: 3

x-time: &time {y: 1e9 * match_s / symbols, ylabel: time (ns per symbol)}
x-walkers: &walkers {y: walkers / symbols, ylabel: walkers per symbol}
x-size: &size {y: stored_bytes / nodes, ylabel: index (bytes per node of the graph), yrange: [0, auto]}
x-depth: &depth {input: by depth, x: unfold, title: ""}
x-density: &density {input: by density, x: 1 / spacing, xlabel: variants per base, title: "", fit: false}
x-work: &work
  input: Wheeler DFA
  x: edges
  y: (match_steps + widenings + edges_tried + crossings_met) / symbols

plots:
  - {<<: [*time, *depth], name: time-by-depth, scale: logy}
  - {<<: [*walkers, *depth], name: walkers-by-depth, scale: logy}
  - {<<: [*size, *depth], name: size-by-depth}
  - {<<: [*time, *density], name: time-by-density, scale: loglog}
  - {<<: [*walkers, *density], name: walkers-by-density, scale: loglog}
  - {<<: [*size, *density], name: size-by-density, scale: logx}
  - {<<: *work, name: work-by-edges, scale: loglog, ylabel: steps and edges per symbol, title: ""}

claims:
  - {<<: *work, title: The work of scan per symbol grows with the edges, algorithm: scan, exponent: [0.95, 1.05]}
  - <<: *work
    title: That of conte and crossings does not, on Wheeler DFAs
    algorithms: [conte, crossings]
    exponent: [-0.1, 0.1]
