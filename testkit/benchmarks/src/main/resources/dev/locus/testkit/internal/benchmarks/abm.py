"""ABM as the thesis advises it, in NumPy: AᵀA grows by one column a term. Prints the two counts and the seconds."""
import sys
import time

import numpy as np


def abm(points, eps, max_degree):
    rows, n = points.shape
    points = np.ascontiguousarray(points.T)
    values = np.empty((128, rows))
    values[0] = 1
    index = {(0,) * n: 0}
    gram = np.array([[float(rows)]])
    relations = []
    for degree in range(1, max_degree + 1):
        border = {t[:i] + (t[i] + 1,) + t[i + 1:]: (t, i) for t in index if sum(t) == degree - 1 for i in range(n)}
        for term in sorted(border, key=lambda t: [-e for e in reversed(t)]):
            k = len(index)
            parent, variable = border[term]
            np.multiply(values[index[parent]], points[variable], out=values[k])
            column = values[: k + 1] @ values[k]
            larger = np.block([[gram, column[:k, None]], [column[None, :]]])
            squares, vectors = np.linalg.eigh(larger)
            closed = all(term[:i] + (e - 1,) + term[i + 1:] in index for i, e in enumerate(term) if e)
            if squares[0] <= eps**2 or not closed:
                relations.append(vectors[:, 0])
            else:
                index[term], gram = k, larger
    return index, relations


data = np.loadtxt(sys.argv[1], delimiter=",", skiprows=1)
start = time.perf_counter()
order_ideal, found = abm(data, 1.0, 3)
print(len(order_ideal), len(found), time.perf_counter() - start)
