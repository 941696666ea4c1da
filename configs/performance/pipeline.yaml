# From a DOT file to the LCP array, beside the authors' steps 1 and 2; they have no step 3.
# AUTHORS_REFINE is the path of their partition_refinement.py, AUTHORS_LCP that of compute-LCP, and
# PANGENOME_DOTS a folder of GFA files converted by `glcp convert --drop-names`.
name: pipeline
title: The whole pipeline against the authors' tools

inputs:
  - {name: Wheeler DFA, generator: wheeler-dfa, params: {n: 3e5, m: 6e5, sigma: 4}}
  - name: shuffled Wheeler DFA
    generator: wheeler-dfa
    params: {n: 3e5, m: 6e5, sigma: 4, shuffle: 1}
    sorters: [auto, refine]
  - {name: pangenome, generator: pangenome, params: {n: 2e5}}
  - {file: "${PANGENOME_DOTS}/*.dot", format: original}

algorithms: [stab-packed]
scope: pipeline
threads: [1, 2]
format: dot
output: u32

commands:
  - name: authors
    run:
      - sh
      - -c
      - >-
        ln -sf "$3" g.dot && python3 "$1" --prune --compact g.dot &&
        "$2" --Beller-gen g.infsup.dot
      - sh
      - ${AUTHORS_REFINE}
      - ${AUTHORS_LCP}
      - "{input}"
    input: dot

runs: 5
timeout: 5m

plots:
  - {name: speed-up, x: input, against: authors, invert: true, ylabel: times faster than the authors' tools}
  - {name: memory, x: input, y: peak_rss_bytes, scale: logy}
  - {name: phases, kind: phases, algorithm: stab-packed, threads: 2}
