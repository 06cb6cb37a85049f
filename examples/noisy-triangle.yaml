about: The border basis of the points (0, 0), (2, 0) and (1, 1), with small errors.
variables: [x, y]
orderIdeal: [1, x, y]
polynomials:
  - x^2 - 2.003*x + 0.998*y + 0.001
  - x*y + 0.002*x - 1.001*y - 0.002
  - y^2 - 0.001*x - 0.997*y + 0.001
