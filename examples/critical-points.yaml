about: The stationary points of a quartic surface, and its heights there.
variables: [x, y]
equations: [4*x^3 - 4*y, 4*y^3 - 4*x]
function: x^4 + y^4 - 4*x*y
