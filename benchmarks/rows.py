"""Seeded schedules whose rows vary in every column."""

from pathlib import Path

import numpy as np
import pandas as pd

CODE = "snip-ii-23-81"

_PART = 100_000


def fillets(count: int, first: int = 0) -> pd.DataFrame:
    """Lap and two-sided tee joints, which between them meet the exceptions to β, γ and Rwf, and every limit."""
    random = np.random.default_rng([1, first])

    def any_of(*choices: object) -> np.ndarray:
        return random.choice(np.array(choices), count)

    joint, process = any_of("lap", "tee"), any_of("manual", "mechanised", "automatic")
    electrodes, wires = any_of("Э42", "Э46", "Э50А"), any_of("Св-08Г2С", "Св-10ГА", "Св-10НМА", "ПП-АН-8")
    return pd.DataFrame(
        {
            "id": [f"W{number}" for number in range(first, first + count)],
            "weld": "fillet",
            "joint": joint,
            "sides": np.where(joint == "tee", 2, np.nan),
            "t1": any_of(8, 10, 12, 14, 16, 20),
            "t2": any_of(10, 12, 16, 20, 25, 30),
            "steel": any_of("С255", "С345", "С390", "С440"),
            "steel2": any_of("С255", "С345", "С375", "С440"),
            "leg": random.integers(5, 15, count),
            "length": random.integers(5, 90, count) * 10,
            "runs": any_of(2, 4),
            "angle": any_of(0, 30, 45, 90),
            "N": random.uniform(-900, 900, count).round(2),
            "process": process,
            "wire": np.select(
                [process == "automatic", process == "mechanised"], [any_of(2, 4), any_of(1.2, 1.6)], np.nan
            ),
            "position": any_of("boat", "flat", "vertical", "overhead"),
            "consumable": np.where(process == "manual", electrodes, wires),
            "climate": any_of("I2", "II3", "II4", "II5"),
        }
    )


def write_fillets(path: Path, count: int) -> Path:
    """In parts, since a process that we start is charged with our own peak of memory."""
    for first in range(0, count, _PART):
        fillets(min(_PART, count - first), first).to_csv(path, index=False, mode="a", header=not first)
    return path


def groups(count: int) -> pd.DataFrame:
    """Groups of two to four lines under all six loads, no two alike. ezweld needs their axes to be principal."""
    random = np.random.default_rng(2)
    widths, heights = random.uniform(80, 250, count).round(1), random.uniform(150, 400, count).round(1)
    drawings = [
        "0 0 0 {h}|{b} 0 {b} {h}",
        "0 0 0 {h}|0 0 {b} 0|0 {h} {b} {h}",
        "0 0 0 {h}|-{b} 0 {b} 0|-{b} {h} {b} {h}",
        "0 0 0 {h}|{b} 0 {b} {h}|0 0 {b} 0|0 {h} {b} {h}",
    ]
    drawn = zip(random.choice(drawings, count), widths, heights, strict=True)
    return fillets(count)[["id", "weld", "t1", "t2", "steel", "leg", "process", "wire", "position"]].assign(
        joint="lap",
        consumable="Св-08Г2С",
        climate="II5",
        effective="yes",
        distributed="yes",
        lines=[drawing.format(b=b, h=h) for drawing, b, h in drawn],
        **{force: random.uniform(-150, 150, count).round(1) for force in ("Fx", "Fy", "Fz")},
        **{moment: random.uniform(-15, 15, count).round(2) for moment in ("Mx", "My", "Mz")},
    )


def i_groups(count: int, cases: int) -> pd.DataFrame:
    """I-shaped groups, no two alike, each under load cases of its own with all six loads. Some of them fail."""
    random = np.random.default_rng(3)
    joints = fillets(count)[["id", "weld", "t1", "t2", "steel", "process", "wire", "position", "consumable", "climate"]]
    joints = joints.assign(
        joint="tee",
        sides=2,
        shape="I",
        b=random.integers(120, 300, count),
        h=random.integers(250, 600, count),
        leg=random.integers(6, 11, count),
    )
    size = count * cases
    spreads = {"Fx": 20, "Fy": 80, "Fz": 80, "Mx": 25, "My": 3, "Mz": 2}  # kN and m
    return joints.loc[joints.index.repeat(cases)].assign(
        case=np.tile([f"LC{number + 1}" for number in range(cases)], count),
        **{name: random.normal(0, spread, size).round(2) for name, spread in spreads.items()},
    )
