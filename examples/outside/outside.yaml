# Two algorithms from outside glcp's tree, beside one of its own. WALK is the path of walk.c's
# program; without it that command is skipped.
title: Outside algorithms on random DNA
inputs: {name: random DNA, generator: text, params: {n: [1000, 4000, 16000]}}
algorithms: [beller]
runs: 3

commands:
  - name: walk in C
    run: ["${WALK}", "{input}", "{output}", "{stats}"]
    result: {file: "{output}", format: u64}
  - name: walk in Python
    run: [python3, walk.py, "{input}", "{stride}", "{stats}"]
    params: {stride: [1, 4]}
    env: {PYTHONHASHSEED: 0}
    input: edges
    result: {format: text}

plots:
  - {name: time, y: index_lcp_s, scale: loglog}
  - {name: steps, y: backward_steps / nodes, algorithms: [walk in C, walk in Python], scale: logx,
     ylabel: backward steps per node}
