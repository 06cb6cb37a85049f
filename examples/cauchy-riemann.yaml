about: The discrete Cauchy-Riemann system, with u = i*j and v = (j*(j - 1) - i*(i - 1))/2, and one wrong value.
components: [u, v]
equations:
  - u[i+1,j] - u[i,j] = v[i,j+1] - v[i,j]
  - u[i,j+1] - u[i,j] = v[i,j] - v[i+1,j]
observations:
  - grid:
      - [[0, 0], [0, 0], [0, 1], [0, 3]]
      - [[0, 0], [1, 0], [2, 1], [3, 3]]
      - [[0, -1], [2, -1], [4, 5], [6, 2]]
      - [[0, -3], [3, -3], [6, -2], [9, 0]]
