# The whole pipeline from one million to a hundred million nodes. It needs 2 GB of memory.
name: scale
title: The pipeline at scale

inputs:
  - {name: random DNA, generator: text, params: {n: &sizes [1e6, 1e7, 1e8]}}
  - {name: pangenome, generator: pangenome, params: {n: *sizes}}

algorithms: [stab-packed]
scope: pipeline
threads: [2]
verify: false
runs: 5

plots:
  - {name: time, y: 1e9 * wall_s / nodes, scale: logx, ylabel: whole process (ns per node)}
  - {name: memory, y: peak_rss_bytes / nodes, scale: logx, ylabel: peak memory (bytes per node)}

claims:
  - {title: At most 24 bytes per node, y: peak_rss_bytes / nodes, range: [0, 24]}
