# A tour of mubasis
#
# A curve or a surface can be given in two ways. A parametrization makes its
# points; an implicit equation tests them. This shell goes from either to the
# other, exactly. The tour takes five minutes.

## A curve
#
# Write mathematics as you would on paper: `3t` is a product, and `0.1` is
# exactly 1/10. This is the folium of Descartes.
curve C = (3t/(1 + t^3), 3t^2/(1 + t^3))

# Each value of the parameter gives a point.
C(2)

# Which equation do all these points satisfy?
implicitize(C)
assert(ans == x^3 + y^3 - 3x y)

## Moving lines
#
# A line whose coefficients depend on t is a moving line. It follows the curve
# if it passes through C(t) for every t. Two such lines, of the lowest degrees
# possible, generate all the others. They are the curve's μ-basis.
p, q = mubasis(C)
assert(follows(p, C) and follows(q, C))

# For each t, the two lines cross on the curve.
plot(C, at = 2)

# So (x, y) is on the curve just when p and q have a common root t, which is
# when their resultant vanishes. That is the implicit equation again.
resultant(p, q, t)
assert(verify(ans, C))

## A ruled surface
#
# This surface is linear in t, so for each s it holds a whole line: a ruling.
surface S = (s t, t, s^2)

# It is Whitney's umbrella.
plot(S, s = -1..1, t = -1..1)

# Now two moving planes meet in the ruling, and their resultant is the
# equation. `explain` shows the steps of any computation, and why they hold.
f = explain(implicitize(S))
assert(f == y^2 z - x^2)

# Larger inputs are no harder to ask about. Colons are homogeneous coordinates,
# with the denominator last.
surface L = (s^9 + t s^7 + 2 : s^8 - 3s + t : t s^9 + s^2 : 1 + s^5 + t s^3)
F = implicitize(L)
assert(verify(F, L))

## Any surface
#
# Sines, cosines and symbolic constants are welcome. Here is every torus at once.
implicitize(((R + r cos(s)) cos(t), (R + r cos(s)) sin(t), r sin(s)))
assert(ans == (x^2 + y^2 + z^2 + R^2 - r^2)^2 - 4R^2*(x^2 + y^2))

## The way back
#
# From an equation, `parametrize` finds the points. This is the cardioid.
curve K = (x^2 + y^2 + x)^2 = x^2 + y^2
parametrize(K)
assert(verify(K, ans))

# Only curves of genus 0 have a rational parametrization. This one has none.
genus(y^2 = x^3 - x)
assert(ans == 1)

# The equation of a hyperboloid hides that it is made of straight lines.
parametrize(x^2 + y^2 = 1 + z^2)
assert(verify(x^2 + y^2 - 1 - z^2, ans))

## Where to go next
#
# - `help` lists the built-ins, and `help implicitize` explains one.
# - `plot(S, file = "umbrella.html")` makes a view to turn, with a slider for
#   the moving planes.
# - `mubasis --demo chen-zheng-sederberg` is the first lesson on the papers.
# - `mubasis --report tour.html tour` writes this tour as a page.
