//! Arithmetic on every kind of value.

use super::assert_shows;

#[test]
fn square_roots_are_exact() {
    assert_shows(&[
        (
            "sqrt(8/3); sqrt(-4); sqrt(9/4); sqrt(0); 8^(-1/2)",
            "2/3*sqrt(6) | 2*sqrt(-1) | 3/2 | 0 | 1/4*sqrt(2)",
        ),
        ("1/(1 + sqrt(2)); (x^2 - 2)/(x - sqrt(2))", "-1 + sqrt(2) | x + sqrt(2)"),
        ("sqrt(2) == sqrt(3); [sqrt(2)^2, sqrt(3)^2]", "false | [2, 3]"),
    ]);
}

#[test]
fn numbers_of_different_fields_compare_as_their_floats_do() {
    let script = "l = [-3, 1 - sqrt(2), sqrt(3) - 2, 3/2 - sqrt(2), sqrt(5) - 2, 1 + sqrt(2), \
                  sqrt(6)]
        for a in l { for b in l { assert((a < b) == (float(a) < float(b))) } }
        for a in l { assert(floor(10a) == floor(float(10a))) }
        max(l)";
    assert_shows(&[(script, "sqrt(6)")]);
}

#[test]
fn floats_stay_floats() {
    assert_shows(&[
        (
            "float(0.1) + 0.2; float(1/3) x - 1",
            "float(0.3) | float(0.3333333333333333)*x - float(1.0)",
        ),
        ("float(2)^0.5 == float(sqrt(2)); float(1e-20) + 1", "true | float(1.0)"),
        (
            "float(1 + sqrt(-4)) x; sqrt(float(-4))",
            "(float(1.0) + float(2.0)*sqrt(-1))*x | float(2.0)*sqrt(-1)",
        ),
        ("subs(x^2/y, x = float(1.5), y = 2); cos(float(0))", "float(1.125) | float(1.0)"),
        (
            "p = float(0.5 s x + y); coeff(p, x); diff(p, s); degree(p)",
            "float(0.5)*s | float(0.5)*x | 2",
        ),
    ]);
}

#[test]
fn identities_of_sines_and_cosines_hold() {
    assert_shows(&[
        ("sin(t)^2 + cos(t)^2 == 1; sin(t)^2 + cos(s)^2 == 1", "true | false"),
        ("cos(3t) == 4cos(t)^3 - 3cos(t); sin(t) == sinh(t)", "true | false"),
        (
            "tan(t/2) == sin(t)/(1 + cos(t)); sin(t/2 + t/3) == sin(t/2) cos(t/3) + cos(t/2) \
             sin(t/3)",
            "true | true",
        ),
        ("cosh(2u) == 1 + 2sinh(u)^2; sinh(s - t) == -sinh(t - s)", "true | true"),
        (
            "diff(tan(t), t) == 1/cos(t)^2; diff(t cosh(t/2), t)",
            "true | 1/2*t*sinh(t/2) + cosh(t/2)",
        ),
        ("subs(t + sin(2t), t = -s/4); subs(cos(t), t = 0)", "-1/4*s - sin(s/2) | 1"),
        ("det([[cos(t), -sin(t)], [sin(t), cos(t)]]) == 1", "true"),
    ]);
}

#[test]
fn built_ins_agree_with_their_definitions() {
    let script = "f = (x + 2y - s)^3 + x; g = s^2 x - 3y + s
        assert(det(sylvester(f, g, s)) == resultant(f, g, s))
        assert(det(bezout(f, g, s))^2 == resultant(f, g, s)^2)
        assert(gcd(6f g, 4g^2) lcm(6f g, 4g^2) == 24f g^3 or gcd(6f g, 4g^2) lcm(6f g, 4g^2) == \
                  -24f g^3)
        assert(sum([coeffs(f, s)[k + 1] s^k for k in 0..degree(f, s)]) == f)
        q = f/(6g); assert(numerator(q)/denominator(q) == q)
        assert(dehomogenize(homogenize(f)) == f)
        M = matrix([[x, y, 1], [s, s^2, x y]]); k = kernel(M)
        assert(len(k) + rank(M) == 3 and M*k[1] == [0, 0])
        a, b, c = (x, 1/y, 2), (s, t, 1), (1, z, w)
        assert(dot(outer(a, b), a) == 0 and dot(outer(b, c), (1, 2, 3)) == det([(1, 2, 3), b, c]))
        [degree(0), degree(1/x), gcd(0, 0), gcd(1/2, 1/3), binomial(-3, 2), binomial(2, 3)]";
    assert_shows(&[(script, "[-1, -1, 0, 1/6, 6, 0]")]);
}
