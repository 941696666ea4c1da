# Step 2 beside the authors' tool, as whole processes: each reads a triple and writes a u32 file.
# AUTHORS_LCP is the path of their compute-LCP, and PANGENOME_GFA that of a GFA file; what is unset
# is skipped. The other files are from Debian's ragout-examples, linux-libc-dev and wamerican-huge.
name: step2
title: Step 2 against the authors' tool

inputs:
  - name: E. coli
    generator: text
    params: {from: /usr/share/doc/ragout/examples/E.Coli/references/MG1655-K12.fasta.gz}
  - name: five S. aureus
    generator: text
    params: {from: /usr/share/doc/ragout/examples/S.Aureus/references/*.fasta.gz}
  - name: V. cholerae with Ns
    generator: text
    params: {from: /usr/share/doc/ragout/examples/V.Cholerae/references/O1_Inaba.fasta.gz}
  - name: de Bruijn
    generator: debruijn
    params: {k: 31, from: /usr/share/doc/ragout/examples/E.Coli/references/MG*.fasta.gz}
  - {name: pangenome GFA, file: "${PANGENOME_GFA}"}
  - {name: pangenome, generator: pangenome, params: {n: 4e5}}
  - {name: Wheeler DFA, generator: wheeler-dfa, params: {n: 1e6, m: 2e6, sigma: 4}}
  - {name: C headers, generator: text, params: {from: /usr/include/linux/*.h}}
  - {name: dictionary trie, generator: trie, params: {from: /usr/share/dict/american-english-huge}}
  - {name: counterexample, generator: counterexample, params: {n: 2e6, fan: 120}}

algorithms: [stab-packed, beller]
threads: [1, 2]
format: triple
output: u32

commands:
  - &authors
    name: authors-beller
    run: ["${AUTHORS_LCP}", --Beller-gen, "{input}"]
    result: {file: "{input}.LCP", format: u32}
  - {<<: *authors, name: authors-stabbing, run: ["${AUTHORS_LCP}", --interval-stabbing, "{input}"]}
  - {<<: *authors, name: authors-doubling, run: ["${AUTHORS_LCP}", --doubling, "{input}"]}

# Past this size the two are slow, and well behind the authors' Beller.
max_nodes: {authors-doubling: 3e6, authors-stabbing: 3e6}
runs: 5
timeout: 60s

plots:
  - name: speed-up
    x: input
    algorithms: [stab-packed]
    against: [authors-beller, authors-stabbing, authors-doubling]
    invert: true
    ylabel: times faster than the authors' best algorithm
  - {name: time, x: input, y: wall_s, scale: logy}
  - {name: memory, x: input, y: peak_rss_bytes, scale: logy}
  - {name: phases, kind: phases, algorithm: stab-packed, threads: 2}
