about: Do methods and backends agree with one another, and with the answers known by construction?
compare: {tolerance: 1e-9}
problems:
  - kind: lyapunov
    generator: random-lyapunov
    grid:
      size: [4, 12]
      method: [modular, schur]
      backend: [ejml, ojalgo]
    repetitions: 2
  - kind: groebner
    generator: katsura
    parameters: {size: 3}
    grid:
      order: [degrevlex, lex]
      method: [f4, buchberger]
  - kind: relations
    file: ../five-points.csv
    parameters: {eps: 0.1}
    grid: {backend: [ejml, ojalgo]}
    metrics: [terms, relations]
