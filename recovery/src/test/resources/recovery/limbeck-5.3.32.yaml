about: Limbeck, Examples 5.3.32 and 5.4.13.
variables: [x1, x2]
orderIdeal: [1, x2, x1, x1*x2]
polynomials:
  - x2^2 - 1.026*x2 + 0.063
  - x1^2 + 0.060*x1*x2 - 1.056*x1 - 0.032*x2 + 0.079
  - x1*x2^2 - 1.025*x1*x2 + 0.012*x1 + 0.012*x2 + 0.018
  - x1^2*x2 - 1.025*x1*x2 + 0.012*x1 + 0.012*x2 + 0.018
