about: >-
  Limbeck, Table 4.2: seconds to find the parabola y = 7.5x² - 6x + 8 in noisy points.
  The thesis states neither its noise nor its thresholds.
kind: relations
parameters: {formula: 7.5*x^2 - 6*x + 8, even: true, sigma: 0.001, eps: 0.01}
grid:
  rows: [15, 20, 25, 30, 35, 40, 45, 50, 500]
  method: [soi, nbm, abm]
repetitions: 3
timeout: 20
metrics: [terms, lowestDegree]
problems:
  - {name: parabola, generator: graph}
