# For scripts/calibrate: four cases of some tens of milliseconds, and the default tolerances.
name: calibration
scope: pipeline
inputs:
  - {generator: text, params: {n: 1.5e5, sigma: 4}}
  - {generator: pangenome, params: {n: 6e4}}
algorithms: [stab-packed, beller]
