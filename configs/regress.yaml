# What scripts/regress times, and what scripts/baseline checks against results/published/baseline.
# After changing this file, run `scripts/baseline renew`.
name: regress
scope: pipeline
algorithms: [stab-packed]
sorters: [auto]

inputs:
  - name: dna
    generator: text
    params: {n: 1e6, sigma: 4}
  - name: text of 100 letters
    generator: text
    params: {n: 5e5, sigma: 100}
  - name: pangenome
    generator: pangenome
    params: {n: 2e5}
  - name: wheeler
    generator: wheeler-dfa
    params: {n: 1e5, m: 2 * n, sigma: 4, shuffle: true}
    sorters: [wheeler, refine]
  - name: counterexample
    generator: counterexample
    params: {n: 1e5}
  - name: random graph
    generator: random-graph
    params: {n: 2e4, m: 3 * n, sigma: 16}
    algorithms: [stab-packed, stab-blocked, stab-tree, beller, doubling]

timeout: 60s

compare:
  threshold: 5%
  pairs: 20
