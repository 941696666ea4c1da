# From a GFA file to LCP_G. GFA_FILES is a folder of graphs; docs/performance.md names those of the
# published run.
name: graphs
title: Real pangenomes and assembly graphs

inputs:
  - {file: "${GFA_FILES}/*.gfa"}

algorithms: [stab-packed]
scope: pipeline
threads: [1, 2]
format: original
output: u32
runs: 5

plots:
  - {name: time, x: input, y: 1e9 * wall_s / nodes, ylabel: whole process (ns per node)}
  - {name: memory, x: input, y: peak_rss_bytes / nodes, threads: 1, ylabel: peak memory (bytes per node)}
  - {name: phases, kind: phases, threads: 1}

claims:
  - {title: At most 24 bytes per node, y: peak_rss_bytes / nodes, range: [0, 24]}
