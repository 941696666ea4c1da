# From a string to its classic LCP array, beside libsais. LIBSAIS_LCP is the path of a program that
# takes INPUT and OUTPUT, calls libsais, libsais_plcp and libsais_lcp on the sequence, and writes a 0
# for the empty suffix and then the values, as u32. STRING_FILES is a folder of FASTA files of one
# record each, and of text files; docs/performance.md names those of the published run.
name: strings
title: A string's LCP array against libsais

inputs:
  - {file: "${STRING_FILES}/*.fa"}
  - {file: "${STRING_FILES}/*.txt", from: text}

algorithms: [stab-packed]
scope: pipeline
threads: [1, 2]
format: original
reduced: true
output: u32

commands:
  - name: libsais
    run: ["${LIBSAIS_LCP}", "{input}", "{output}"]
    result: {file: "{output}", format: u32}

runs: 9

plots:
  - {name: time, x: input, y: wall_s}
  - {name: memory, x: input, y: peak_rss_bytes / nodes, ylabel: peak memory (bytes per symbol)}
  - {name: phases, kind: phases, algorithm: stab-packed, threads: 1}
