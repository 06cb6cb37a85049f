about: Where a circle meets a cubic curve.
variables: [x, y]
equations:
  - x^2 + y^2 = 4
  - y = x^3 - x/2
