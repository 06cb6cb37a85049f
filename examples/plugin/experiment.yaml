about: Uses every part of the example plugin by name.
problems:
  - name: its solver and backend against those of Locus
    kind: sylvester
    generator: random-sylvester
    parameters: {size: 6}
    grid:
      method: [schur, stacked]
      backend: [ejml, refined]
    compare: {tolerance: 1e-12}
  - name: its term order
    kind: groebner
    input: {variables: [x, y], equations: [x^2 + y^2 - 1, y - x^2]}
    parameters: {order: invlex}
    expect: {basis: [x^4 + x^2 - 1, y - x^2]}
  - name: its own kind of problem
    kind: perron
    input: |
      1 2
      3 4
    grid: {width: [1e-9, 1e-12]}
    expect: {root: 5.372281323269014}
