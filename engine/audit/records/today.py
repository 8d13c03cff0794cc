"""A recorded review under today's rules: this release, with the record's own edits carried over."""

from dataclasses import dataclass, replace

from ...basics.messages import Text
from ...library.base import Hold
from ...library.library import Library, built_in_library
from ...library.releases import this_release
from ...library.source import Source
from ..diff.diff import Diff, diff
from ..opening import followed
from .record import Record


@dataclass(frozen=True)
class Today:
    library: Library
    diff: Diff  # from the record's rules to these, with the joints that it changes
    left_out: dict[str, Text]  # by code: why the record's edits are not in today's rules


def judge_today(record: Record) -> Today:
    recorded, codes = record.library.source, record.contents.codes
    rules = {path: content for path, content in recorded.own.items() if not path.startswith("reports/")}
    source = followed(Source(rules, base=recorded.base, confirmations=recorded.confirmations))
    reasons = {id: hold.reason for id, (_, hold) in (source.holds | recorded.holds).items() if id in codes}
    # A code that stayed on its old base would learn of no correction, so the built-in one speaks for it.
    built_in = built_in_library()
    left_out = {id: reason for id, reason in reasons.items() if id in built_in.code_ids}
    holds = tuple(Hold(*each) for each in left_out.items())
    plain = Source(built_in.source.files, standalone=True, base=replace(this_release(), holds=holds))
    library = Library(replace(source, held={**recorded.held, **source.held, "": plain}))
    found = diff(record.library, library, record.schedule(), record.options(), codes)
    return Today(library, replace(found, changes=[change for change in found.changes if change.codes]), left_out)
