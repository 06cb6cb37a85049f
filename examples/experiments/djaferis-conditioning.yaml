about: >-
  Djaferis, Chapter 4: a chain of five masses with ever less damping, so that the Lyapunov equation
  is ever worse conditioned. Every answer is held against the closed form.
kind: lyapunov
parameters: {masses: 5, mass: 10000, stiffness: 1}
grid:
  damping: [1, 1e-3, 1e-6, 1e-9, 1e-12]
metrics: [residual, condition]
problems:
  - name: exact
    generator: mass-chain
    grid: {method: [rational, integer, modular]}
    compare: {tolerance: 0}
  - name: floating point
    generator: mass-chain
    parameters: {method: schur}
    compare: {tolerance: none}
