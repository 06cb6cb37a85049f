about: >-
  Limbeck, Table 5.2: the mean squared departure from diagonality of 30 random families after each
  sweep. The thesis does not state its noise.
kind: diagonalize
parameters:
  size: 4
  count: 5
  sigma: 0.001
  transform: [1, 2, 3, 4, 5, 6, 7, 9, 10, 11, 12, 13, 15, 15, 16, 18]
grid:
  max-sweeps: {from: 6, to: 13}
  method: [shear-rotation, simqdiag-cold, simqdiag]
repetitions: 30
metrics: [offDiagonal]
problems:
  - {name: Example 5.3.35, generator: commuting-matrices}
