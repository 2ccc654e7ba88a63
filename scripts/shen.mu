# From the equation back to the μ-basis
#
# A rational ruled surface has three descriptions: an equation, a μ-basis and a
# parametrization. Shen, "Computing μ-bases from algebraic ruled surfaces",
# found the way from the first to the other two. We follow the paper's example.

surface F = 11w^4 - 36w^3x - 12w^3y + 16zw^3 + 42w^2x^2 + 36w^2xy - 36w^2xz +
    12w^2y^2 - 48w^2yz - 4z^2w^2 - 20wx^3 - 36wx^2y + 24wx^2z - 24wxy^2 +
    72wxyz + 48wy^2z + 3x^4 + 12x^3y - 4x^3z + 12x^2y^2 - 24x^2yz - 48xy^2z -
    32y^3z

# Nothing in this quartic shows that it is made of lines. But through a general
# point of it there is one:

is_ruled(F)

## Shen's five steps

# Step 1. Cut the surface with a plane, here pc = x - z + 32w as in the paper.
# The section is irreducible, so it holds no ruling, and meets each ruling once.

curve K = subs(F, z = x + 32w)
assert(len(factors(K)) == 1)
genus(K)

# Step 2. Its genus is 0, so it has a parametrization. The parameter s will
# number the rulings.

C = parametrize(K)
C

# Step 3. The μ-basis of the section is a pair of moving lines that meet at C(s).

qc, rc = mubasis(C)
qc; rc

# Step 4. Each line lies in a pencil of planes, qc + α·pc and rc + β·pc. For
# one α(s) and one β(s), both planes hold the ruling through C(s). They are the
# μ-basis of the surface, shown here in a simpler parameter:

p, q = mubasis(F)
p; q

# Step 5. Read p + t·q as a surface of the dual space. Its μ-basis is a pair of
# points on each ruling, of the lowest possible degrees. They parametrize F with
# no needless base point.

S = parametrize(F)
S

# A third moving plane r, linear in t, completes the μ-basis.

p, q, r = full_mubasis(S)
r
assert(follows(r, S))

## Round all three

# The resultant of p and q is the equation again, and the outer product of the
# three planes is the parametrization.

assert(primitive(resultant(p, q, s)) == implicitize(S))
assert(surface(implicitize(S)) == F)
assert(surface(outer(p, q, r)) == S)

plot(S)

## Where the method ends

# A cone over a smooth cubic is ruled, but its sections have genus 1. It has
# neither a μ-basis nor a rational parametrization.

is_ruled(x^3 + y^3 = z^3)
genus(x^3 + y^3 = 1)

# The sphere has rulings, but they are not real. It is better parametrized by
# the lines through its north pole.

mubasis(x^2 + y^2 + z^2 = 1)
parametrize(x^2 + y^2 + z^2 = 1)

# The same idea serves any surface of degree d with a point of multiplicity
# d - 1, such as Steiner's Roman surface, which is not ruled.

surface Roman = x^2y^2 + y^2z^2 + z^2x^2 = xyz
assert(is_ruled(Roman) == false)
R = parametrize(Roman)
R
assert(verify(Roman, R))

# `explain(parametrize(F))` shows the five steps with all that they compute.
