# From a BWT file to its LCP file, beside nicolaprezza/bwt2lcp. BWT2LCP is the path of that program,
# and BWT_FILES a folder of BWTs with the terminator #; docs/performance.md names those of the
# published run. Both tools write the narrowest values that fit.
name: bwt
title: The LCP array of a BWT against bwt2lcp

inputs:
  - {file: "${BWT_FILES}/genome-*.bwt", output: u16, commands: [bwt2lcp -l 2]}
  - {file: "${BWT_FILES}/reads-*.bwt", output: u8, commands: [bwt2lcp -l 1]}

algorithms: [stab-packed]
scope: pipeline
threads: [1, 2]
format: original

commands:
  - name: bwt2lcp -l 2
    run: ["${BWT2LCP}", -i, "{input}", -o, "{output}", -l, "2"]
    result: {file: "{output}", format: u16}
  - name: bwt2lcp -l 1
    run: ["${BWT2LCP}", -i, "{input}", -o, "{output}", -l, "1"]
    result: {file: "{output}", format: u8}

runs: 5

plots:
  - {name: time, x: input, y: wall_s}
  - {name: memory, x: input, y: peak_rss_bytes}
