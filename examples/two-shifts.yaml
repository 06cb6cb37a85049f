about: Example 3.2 of Pauer and Zampieri, for groebner --order box:1,1.
variables: [x1, x2]
equations:
  - x1^2 + 2*x1*x2
  - x1*x2^2 + x2
