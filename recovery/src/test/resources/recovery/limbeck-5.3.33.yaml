about: Limbeck, Example 5.3.33, after Stetter, with the border term of the third polynomial corrected.
variables: [x1, x2]
orderIdeal: [1, x2, x1, x2^2, x1*x2, x1^2]
polynomials:
  - x2^3 - 0.18428*x1^2 + 0.27064*x1*x2 + 0.17425*x2^2 + 0.39572*x1 - 1.31238*x2 + 0.17877
  - x1*x2^2 + 0.38056*x1^2 - 0.43946*x1*x2 - 0.54850*x2^2 - 1.33649*x1 + 0.20184*x2 + 0.57210
  - x1^2*x2 - 0.34518*x1^2 - 0.74861*x1*x2 - 5.31753*x2^2 - 1.08966*x1 - 2.44432*x2 + 6.20218
  - x1^3 - 1.22257*x1^2 - 0.34229*x1*x2 + 2.95924*x2^2 - 3.59317*x1 + 1.32856*x2 - 1.26231
