# The μ-basis of a ruled surface
#
# After Chen, Zheng and Sederberg, "The mu-basis of a rational ruled surface".
# A ruled surface is swept out by the line through two moving points P0(s) and P1(s).
# This is the example of the paper, in homogeneous coordinates.

P0 = (s^3 + 2s^2 - s + 3 : -3s + 3 : -2s^2 - 2s + 3 : 2s^2 + s + 2)
P1 = (2s^3 + 2s^2 - 3s + 7 : 2s^2 - 5s + 5 : -6s^2 - 8s + 4 : 5s^2 + 4s + 5)
surface S = P0 + t*P1

## The degree
# The 2×2 minors of P0 and P1 have degree 5. They share the factor s + 1, which comes from a
# base point, and what is left gives the degree of the surface.

fn minor(i, j) = P0[i]*P1[j] - P0[j]*P1[i]
assert(gcd(minor(1, 2), minor(3, 4)) == s + 1)
print("The degree is", implicit_degree(S))

## The μ-basis
# A moving plane follows the surface if, for each s, it holds the whole ruling. All such planes
# are combinations of two, p and q, whose degrees add up to the degree of the surface.

p, q = mubasis(S)
print("p =", p)
print("q =", q)
assert(follows(p, S) and follows(q, S))
assert(mu_type(S) == [2, 2])

# For each s, the two planes meet in the ruling.

plot(S, at = 0)

# The paper finds a basis by cancelling leading terms with S-vectors;
# `explain(mubasis(S, method = "reduction"))` shows each step of that. A basis is not unique, but
# any other differs by a constant matrix here, so the resultants agree.

a, b = mubasis(S, method = "reduction")
assert(primitive(resultant(a, b, s)) == primitive(resultant(p, q, s)))

## The implicit equation
# A point lies on the surface exactly when, for some s, it lies on both planes. So the
# resultant of p and q is the equation, with no factor too many.

f = implicitize(S)
print("f =", f)
assert(f == primitive(resultant(p, q, s)))
assert(verify(f, S))

## Two determinants
# Sylvester's matrix has order 4 and linear entries. Bézout's has order 2 and quadratic ones.

M = implicit_matrix(S, method = "sylvester")
B = implicit_matrix(S, method = "bezout")
assert(primitive(det(M)) == f and primitive(det(B)) == f)

# The paper prints 2494153876 times this equation. Its coefficient of y²w² has lost a final zero.

assert(2494153876 * coeff(coeff(f, y, 2), w, 2) == 58138726849560)
