# A tour of mubasis
#
# Arithmetic is exact.

# A curve.
curve C = (s^2, s^3)
(x + 1)^2
assert(1/3 + 1/6 == 0.5)
