# From an SBWT file to its LCS file, beside jnalanko/kmer-lcs. KMER_LCS is the path of its program
# `benchmark`, and SBWT_FILES a folder of plain-matrix files; docs/performance.md names those of the
# published run.
name: sbwt
title: The LCS array of an SBWT against kmer-lcs

inputs:
  - {file: "${SBWT_FILES}/*.sbwt"}

algorithms: [stab-packed]
scope: pipeline
threads: [1, 2]
format: original
output: sdsl

# Its superalphabet-4 is left out: at k = 31 it gives other values than its other algorithms.
commands:
  - &peer
    name: kmer-lcs linear
    run: ["${KMER_LCS}", "{input}", linear, /dev/null, "{output}"]
    result: {file: "{output}.sdsl", format: sdsl}
  - {<<: *peer, name: kmer-lcs basic, run: ["${KMER_LCS}", "{input}", "basic-parallel-{threads}", /dev/null, "{output}"]}
  - {<<: *peer, name: kmer-lcs super-2, run: ["${KMER_LCS}", "{input}", superalphabet-2, /dev/null, "{output}"]}

runs: 11

plots:
  - {name: time, x: input, y: wall_s}
  - {name: memory, x: input, y: peak_rss_bytes}
