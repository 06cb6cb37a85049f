kind: sylvester
grid:
  method: [modular, rational]
compare: true
problems:
  - input: {A: [[1]], B: [[2]], C: [[1]]}
    expect: {X: [["1/3"]]}
