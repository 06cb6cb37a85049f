about: Two matrices with the joint eigenvalues (1, 4), (2, 0) and (3, -1), read off with small errors.
matrices:
  - [[1.502, 0.499, -0.501], [-0.498, 2.501, 0.499], [-1.001, 1.002, 1.999]]
  - [[2.001, -2.002, 1.999], [0.499, -0.501, -0.498], [2.498, -2.499, 1.502]]
