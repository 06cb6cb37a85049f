about: Two masses M between walls, joined by springs E and dampers zeta. The state is (x1, v1, x2, v2).
A:
  - [0, 1, 0, 0]
  - [-2*E/M, -2*zeta/M, E/M, zeta/M]
  - [0, 0, 0, 1]
  - [E/M, zeta/M, -2*E/M, -2*zeta/M]
Q:
  - [0, 0, 0, 0]
  - [0, 1, 0, 0]
  - [0, 0, 0, 0]
  - [0, 0, 0, 1]
