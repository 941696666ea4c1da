# From a BWT file to its LCP file, beside nicolaprezza/bwt2lcp. BWT2LCP is the path of that program,
# and BWT_FILES a folder of BWTs with the terminator #; docs/performance.md names those of the
# published run. Both tools write the narrowest values that fit. glcp with --no-check is a command,
# so that its runs take turns with the others.
name: bwt
title: The LCP array of a BWT against bwt2lcp

inputs:
  - {file: "${BWT_FILES}/genome-*.bwt", output: u16, commands: [bwt2lcp -l 2, no-check u16]}
  - {file: "${BWT_FILES}/mixed-*.bwt", output: u16, commands: [no-check u16]}
  - {file: "${BWT_FILES}/reads-*.bwt", output: u8, commands: [bwt2lcp -l 1, no-check u8]}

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
  - name: no-check u16
    run: ["{glcp}", lcp, "{input}", --no-check, -t, "{threads}", --format, u16, -o, "{output}"]
    result: {file: "{output}", format: u16}
  - name: no-check u8
    run: ["{glcp}", lcp, "{input}", --no-check, -t, "{threads}", --format, u8, -o, "{output}"]
    result: {file: "{output}", format: u8}

runs: 9

plots:
  - {name: time, x: input, y: wall_s}
  - {name: memory, x: input, y: peak_rss_bytes}
