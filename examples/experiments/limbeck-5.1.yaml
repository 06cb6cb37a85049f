about: >-
  Limbeck, Table 5.1: the squared departure from diagonality of Example 5.3.34 after each sweep.
  simqdiag-cold starts from the identity, as the thesis does; simqdiag starts from eigenvectors.
kind: diagonalize
grid:
  max-sweeps: {from: 5, to: 12}
  method: [shear-rotation, simqdiag-cold, simqdiag]
metrics: [offDiagonal, sweeps]
problems:
  - name: Example 5.3.34
    input:
      matrices:
        - - [11.33343, -4.9998, -6.33323, 4.99999]
          - [26.66676, -11.0002, -11.66661, 9.00001]
          - [48.33323, -22.9998, -16.33328, 14.00001]
          - [61.66676, -26.9998, -19.66676, 15.99999]
        - - [6.55565, 0.0001, -3.55545, 1.99999]
          - [8.33343, 3.9998, -5.33328, 2.00001]
          - [15.55545, 0.0002, -3.55550, 2.00001]
          - [18.33343, 3.0002, -6.33343, 2.99999]
        - - [21.0001, -19.9998, -3.9999, 8.0001]
          - [56.66676, -53.0002, -14.66661, 24.00001]
          - [99.9999, -92.0002, -28.99998, 44.00001]
          - [136.66676, -125.9998, -40.66676, 60.99999]
