about: Limbeck, Example 5.4.7, which has two complex points.
variables: [x1, x2]
orderIdeal: [1, x1, x2]
polynomials: [x2^2 - 0.99*x2, x1*x2 + 0.01, x1^2 - 2.01*x2 + 1.99]
