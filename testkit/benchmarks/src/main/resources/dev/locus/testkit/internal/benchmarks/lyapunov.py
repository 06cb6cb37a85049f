"""Prints SciPy's median time for AX + XA' + I = 0, then the relative distance of the saved X from its own."""
import sys
import time

import numpy as np
import scipy.io
import scipy.linalg

saved = scipy.io.loadmat(sys.argv[1])
a = saved["A"]
right = -np.eye(len(a))
times = []
for _ in range(4):
    start = time.perf_counter()
    x = scipy.linalg.solve_continuous_lyapunov(a, right)
    times.append(time.perf_counter() - start)
print(sorted(times[1:])[1])
print(np.linalg.norm(x - saved["X"]) / np.linalg.norm(x))
