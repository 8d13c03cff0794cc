"""Which clauses hold, for one combination of outcomes of their conditions."""

import os
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache

from ..basics.errors import WeldcodeError
from .columns import FALSE, TRUE

DURABLE, PLAIN = "durable-rules", "plain"

Ranks = tuple[frozenset[int], ...]


@dataclass(frozen=True)
class Decision:
    holding: tuple[int, ...]
    possible: tuple[int, ...]  # conditions unknown, and not overridden
    overridden: Mapping[int, int]  # a clause that fired or might have → the one that overrides it
    moot: frozenset[int]  # clauses whose conditions could change nothing


@dataclass(frozen=True, eq=False)
class Matcher:
    name: str
    fire: Callable[[Sequence[int]], list[tuple[int, int]]]


def plain_fire(outcomes: Sequence[int]) -> list[tuple[int, int]]:
    return [(place, outcome) for place, outcome in enumerate(outcomes) if outcome != FALSE]


@cache
def find_matcher(name: str | None) -> Matcher:
    if name not in (None, DURABLE, PLAIN):
        raise WeldcodeError("trace.unknown_matcher", name=name, names=[DURABLE, PLAIN])
    if name != PLAIN:
        try:
            from .durable_matcher import fire
        except ImportError as error:
            if name == DURABLE:
                raise WeldcodeError("trace.no_durable_rules") from error
        else:
            return Matcher(DURABLE, fire)
    return Matcher(PLAIN, plain_fire)


def default_matcher() -> Matcher:
    return find_matcher(os.environ.get("WELDCODE_MATCHER") or None)


@lru_cache(maxsize=65536)
def decide(matcher: Matcher, outranks: Ranks, outcomes: tuple[int, ...]) -> Decision:
    # Overriding is transitive, so an exception outranks more clauses than any that it overrides, and fires first.
    order = sorted(range(len(outcomes)), key=lambda clause: -len(outranks[clause]))
    holding: list[int] = []
    possible: list[int] = []
    overridden: dict[int, int] = {}
    for place, outcome in matcher.fire([outcomes[clause] for clause in order]):
        clause = order[place]
        above = next((held for held in holding if clause in outranks[held]), None)
        if above is not None:
            overridden[clause] = above
        else:
            (holding if outcome == TRUE else possible).append(clause)
    moot = frozenset().union(*(outranks[held] for held in holding))
    return Decision(tuple(sorted(holding)), tuple(sorted(possible)), overridden, moot)
