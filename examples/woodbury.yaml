about: The matrix inversion lemma.
claim: inv(A + U*C*V) = inv(A) - inv(A)*U*inv(inv(C) + V*inv(A)*U)*V*inv(A)
shapes: {A: n x n, U: n x k, C: k x k, V: k x n}
