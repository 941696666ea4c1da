# From a stored index and gzipped reads to the maximal matches of 19 or more, beside lh3/ropebwt3 and
# Debian's bwa. ROPEBWT3 and BWA are the paths of those programs, and MATCH_FILES a folder;
# docs/performance.md tells what the published run had in it. bwa writes other lines, and is unchecked.
name: matching
title: Matching reads against ropebwt3 and bwa

inputs:
  - &aureus {name: S. aureus strings, file: "${MATCH_FILES}/aureus.fa", both_strands: true, queries: "${MATCH_FILES}/aureus.fq.gz"}
  - {<<: *aureus, name: S. aureus graph, file: "${MATCH_FILES}/aureus.gfa", commands: []}
  - &mhc {name: MHC string, file: "${MATCH_FILES}/mhc.fa", both_strands: true, queries: "${MATCH_FILES}/mhc.fq.gz"}
  - {<<: *mhc, name: MHC graph, file: "${MATCH_FILES}/mhc.gfa", commands: []}
  - {name: MHC graph and one long query, file: "${MATCH_FILES}/mhc.gfa", queries: "${MATCH_FILES}/mhc.fa", commands: [], threads: 1}

scope: match
matchers: [crossings]
threads: [1, 2]
format: index
output: mems

commands:
  - name: ropebwt3 mem
    input: original
    prepare: ["${ROPEBWT3}", build, -d, -o, "{index}", "{input}"]
    run: ["${ROPEBWT3}", mem, -t1, -l19, "{index}", "{queries}"]
    result: {format: mems}
  - name: bwa fastmap
    input: original
    prepare: ["${BWA}", index, -p, "{index}", "{input}"]
    # With -w 0 it counts each match's places, and looks none of them up.
    run: ["${BWA}", fastmap, -l19, -w0, "{index}", "{queries}"]

runs: 3

plots:
  - {name: time, x: input, y: 1e9 * wall_s / symbols, ylabel: whole process (ns per symbol)}
  - {name: memory, x: input, y: peak_rss_bytes}
