about: >-
  Hanzon, Maciejowski and Chou, Example 2: the relaxation system of order 5, reduced to order 4.
  The paper has answers only for α from 0.38 to 0.79.
kind: reduce
parameters: {size: 5}
grid:
  alpha: [0.1, 0.2, 0.3, 0.38, 0.5, 0.6, 0.7, 0.78, 0.8, 0.85, 0.9, 0.95]
  method: [global, matrix]
timeout: 30
metrics: [h2Error, optimality, criticalPoints, solutionsFound]
compare: {values: [h2Error], tolerance: 1e-6}
problems:
  - {name: relaxation system, generator: relaxation}
