about: >-
  Djaferis, Chapter 4: a chain of five masses with ever less damping, so that the Lyapunov equation
  is ever worse conditioned. Every answer is held against the closed form.
kind: lyapunov
parameters: {masses: 5, mass: 10000, stiffness: 1}
grid:
  damping: [1, 1e-2, 1e-4, 1e-6, 1e-8, 1e-10, 1e-12, 1e-14]
metrics: [residual, condition]
repetitions: 3
problems:
  - name: exact
    generator: mass-chain
    grid: {method: [rational, integer, modular]}
    compare: {tolerance: 0}
  - name: floating point
    generator: mass-chain
    parameters: {method: schur}
    compare: {tolerance: none}
