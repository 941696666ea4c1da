# What scripts/regress times, and what scripts/baseline checks against results/published/baseline.
# After changing this file, run `scripts/baseline renew`.
#
# Each case is named for the code that it is there for, and runs for about a tenth of a second. That
# code takes over half of it. Step 3 and the readers of FASTA, BWTs, SBWTs and triples are too
# quick for that: they take about a fifth to a third of their cases, and are judged as phases.
# The cases with two threads go by the wall clock, so they fail if the second thread gains less.
# The tuned path's inputs are several times a core's own cache, where prefetching matters.
name: regress
algorithms: [stab-packed]

inputs:
  # Step 2, from a pseudoforest.
  - {name: mask layout, generator: pangenome, params: {n: 4e6}, threads: [1, 2]}
  - name: byte layout
    make: [awk, -v, format=text, -v, n=2e6, -f, "{config}/inputs/random.awk"]
    from: text
  - {name: linked layout, generator: text, params: {n: 2e6, sigma: 4096}}
  - {name: deep levels, generator: counterexample, params: {n: 2e6, fan: 2}}
  - name: triple, dense levels, text
    generator: text
    params: {n: 8e6, sigma: 4}
    format: triple
    output: text
  - name: other algorithms
    generator: random-forest
    params: {n: 3e5, sigma: 16}
    algorithms: [stab-blocked, stab-tree, beller, doubling, naive]

  # Steps 1 and 3.
  - {name: induce, generator: pangenome, params: {n: 1e6}, scope: pipeline, threads: [1, 2]}
  - {name: induce on text, generator: text, params: {n: 1e6, sigma: 100}, scope: pipeline}
  - {name: refine, generator: random-graph, params: {n: 2e5, m: 3 * n}, scope: pipeline}
  - {name: wheeler, generator: wheeler-dfa, params: {n: 5e5, shuffle: true}, scope: pipeline}
  - {name: suffix, generator: text, params: {n: 7e5}, scope: pipeline, sorters: [suffix]}
  - {name: step 3, generator: unary, params: {n: 2e6}, scope: pipeline, sorters: [suffix]}

  # Readers.
  - &automaton
    name: DOT
    generator: wheeler-dfa
    params: {n: 1e5, m: 8 * n, sigma: 16}
    scope: pipeline
    format: dot
  - {<<: *automaton, name: edge list, format: edges}
  - name: GFA
    make: [awk, -v, format=gfa, -v, n=2e5, -f, "{config}/inputs/random.awk"]
    scope: pipeline
    format: original
  - name: FASTA
    make: [awk, -v, format=fasta, -v, n=6e5, -f, "{config}/inputs/random.awk"]
    scope: pipeline
    format: original
  - name: BWT
    make: [awk, -v, format=bwt, -v, n=1.5e7, -f, "{config}/inputs/random.awk"]
    from: bwt
    scope: pipeline
    format: original
    output: lcs
  - name: SBWT
    make: [env, LC_ALL=C, awk, -v, k=13, -f, "{config}/inputs/sbwt.awk"]
    scope: pipeline
    format: original

  # Matching: building an index, and using one.
  - {name: index, generator: pangenome, params: {n: 3e5}, matchers: [crossings], queries: {walks: 100}}
  - name: match
    generator: pangenome
    params: {n: 1e6}
    matchers: [crossings]
    queries: {walks: 2e4}
    format: index

timeout: 60s
