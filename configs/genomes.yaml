# The algorithms on real bacterial genomes, from Debian's package ragout-examples.
name: genomes
title: Step 2 on bacterial genomes

inputs:
  - name: genomes
    file:
      - /usr/share/doc/ragout/examples/E.Coli/references/MG1655-K12.fasta.gz
      - /usr/share/doc/ragout/examples/H.Pylori/references/G27.fasta.gz
      - /usr/share/doc/ragout/examples/S.Aureus/references/COL.fasta.gz
      - /usr/share/doc/ragout/examples/V.Cholerae/references/O1_Inaba.fasta.gz

algorithms: [stab-packed, stab-blocked, stab-tree, beller, doubling]
runs: 5
timeout: 60s

plots:
  - {name: time, x: input, y: wall_s, scale: logy}
  - {name: space, x: input, y: bits_per_node, scale: logy}
  - {name: time-against-space, kind: scatter, input: genomes MG1655-K12.fasta.gz, scale: loglog}

tables:
  - {name: time, y: index_lcp_s}
  - {name: space, y: bits_per_node}
