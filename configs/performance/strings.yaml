# From a FASTA genome to its classic LCP array, beside libsais. LIBSAIS_LCP is the path of a program
# that takes INPUT and OUTPUT, calls libsais, libsais_plcp and libsais_lcp on the sequence, and
# writes a 0 for the empty suffix and then the values, as u32.
name: strings
title: A genome's LCP array against libsais

inputs:
  - name: genome
    file:
      - /usr/share/doc/ragout/examples/E.Coli/references/MG1655-K12.fasta.gz
      - /usr/share/doc/ragout/examples/S.Aureus/references/COL.fasta.gz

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

plots:
  - {name: time, x: input, y: wall_s}
  - {name: phases, kind: phases, algorithm: stab-packed, threads: 2}
