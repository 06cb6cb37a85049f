about: The explicit scheme for the heat equation. Rows of a grid are time steps.
variables: [t, x]
parameters: {r: 1/4}
equations:
  - w[t+1,x] = w[t,x] + r*(w[t,x-1] - 2*w[t,x] + w[t,x+1])
