name: stabbing-space
title: "Lemma 15: O(n log σ) bits of working space"

section:
  text: >
    With the blocked trees of Lemma 14, Algorithm 1 needs only O(log σ) bits for each node of a
    pseudoforest, beside its index. It streams the values out, and never holds the array. The
    lemma's O(n log σ) time rests on the work per node that is measured for Lemma 14.
  plots: [bits-by-n, bits-by-sigma]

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
runs: 3
timeout: 60s

x-by-n: &by-n {inputs: [text by n, forest by n], scale: logx}

plots:
  - {<<: *by-n, name: bits-by-n, title: Working space at σ = 4, y: work_bits_per_node}
  - {name: bits-by-sigma, title: Working space at fixed n, input: text by sigma, x: alphabet,
     y: work_bits_per_node, scale: logx}
  - {<<: *by-n, name: process-by-n, title: The process's memory at σ = 4, y: rss_bits_per_node}
  - {<<: *by-n, name: time-by-n, title: Time at σ = 4, y: index_lcp_s, scale: loglog}

tables:
  - {name: bits, title: The interval trees, y: work_bits_per_node}

claims:
  - title: The blocked trees' bits per node rise by less than 10% while n grows a hundredfold
    inputs: [text by n, forest by n]
    algorithm: stab-blocked
    y: work_bits_per_node
    growth: [0, 1.1]
  - title: They grow by a fixed number of bits for each doubling of σ
    input: text by sigma
    algorithm: stab-blocked
    x: log2(alphabet)
    y: work_bits_per_node
    slope: [1, 16]
    r2: 0.98
  - &half
    title: At σ = 4 and four million nodes they are at most half of the plain tree's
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
