about: The covariance after a Kalman update, in Joseph's form.
expression: (1 - K*C)*P*tp(1 - K*C) + K*R*tp(K)
assume:
  - K*(C*P*tp(C) + R) = P*tp(C)
symmetric: [P, R]
shapes: {P: n x n, C: p x n, K: n x p}
