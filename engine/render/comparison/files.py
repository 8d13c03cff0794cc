"""A comparison as JSON, a page or a workbook."""

from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from ...basics.arrays import finite
from ...basics.files import replacing, write_text
from ...basics.voice import Voice
from ...comparison.comparison import Comparison
from ...comparison.differences import Difference, compared_rows
from ...explanation.model import CheckStep, ValueStep
from ..json_joints import json_joints
from ..json_report import FORMAT, json_heading, with_joints
from ..json_text import dumps
from .outline import ComparisonOutline, pairings

_MOST_LISTED = 2000
_MOST_EXPLAINED = 100


def comparison_json(comparison: Comparison, voice: Voice) -> Iterator[str]:
    """Each row has, by code, just what `check` would say of it."""
    outline, ids = ComparisonOutline(comparison, voice), [code.id for code in comparison.codes]
    heading = {
        "format": FORMAT,
        "matcher": outline.matcher,
        "codes": ids,
        "reviews": {
            code: json_heading(review, voice) | {"counts": review.counts()}
            for code, review in zip(ids, comparison.reviews, strict=True)
        },
        "changed_joints": comparison.changed_joints,
        "notes": outline.cautions,
    }
    return with_joints(heading, _json_joints(comparison, voice, ids))


def _json_joints(comparison: Comparison, voice: Voice, ids: list[str]) -> Iterator[str]:
    reviews = {code: json_joints(review, voice) for code, review in zip(ids, comparison.reviews, strict=True)}
    for row, compared in enumerate(compared_rows(comparison, voice, range(len(comparison.schedule)))):
        joint = {
            "id": compared.traces[0].id,
            "case": compared.traces[0].case,
            "verdicts": {code: trace.verdict for code, trace in zip(ids, compared.traces, strict=True)},
            "changed": bool(comparison.changed[row]),
            "differences": [_json_difference(found, ids) for found in (*compared.checks, *compared.values)],
        }
        results = ", ".join(f"{dumps(code)}: {next(joints)}" for code, joints in reviews.items())
        yield f'{dumps(joint)[:-1]}, "results": {{{results}}}}}'


def _json_difference(difference: Difference, ids: list[str]) -> dict[str, Any]:
    return {
        "kind": "check" if isinstance(difference.first, CheckStep) else "value",
        "name": difference.name,
        "decisive": difference.decisive,
        "by_code": {code: _json_side(step) if step else None for code, step in zip(ids, difference.steps, strict=True)},
    }


def _json_side(step: CheckStep | ValueStep) -> dict[str, Any]:
    if isinstance(step, CheckStep):
        found: dict[str, Any] = {"status": step.status, "utilisation": step.utilisation}
    else:
        found = {"value": finite(step.value) if isinstance(step.value, float) else step.value}
    return found | {"clause": step.clause and step.clause.id, "ref": step.clause and step.clause.ref, "why": step.why}


def comparison_page(comparison: Comparison, voice: Voice) -> str:
    from ..templating.templates import Templates

    listed = pairings(comparison, voice, comparison.most_different_first[:_MOST_LISTED], _MOST_EXPLAINED)
    return Templates(comparison.reviews[0].library.source, voice).page(
        "html/comparison.html.j2",
        comparison=ComparisonOutline(comparison, voice),
        rows=listed,
        most_explained=_MOST_EXPLAINED,
    )


def _json(comparison: Comparison, voice: Voice, path: Path) -> None:
    write_text(path, comparison_json(comparison, voice))


def _html(comparison: Comparison, voice: Voice, path: Path) -> None:
    write_text(path, [comparison_page(comparison, voice)])


def _xlsx(comparison: Comparison, voice: Voice, path: Path) -> None:
    from .workbook import write_comparison

    write_comparison(comparison, voice, path)


WRITERS: dict[str, Callable[[Comparison, Voice, Path], None]] = {".html": _html, ".xlsx": _xlsx, ".json": _json}


def save_comparison(comparison: Comparison, voice: Voice, path: Path) -> None:
    with replacing(path) as scratch:
        WRITERS[path.suffix.lower()](comparison, voice, scratch)
