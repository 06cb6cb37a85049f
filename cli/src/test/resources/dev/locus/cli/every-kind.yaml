about: A problem of every kind, and every generator. EXAMPLES stands for the directory of examples.
compare: {tolerance: 1e-7}
problems:
  - {kind: relations, generator: points, parameters: {rows: 8, eps: 1e-9}, grid: {method: [bm, abm]}}
  - kind: relations
    generator: graph
    parameters: {formula: x^2 - 2*x, rows: 30, eps: 1e-8, max-degree: 2}
    folds: {count: 2, split: blocks}
    compare: {absolute: 1e-9}
    expect: {testRms: 0, lowestDegree: 2}
  - {kind: fit, generator: graph, parameters: {formula: 3*a*b - 1, inputs: [a, b], rows: 40, sigma: 1e-9, target: y}, folds: 2}
  - {kind: predict, input: "x,y\n1,3\n2,5\n", parameters: {model: model.json}, expect: {predictions: [[3], [5]]}}
  - kind: surface
    generator: torus
    parameters: {rows: 200, degree: 4}
    folds: {count: 1, split: time-ordered}
    compare: {absolute: 1e-8}
    expect: {testRmsDistance: 0}
  - {kind: seismic, file: EXAMPLES/picks.csv, grid: {backend: [ejml, ojalgo]}}
  - kind: gather
    input: {layers: [{velocity: 2000, thickness: 300}], halfSpace: 3000, offsets: {first: 50, spacing: 40, count: 4}}
    expect: {t0: [0.3]}
  - {kind: production, file: EXAMPLES/well.csv, parameters: {max-degree: 1, to: 2021-06-30}, grid: {threads: [1, 2]}}
  - {kind: allocate, file: EXAMPLES/two-zones.csv, grid: {threads: [1, 2]}}
  - {kind: groebner, generator: dense-polynomials, grid: {method: [f4, buchberger]}}
  - {kind: solve, generator: katsura, parameters: {size: 2}, grid: {method: [matrices, homotopy]}}
  - {kind: diagonalize, generator: commuting-matrices}
  - {kind: diagonalize, generator: multiplication-matrices, parameters: {rows: 6}}
  - {kind: recover, generator: border-basis, parameters: {rows: 5, dimension: 2, method: simqdiag}, grid: {exact: [true, false]}}
  - {kind: check-model, file: EXAMPLES/pauer-zampieri.yaml, grid: {method: [generalised, normal-forms]}, expect: {verdicts: [true, false]}}
  - {kind: identify, file: EXAMPLES/heat.csv, parameters: {stencil: [1, 2]}, expect: {elements: 1}}
  - {kind: lyapunov, generator: mass-chain, grid: {method: [rational, integer, modular]}, compare: {tolerance: 0}}
  - {kind: lyapunov, generator: random-lyapunov, parameters: {method: schur}}
  - {kind: lyapunov, input: {A: [["-k"]], Q: [[1]]}, expect: {X: [["1/(2*k)"]]}}
  - {kind: sylvester, generator: random-sylvester, grid: {method: [modular, schur]}}
  - {kind: riccati, generator: random-riccati, parameters: {inputs: 2}}
  - {kind: analyze, generator: random-system, grid: {method: [exact, schur]}}
  - {kind: reduce, generator: relaxation, parameters: {alpha: 0.78, order: 4}, expect: {h2Error: 2.520587374e-5}}
  - {kind: simplify, input: {expression: a*inv(a)*b}, expect: {result: b}}
  - {kind: prove, file: EXAMPLES/woodbury.yaml, expect: {verdict: proved}}
  - {kind: complete, file: EXAMPLES/similarity.yaml, grid: {method: [f4, mora]}}
