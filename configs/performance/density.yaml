# The whole pipeline on a pangenome, from no variants to one in every three bases of the reference.
# `refine` takes any graph, and shows what a fall back on it would cost.
name: density
title: Time and memory by the density of variants

inputs:
  - name: pangenome
    generator: pangenome
    params: {n: 5e6, spacing: [1e9, 100, 40, 20, 14, 10, 8, 6, 5, 4, 3, 2]}

algorithms: [stab-packed]
sorters: [auto, refine]
scope: pipeline
threads: [1, 2]
output: u32
runs: 3

# A variant follows `spacing` plain bases, and four in five replace one more.
x-density: &density {x: 1 / (spacing + 0.8)}
x-plot: &plot {<<: *density, xlabel: variants per base of the reference, yrange: [0, auto]}

plots:
  - {<<: *plot, name: time, y: 1e9 * wall_s / nodes, ylabel: whole process (ns per node)}
  - {<<: *plot, name: memory, y: peak_rss_bytes / nodes, threads: 1, ylabel: peak memory (bytes per node)}

claims:
  - <<: *density
    title: At most 24 bytes per node, up to a variant in every four bases
    sorter: auto
    where: {spacing: {min: 3}}
    y: peak_rss_bytes / nodes
    range: [0, 24]
  - <<: *density
    title: Memory follows a straight line, with no step
    sorter: auto
    y: peak_rss_bytes / nodes
    slope: [0, 45]
    r2: 0.9
  - <<: *density
    title: The work of step 1 at most doubles from sparse variants to dense ones
    sorter: auto
    where: {spacing: {max: 100}} # with none, a node's two strings are one, which halves the work
    y: edge_visits / nodes
    growth: [0.5, 2]
