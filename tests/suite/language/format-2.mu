# mubasis session, format 2
saved C = curve((2*s, 2*s^2), s, domain = "unit")
saved l = [surface((s, t, s*t), s, t, domain = "unit")]
saved r = record("part", lid = surface((s, t, s), s, t, domain = "triangle"))
