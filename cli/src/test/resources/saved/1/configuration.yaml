backend: ojalgo
problems:
  relations:
    method: bb-abm
    order: deglex
