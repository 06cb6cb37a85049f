about: Limbeck, Example 5.4.6, which is close to two double points.
variables: [x1, x2]
orderIdeal: [1, x1, x2, x1^2]
polynomials:
  - x2^2 - 0.002*x1 + 0.0002*x2 + 0.001
  - x1*x2 + 0.002*x1 + 0.0003*x2 - 0.002
  - x1^2*x2 - 0.003*x1 - 0.0002*x2 + 0.002
  - x1^3 - 1.998*x1^2 + 0.999*x1 - 0.0001*x2 + 0.003
