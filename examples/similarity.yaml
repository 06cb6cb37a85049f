about: Two systems that the change of state m relates. Their basis holds the Markov parameters.
variables: [A, B, C, a, b, c, m, inv(m)]
relations:
  - inv(m)*A*m = a
  - c*inv(m) = C
  - m*b = B
maxDegree: 5
