about: Which degree and method predict a pump best on rows that they have not seen?
kind: fit
parameters: {target: head}
grid:
  method: [extended-abm, abm-least-squares]
  max-degree: [1, 2, 3]
metrics: [testRmse, linearTestRmse, trainRmse, terms]
problems:
  - {name: shuffled, file: ../pump.csv, folds: 5}
  - {name: time-ordered, file: ../pump.csv, folds: {count: 3, split: time-ordered}}
