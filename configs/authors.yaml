# glcp against the three algorithms of the paper's authors (github.com/regindex/Labeled-Graph-LCP),
# as whole processes: each reads the same triple and writes the same u32 file.
# Set AUTHORS_LCP to the path of their compute-LCP; without it their rows are skipped.
name: authors
title: glcp against the authors' tool

inputs:
  - name: random DNA
    generator: text
    params: {n: 2e6, sigma: 4}
  - name: random text
    generator: text
    params: {n: 2e6, sigma: 96}
  - name: Wheeler DFA
    generator: wheeler-dfa
    params: {n: 5e5, m: 2 * n, sigma: 4}
  - name: counterexample
    generator: counterexample
    params: {n: 1e6, fan: 120}

algorithms: [stab-packed, beller]
format: triple
output: u32

commands:
  - &authors
    name: authors-beller
    run: ["${AUTHORS_LCP}", --Beller-gen, "{input}"]
    input: triple
    result: {file: "{input}.LCP", format: u32}
  - <<: *authors
    name: authors-stabbing
    run: ["${AUTHORS_LCP}", --interval-stabbing, "{input}"]
  - <<: *authors
    name: authors-doubling
    run: ["${AUTHORS_LCP}", --doubling, "{input}"]

runs: 5
timeout: 60s

plots:
  - {name: time, x: input, y: wall_s, scale: logy}
  - {name: space, x: input, y: rss_bits_per_node, scale: logy}
  - name: speed-up
    x: input
    against: [authors-beller, authors-stabbing, authors-doubling]
    invert: true
    ylabel: times faster than the authors' best

tables:
  - {name: time, y: wall_s}
  - {name: space, y: rss_bits_per_node}
