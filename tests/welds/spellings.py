"""Seeded joints, each in every way that it can be written."""

from random import Random

RUSSIAN = {"steel": "С255", "process": "manual", "consumable": "Э46"}
AMERICAN = {"steel": "A36", "consumable": "E70"}
MATERIALS = {
    "sp-16.13330": RUSSIAN,
    "snip-ii-23-81": RUSSIAN | {"climate": "II5"},
    "en-1993-1-8": {"steel": "S275"},
    "aisc-360": AMERICAN | {"method": "lrfd"},
    "aws-d1.1": AMERICAN,
    "machine-design": {"allowable": 160, "process": "manual", "consumable": "Э42"},
}


def drawn(*lines):
    return "|".join(
        " ".join(f"{part:.4f}" if isinstance(part, float) else str(part) for part in line) for line in lines
    )


def _parts(random):
    return {
        "weld": "fillet",
        "t1": random.choice([10, 12, 16]),
        "t2": random.choice([12, 16]),
        "leg": random.randint(6, 9),
    }


def lap(random):
    """Two welds along the edges of a plate, with a force along them or across."""
    length, width, force = random.choice([90, 200, 450, 900, 1600]), random.choice([60, 80]), random.randint(40, 900)
    joint, along = _parts(random) | {"joint": "lap", "width": width}, random.random() < 0.7
    upright, level = ("Fy", "Fx") if along else ("Fx", "Fy")
    cut = random.uniform(0.2, 0.8) * length
    return [
        joint | spelling
        for spelling in (
            {"length": length, "runs": 2, "angle": 0 if along else 90, "N": force},
            {"length": f"{length / 10} cm", "runs": 2, "angle": 0 if along else 90, "N": f"{force * 1000} N"},
            {"shape": "two-lines", "b": width, "h": length, upright: force},
            {"lines": drawn((0, 0, 0, length), (width, length, width, 0)), upright: -force},
            {"lines": drawn((500, 70, 500 + length, 70), (500, 70 + width, 500 + length, 70 + width)), level: force},
            {"lines": drawn((0, 0, 0, cut), (0, cut, 0, length), (width, 0, width, length)), upright: force},
            {"lines": drawn((0, 0, 0.01, length), (width, 0, width, length)), upright: force},
        )
    ]


def tee(random):
    """A plate welded on both faces, pulled, sheared and bent in its plane."""
    length, pull, shear = random.choice([150, 250, 400]), random.randint(0, 300), random.randint(20, 300)
    joint, moment = _parts(random) | {"joint": "tee", "distributed": "yes"}, random.choice([2, 10, 30])
    t, signed = joint["t1"], {"Fz": pull, "Fy": shear, "Mx": moment}
    unsigned = {"N": pull, "V": shear, "M": moment}
    return [
        joint | spelling
        for spelling in (
            {"length": length, "sides": 2, **unsigned},
            {"length": length, "sides": 2, "N": pull, "V": -shear, "M": -moment},
            {"section": f"PL {length}x{t}", **unsigned},
            {"shape": "line", "h": length, "sides": 2, **signed},
            {"shape": "two-lines", "b": t, "h": length, "sides": 2, **signed},
            {"lines": drawn((0, 0, length, 0), (0, t, length, t)), "sides": 2, "Fz": pull, "Fx": shear, "My": -moment},
        )
    ]


def flanked(random):
    """A plate on a gusset, welded along both edges and across its end. Its own section carries the force."""
    length, width, force = random.choice([100, 200, 300]), random.choice([80, 120]), random.randint(60, 125)
    joint = _parts(random) | {"joint": "lap", "width": width}
    return [
        joint | spelling
        for spelling in (
            {"length": length, "length_end": width, "N": force},
            {"shape": "c", "b": length, "h": width, "Fx": force},
            {"lines": drawn((0, length, 0, 0), (0, 0, width, 0), (width, 0, width, length)), "Fy": force},
        )
    ]


def beam(random):
    """A welded I with equal walls, so that one thickness describes its lines too."""
    h, b, t = random.choice([240, 400]), random.choice([120, 200]), random.choice([10, 12])
    joint = _parts(random) | {"joint": "tee", "t1": t, "distributed": "yes"}
    pull, shear, moment = random.randint(0, 200), random.randint(20, 300), random.randint(10, 120)
    flange, web, inner = random.randint(6, 9), joint.pop("leg"), h / 2 - t
    lines = [(-b / 2, y * h / 2, b / 2, y * h / 2, f"k{flange}") for y in (1, -1)]
    lines += [(x * b / 2, y * inner, x * t / 2, y * inner, f"z{flange}") for x in (1, -1) for y in (1, -1)]
    lines += [(x * t / 2, -inner, x * t / 2, inner, f"a{web / 2**0.5:.6f}") for x in (1, -1)]
    section = {"section": f"I {h}x{b}x{t}x{t}", "leg_flange": flange, "leg_web": web}
    return [
        joint | spelling
        for spelling in (
            {**section, "N": pull, "V": shear, "M": moment},
            {**section, "Fz": pull, "Fy": -shear, "Mx": -moment},
            {"lines": drawn(*lines), "sides": 2, "shear_path": "parallel", "Fz": pull, "Fy": shear, "Mx": moment},
        )
    ]


def members(random):
    """Joints of one spelling, for what must hold of any joint."""
    joint = _parts(random)
    del joint["t1"]
    loads = {name: random.randint(1, 60) for name in ("N", "V", "M", "V_minor")} | {"M_minor": 3, "torsion": 2}
    ends = ["IPE 300", "HEB 200", "UPN 200", "RHS 200x100x8", "CHS 168.3x8", "L100x63x8"]
    on_gusset = {"joint": "lap", "length": random.choice([120, 250]), "N": random.randint(100, 900)}
    return [
        joint | {"joint": "tee", "section": random.choice(ends), **loads},
        joint | on_gusset | {"section": random.choice(["2L100x10", "UPN 200", "CHS 114.3x8", "PL 150x12"])},
    ]


def joints(code, family, count=6):
    random = Random(family.__name__)
    return [[{"code": code, **MATERIALS[code], **row} for row in family(random)] for _ in range(count)]
