# The Python package beside the program, as whole processes, from the MHC graph to its array and to
# the matches of its reads. GLCP_PYTHON is a Python that has the package; MATCH_FILES is as for
# matching.yaml. Matches that stay in memory are unchecked.
name: python
title: Python against the program

inputs:
  - {name: array, file: "${MATCH_FILES}/mhc.gfa", scope: pipeline, output: u32, commands: [Python lcp]}
  - name: matches
    file: "${MATCH_FILES}/mhc.gfa"
    scope: match
    queries: "${MATCH_FILES}/mhc.fq.gz"
    commands: [Python batch_matches, Python match_file]

algorithms: [stab-packed]
matchers: [crossings]
format: original
threads: [1, 2]

commands:
  - name: Python lcp
    run:
      - ${GLCP_PYTHON}
      - -c
      - import glcp, sys; _, t, i, o = sys.argv; glcp.read(i, threads=t).lcp().data.tofile(o)
      - "{threads}"
      - "{input}"
      - "{output}"
    result: {file: "{output}", format: u32}
  - name: Python batch_matches
    run:
      - ${GLCP_PYTHON}
      - -c
      - import glcp, sys; _, t, i, q = sys.argv; glcp.read(i, threads=t).index().batch_matches(glcp.read_queries(q)[1])
      - "{threads}"
      - "{input}"
      - "{queries}"
  - name: Python match_file
    run:
      - ${GLCP_PYTHON}
      - -c
      - import glcp, sys; _, t, i, q, o = sys.argv; glcp.read(i, threads=t).index().match_file(q, o)
      - "{threads}"
      - "{input}"
      - "{queries}"
      - "{output}"
    result: {file: "{output}", format: mems}

runs: 5

plots:
  - {name: time, x: input, y: wall_s}
  - {name: memory, x: input, y: peak_rss_bytes}
