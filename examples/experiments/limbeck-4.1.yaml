about: >-
  Limbeck, Table 4.1: seconds for the border basis of generic points in three dimensions.
  The thresholds are so small that each method should keep as many terms as there are points.
kind: relations
grid:
  rows: {from: 15, to: 50, step: 5}
  method: [soi, nbm, abm]
parameters: {dimension: 3, eps: 1e-9}
repetitions: 3
timeout: 20
metrics: [terms, relations]
compare: {values: [orderIdeal], reference: {method: abm}}
problems:
  - {name: generic points, generator: points}
