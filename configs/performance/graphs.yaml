# From a GFA file to LCP_G, beside glcp 1.1.0. GLCP_1_1 is the path of that program, and GFA_FILES a
# folder of graphs; docs/performance.md names those of the published run.
name: graphs
title: Real pangenomes and assembly graphs

inputs:
  - {file: "${GFA_FILES}/*.gfa"}

algorithms: [stab-packed]
scope: pipeline
threads: [1, 2]
format: original
output: u32

commands:
  - name: glcp 1.1.0
    run: ["${GLCP_1_1}", lcp, "{input}", -t, "{threads}", --format, u32, -o, "{output}"]
    result: {file: "{output}", format: u32}

runs: 5

plots:
  - {name: speed-up, x: input, against: glcp 1.1.0, invert: true, ylabel: times faster than glcp 1.1.0}
  - {name: memory, x: input, y: peak_rss_bytes / nodes, threads: 1, ylabel: peak memory (bytes per node)}
  - {name: phases, kind: phases, algorithm: stab-packed, threads: 1}

claims:
  - {title: At most 24 bytes per node, algorithm: stab-packed, y: peak_rss_bytes / nodes, range: [0, 24]}
