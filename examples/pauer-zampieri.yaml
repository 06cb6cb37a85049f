about: Example 4.1 of Pauer and Zampieri. A lexicographic basis would accept the second observation.
variables: [x1, x2]
equations:
  - x1^2 + 2*x1*x2
  - x1*x2^2 + x2
observations:
  - - {at: [0, 0], value: 0}
    - {at: [1, 0], value: 1}
    - {at: [2, 0], value: 4}
    - {at: [0, 1], value: -2}
    - {at: [1, 1], value: -2}
    - {at: [2, 1], value: -4}
    - {at: [0, 2], value: 1}
    - {at: [1, 2], value: 2}
    - {at: [2, 2], value: 2}
  - grid:
      - [0, -2, -1]
      - [1, 2, 2]
      - [-4, -4, 0]
