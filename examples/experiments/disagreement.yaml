about: Floating point loses digits of a Lyapunov solution when a chain of masses is hardly damped.
kind: lyapunov
grid:
  damping: [1, 1e-8]
  method: [rational, schur]
compare: {tolerance: 1e-8}
problems:
  - generator: mass-chain
