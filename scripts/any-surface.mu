# Any rational surface
#
# Ruled surfaces and a few other families have μ-bases that give the equation
# at once. `implicitize` also has a method with no hypothesis: it counts where
# lines meet the surface, and is never told the degree.

## Enneper's surface

# This minimal surface is cubic in s and t, and has no base points. So its
# implicit degree is 3² = 9.
surface E = (s - s^3/3 + s t^2, t - t^3/3 + s^2 t, s^2 - t^2)
f = implicitize(E)
f
assert(degree(f) == 9 and verify(f, E))

plot(E, s = -2..2, t = -2..2)

## Steiner's Roman surface

# A quadratic surface without base points has degree 4.
surface S = (s t : s : t : 1 + s^2 + t^2)
implicitize(S)

# Only two moving planes of degree 1 follow it: one too few for the three
# monomials 1, s and t.
moving_planes(S, 1)

# A moving quadric fills the third row. The determinant has degree 1 + 1 + 2.
M = implicit_matrix(S, method = "moving_quadrics")
M
assert(primitive(det(M)) == implicitize(S))

## A torus

# Sines and cosines become rational in the tangent of half the angle.
surface T = ((3 + cos(s)) cos(t), (3 + cos(s)) sin(t), sin(s))
implicitize(T)
assert(implicitize(T) == (x^2 + y^2 + z^2 + 8)^2 - 36(x^2 + y^2))

# The radii may be letters. Here a circle is turned about the z axis.
torus = implicitize(revolve((R + r cos(s), r sin(s))))
assert(torus == (x^2 + y^2 + z^2 + R^2 - r^2)^2 - 4R^2 (x^2 + y^2))

## A bicubic patch

# Sixteen control points, in four rows.
B = bezier([
  [(0, 0, 0), (0, 1, 1), (-1, 2, 1), (0, 3, 0)],
  [(1, 0, 1), (1, 1, 3), (1, 2, 2), (1, 4, 1)],
  [(2, -1, 1), (2, 1, 2), (3, 2, 3), (2, 3, 0)],
  [(3, 0, 0), (4, 1, 1), (3, 2, 0), (3, 3, -1)]
])

plot(B)

# Its equation has degree 2·3·3 = 18, and over a thousand terms.
assert(implicit_degree(B) == 18)

# A matrix is far smaller. All moving planes of bidegree (5, 2) give one whose
# rank drops exactly on the surface, which tests a point with no equation.
N = implicit_matrix(B, method = "representation")
p = B(1/2, 1/3)
assert(rank(subs(N, x = p[1], y = p[2], z = p[3])) == 17)
assert(rank(subs(N, x = p[1], y = p[2], z = p[3] + 1/1000)) == 18)
