# Building an index and matching against it, per node and per symbol, as pangenomes grow.
name: index-scale
title: Matching against pangenomes of up to 10⁸ nodes

inputs: {generator: pangenome, params: {n: [1e6, 1e7, 1e8]}}
matchers: [crossings]
queries: {walks: 5e4}
runs: 1

plots:
  - {name: time, y: 1e9 * match_s / symbols, scale: logx, yrange: [0, auto], ylabel: matching (ns per symbol)}
  - {name: building, y: 1e9 * build_s / nodes, scale: logx, yrange: [0, auto], ylabel: building (ns per node)}
