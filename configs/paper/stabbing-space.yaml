# Claim 3 (Lemmas 14 and 15): the blocked trees take O(n log sigma) bits of working space.
name: stabbing-space
title: Working space of the interval trees

inputs:
  - name: text by n
    generator: text
    params: {n: [4e4, 126491, 4e5, 1264911, 4e6], sigma: 4}
  - name: forest by n
    generator: random-forest
    params: {n: [4e4, 4e5, 4e6], sigma: 4}
  - name: text by sigma
    generator: text
    params: {n: 2e6, sigma: {from: 2, to: 2048, factor: 4}}

algorithms: [stab-tree, stab-blocked]
output: pairs # no array is held, so the process's memory is the index and the working space
runs: 5
timeout: 60s

plots:
  - {name: bits-by-n, inputs: [text by n, forest by n], y: work_bits_per_node, scale: logx}
  - {name: bits-by-sigma, input: text by sigma, x: alphabet, y: work_bits_per_node, scale: logx}
  - {name: process-by-n, inputs: [text by n, forest by n], y: rss_bits_per_node, scale: logx}
  - {name: time-by-n, inputs: [text by n, forest by n], y: index_lcp_s, scale: loglog}

tables:
  - {name: bits, title: The interval trees, y: work_bits_per_node}

claims:
  - title: The blocked trees' bits per node rise by less than 10% while n grows a hundredfold
    inputs: [text by n, forest by n]
    algorithm: stab-blocked
    y: work_bits_per_node
    growth: [0, 1.1]
  - title: They grow as log sigma
    input: text by sigma
    algorithm: stab-blocked
    x: log2(alphabet)
    y: work_bits_per_node
    slope: [1, 16]
    r2: 0.98
  - &half
    title: At sigma = 4 and four million nodes they are at most half of the plain tree's
    algorithm: stab-blocked
    against: stab-tree
    where: {n: 4e6}
    y: work_bytes
    ratio: [0, 0.5]
  - <<: *half
    title: So is the process's peak memory
    y: peak_rss_bytes
  - title: The process's peak memory is within 20% of the counted bytes
    where: {n: 4e6}
    y: peak_rss_bytes / (index_bytes + work_bytes)
    range: [0.8, 1.2]
