# mubasis session, format 1
saved C = curve((t/(t^2 + 1), s*t), t)
saved H = surface(x^2 + y^2 - 1)
saved M = matrix([[x, -1/2], [sqrt(-3), 0]])
saved S = surface((s : t : s*t : s + 1), s, t)
saved a = 2
saved f = x*a + cos(t/2)
saved l = [true, "caf\u{e9}\n", 1..3, y = x^2, float(0.1)*x, (1 : 2 : 3), [], curve((t, t^2), t)]
saved r = record("note", text = "a", next = gcd)
fn sq(b) { c = b^(2); c + a }
saved sqrt = 7
saved unit = sqrt(-1)
