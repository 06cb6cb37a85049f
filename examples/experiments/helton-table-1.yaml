about: >-
  Helton, Stankus and Wavrik, Table I: whether the basis of a Lyapunov equation is finite depends on
  the order of the letters. A basis that still grows at the degree limit is reported as not finite,
  which is evidence and no proof.
kind: complete
grid:
  max-degree: [8, 12]
metrics: [finite, elements, highestDegree]
timeout: 30
problems:
  - name: am - mf = q; a and f invertible
    input: {relations: [a*m - m*f = q]}
    grid:
      variables:
        - [m, a, inv(a), f, inv(f), q]
        - [a, inv(a), f, inv(f), q, m]
    expect: {finite: true}
  - name: am - mf = q; a, f and m invertible
    input: {relations: [a*m - m*f = q]}
    parameters:
      variables: [q, a, inv(a), f, inv(f), m, inv(m)]
    expect: {finite: false}
  - name: am - mf = q1 q2; q1 above a and f
    input: {relations: [a*m - m*f = q1*q2]}
    grid:
      variables:
        - [a, inv(a), f, inv(f), m, inv(m), q1, q2]
        - [m, inv(m), a, inv(a), f, inv(f), q2, q1]
        - [q2, a, inv(a), f, inv(f), q1, m, inv(m)]
    expect: {finite: true}
  - name: am - mf = q1 q2; q1 lowest
    input: {relations: [a*m - m*f = q1*q2]}
    parameters:
      variables: [q1, q2, a, inv(a), f, inv(f), m, inv(m)]
    expect: {finite: false}
