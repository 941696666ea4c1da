# What an index takes to build and to store, and how fast it then is, on real and on dense graphs.
# MATCH_FILES is as for matching.yaml.
name: indexing
title: Building an index

inputs:
  - {name: S. aureus graph, file: "${MATCH_FILES}/aureus.gfa"}
  - {name: MHC graph, file: "${MATCH_FILES}/mhc.gfa"}
  - {name: HLA-DRB1, file: "${MATCH_FILES}/drb1.gfa", commands: []}
  - generator: random-graph
    params: {n: 1e5}
    matchers: [crossings, scan]
    queries: {walks: 20}
    commands: []

matchers: [crossings]
queries: {walks: 5e4}

commands:
  - {name: glcp index, input: original, run: ["{glcp}", index, "{input}", -t, "1", -o, "{output}"]}
  - {name: glcp lcp, input: original, run: ["{glcp}", lcp, "{input}", -t, "1", --format, u32, -o, "{output}"]}

runs: 3

plots:
  - {name: time, x: input, y: 1e9 * match_s / symbols, algorithms: [crossings, scan], scale: logy, ylabel: matching (ns per symbol)}
  - {name: size, x: input, y: stored_bytes / forest_nodes, algorithm: crossings, ylabel: index (bytes per string)}
  - {name: building, x: input, y: 1e9 * build_s / nodes, algorithm: crossings, scale: logy, ylabel: building (ns per node)}
