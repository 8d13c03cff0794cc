"""What weldcode and each peer must agree on for a time to count."""

from dataclasses import dataclass

import numpy as np

from weldcode.evaluation.results import Results
from weldcode.evaluation.status import Status
from weldcode.evaluation.verdicts import Verdict


@dataclass(frozen=True)
class Answers:
    fails: np.ndarray
    warns: np.ndarray
    utilisation: np.ndarray


def answers_of(results: Results) -> Answers:
    # A few long tees are incomplete, since their blank `distributed` decides. The peers do not ask that.
    assert np.isin(results.verdicts, [Verdict.PASS, Verdict.FAIL]).mean() > 0.99
    warns = np.any([statuses == Status.WARNING for statuses in results.statuses.values()], axis=0)
    return Answers(results.verdicts == Verdict.FAIL, warns, results.utilisations)


def assert_equal(theirs: Answers, ours: Answers) -> None:
    np.testing.assert_allclose(theirs.utilisation, ours.utilisation, rtol=1e-9)
    np.testing.assert_array_equal(theirs.fails, ours.fails)
    np.testing.assert_array_equal(theirs.warns, ours.warns)
