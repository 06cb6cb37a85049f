about: The optimal regulator of a double integrator.
A: [[0, 1], [0, 0]]
B: [[0], [1]]
Q: [[1, 0], [0, 1]]
R: [[1]]
