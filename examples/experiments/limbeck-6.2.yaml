about: >-
  Limbeck, Table 6.2: how far the roots of a border basis that was computed in doubles
  lie from the generic points in the unit cube that it was computed from.
kind: diagonalize
parameters: {dimension: 3, exact: false}
grid:
  rows: {from: 35, to: 55, step: 5}
  method: [eigenvector, simqdiag]
repetitions: 3
timeout: 60
metrics: []
compare: {tolerance: none}
problems:
  - {name: generic points, generator: multiplication-matrices}
