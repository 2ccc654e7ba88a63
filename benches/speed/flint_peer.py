"""What a user of FLINT would write, since it has no built-in for these tasks.

Usage: flint_peer.py TASK DEGREE, with one homogeneous coordinate on each line of the standard
input, as terms i,j,c for c*s^i*t^j.
"""

import itertools
import math
import random
import sys
from collections.abc import Iterator
from fractions import Fraction

import flint

Terms = dict[tuple[int, int], int]


def mubasis(curve: list[Terms], degree: int) -> object:
    """The moving lines of half the degree, which are the basis of a general curve."""
    length = degree // 2 + 1
    system = [
        [terms.get((power - shift, 0), 0) for terms in curve for shift in range(length)]
        for power in range(degree + length)
    ]
    solutions, count = flint.fmpz_mat(system).nullspace()
    return [[solutions[row, column] for row in range(3 * length)] for column in range(count)]


def curve_equation(curve: list[Terms], degree: int) -> object:
    """Exact resultants at integer points, interpolated in y and then in x."""
    a, b, c = (flint.fmpz_poly([terms[i, 0] for i in range(degree + 1)]) for terms in curve)
    candidates = sorted(range(-degree, degree), key=abs)
    usable = (n for n in candidates if all(n * c[degree] != f[degree] for f in (a, b)))
    nodes = list(itertools.islice(usable, degree + 1))
    values = flint.fmpq_mat([[(x * c - a).resultant(y * c - b) for x in nodes] for y in nodes])
    powers = flint.fmpq_mat([[node**power for power in range(degree + 1)] for node in nodes])
    inverse = powers.inv()
    return inverse * (inverse * values).transpose()


def large_primes() -> Iterator[int]:
    return (n for n in range(2**62 - 1, 0, -2) if flint.fmpz(n).is_prime())


def relation_modulo(surface: list[Terms], degree: int, prime: int) -> list[int]:
    """The coefficients of the polynomial through as many random points as it has terms."""
    rows = []
    for _ in range(math.comb(degree + 3, 3)):
        s, t = (flint.nmod(random.randrange(prime), prime) for _ in range(2))
        zero = flint.nmod(0, prime)
        point = [sum((c * s**i * t**j for (i, j), c in f.items()), zero) for f in surface]
        xs, ys, zs = ([(v / point[3]) ** k for k in range(degree + 1)] for v in point[:3])
        row: list[flint.nmod] = []
        for i, j in itertools.product(range(degree + 1), repeat=2):
            if i + j <= degree:
                head = xs[i] * ys[j]
                row += [head * z for z in zs[: degree + 1 - i - j]]
        rows.append(row)
    kernel, _ = flint.nmod_mat(rows, prime).nullspace()
    return [int(kernel[place, 0]) for place in range(len(rows))]


def small_fraction(residue: int, modulus: int) -> Fraction:
    bound = math.isqrt(modulus // 2)
    old, new, old_factor, new_factor = modulus, residue % modulus, 0, 1
    while new > bound:
        quotient, rest = divmod(old, new)
        old, new, old_factor, new_factor = new, rest, new_factor, old_factor - quotient * new_factor
    return Fraction(new, new_factor)


def surface_equation(surface: list[Terms], degree: int) -> object:
    """Undetermined coefficients modulo primes, until the sum of the fractions stays the same."""
    lifted, modulus, total = [0] * math.comb(degree + 3, 3), 1, None
    for prime in large_primes():
        weight = pow(modulus, -1, prime)
        for place, residue in enumerate(relation_modulo(surface, degree, prime)):
            lifted[place] += (residue - lifted[place]) * weight % prime * modulus
        modulus *= prime
        previous, total = total, small_fraction(sum(lifted), modulus)
        if total == previous:
            break
    return [str(small_fraction(value, modulus)) for value in lifted]


def read_terms(line: str) -> Terms:
    triples = (map(int, term.split(",")) for term in line.split())
    return {(i, j): c for i, j, c in triples}


if __name__ == "__main__":
    sys.set_int_max_str_digits(0)
    task = {"mubasis": mubasis, "curve": curve_equation, "surface": surface_equation}[sys.argv[1]]
    print(task([read_terms(line) for line in sys.stdin], int(sys.argv[2])))
