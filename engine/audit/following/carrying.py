"""Each edited file of a library, carried to its place in a release. `effect.py` tells whether that was enough."""

from collections import defaultdict

from ...basics.catalogues import language_of
from ...basics.messages import Fault
from ...basics.voice import GAP
from ...library.schema import RulesetText, read_model
from ...library.source import PLAN, is_program
from ..lint.reports import report_faults
from .catalogues import merged_catalogue
from .data import data_of, is_yaml, merged_data, parsed, shown
from .pages import Page, pages_of
from .referee import Referee, Subject
from .rulesets import Data, Rulesets, own_name
from .step import Files, Step, is_copy, is_workbook, replaced_tables
from .templates import merged_template
from .yaml_writing import Comments, comments_of, written

_WORDING = "reports/wording/"
_NAMED_FILES = {"include": "rulesets/", "workbooks": "tables/"}  # keys of a code.yaml


class Carrier:
    def __init__(self, step: Step, referee: Referee, edited: Files) -> None:
        self.step, self.referee, self.edited = step, referee, edited
        self._files: dict[str, bytes] = {}  # by their paths in the release
        self._rulesets = Rulesets(step, referee, edited)
        self._comments: dict[str, Comments] = defaultdict(dict)

    def carry(self) -> dict[str, bytes]:
        for path, yours in self.edited.items():
            if language_of(path):
                self._put(path, path, merged_catalogue(self.step.old.get(path, b""), yours, self.step.new.get(path)))
            elif path in self.step.old:
                self._carry_edited(path, self.step.old[path], yours, self.step.successor(path))
            elif path in self.step.new and is_copy(path, yours, self.step.new[path]):  # taken from this release
                self._put(path, path, yours)
            else:
                self._carry_added(path, yours)
        rulesets = self._rulesets
        for path in {**rulesets.changed, **self._comments}:
            own = [self.edited[source] for source in dict.fromkeys(rulesets.sources.get(path, ()))]
            data = rulesets.changed.get(path, data_of(self.step.new.get(path)))
            self._put(path, path, written(data, [self.step.new.get(path, b""), *own], self._comments[path]))
        return self._files

    def _put(self, path: str, target: str, content: bytes) -> None:
        if self._files.setdefault(target, content) != content:
            self.referee.lose(path, "edited_twice", other=target)

    def _carry_edited(self, path: str, was: bytes, yours: bytes, target: str | None) -> None:
        subject, release = Subject(path, target or path), self.step.new[target] if target else None
        if target and release in (was, yours) and not self.referee.earlier(path):
            self._put(path, target, yours)
        elif not _is_sound(path, yours) or _has_stray_gaps(path, was, yours):  # to be named in the user's own file
            if self.step.old_readers.of(path):
                self.referee.lose(path, "faulty")
            else:
                self._put(path, path, yours)
        elif _is_ruleset(path):
            self._rulesets.carry(path, was, yours)
            self._carry_comments(path, was, yours)
        elif is_workbook(path):
            self._carry_workbook(subject, yours, _pages(path, was), _pages(subject.target, release))
        elif target is None or release is None:
            if not path.startswith(_WORDING):  # which nothing would say any more
                self.referee.lose(path, "file_gone")
        elif is_yaml(path):
            self._put(path, target, self._merged_yaml(subject, was, yours, release))
        else:
            merged = merged_template(self.referee, subject, was, yours, release)
            if _is_sound(target, merged):
                self._put(path, target, merged)
            else:
                self.referee.lose(path, "template_misfit")

    def _carry_comments(self, path: str, was: bytes, yours: bytes) -> None:
        earlier = comments_of(was)
        for comment, place in comments_of(yours).items():
            home = self._rulesets.home_of(path, str(place[1])) if place[1:] else None
            if comment not in earlier and (home := home or self._rulesets.heir_of(path)):
                self._comments[home] = {**self._comments[home], comment: place}

    def _merged_yaml(self, subject: Subject, was: bytes, yours: bytes, release: bytes) -> bytes:
        old, own = data_of(was), self._with_new_paths(subject.file, data_of(yours))
        if subject.file.startswith(_WORDING):
            own = self._usable_wording(subject, old, own, data_of(release))
        data = merged_data(self.referee, subject, self._with_new_paths(subject.file, old), own, data_of(release))
        earlier = comments_of(was)
        comments = {comment: place for comment, place in comments_of(yours).items() if comment not in earlier}
        return written(data, [release, yours], comments)

    def _usable_wording(self, subject: Subject, was: Data, yours: Data, release: Data) -> Data:
        """A key that is left out was always the built-in one. A gap that the program no longer fills cannot stay."""
        usable = {key: text for key, text in (was | yours).items() if key in release or key not in was}
        for key in (key for key in was if key in release and usable[key] != was[key]):
            if _gaps(usable[key]) - _gaps(release[key]):
                versions = shown(was[key]), shown(usable[key]), shown(release[key])
                self.referee.release_wins(subject.under(key), versions, anew=True, kind="dropped")
                usable[key] = was[key]
        return usable

    def _with_new_paths(self, path: str, data: Data) -> Data:
        """A code.yaml names built-in files and folders, which the release may have moved."""
        found = dict(data)
        for key, folder in _NAMED_FILES.items() if path.endswith("/code.yaml") else ():
            names = [data[key]] if isinstance(data.get(key), str) else data.get(key, [])
            moved = [self.step.moved(folder + str(name).strip("/")).removeprefix(folder) for name in names]
            if moved != [str(name).strip("/") for name in names]:
                found[key] = moved
        return found

    def _carry_added(self, path: str, yours: bytes) -> None:
        step, (folder, _, name) = self.step, path.rpartition("/")
        target = f"{step.moved(folder)}/{name}"
        if target.startswith(_WORDING):
            self._put(path, target, yours)
        elif target in step.new and not _is_ruleset(target):
            self.referee.lose(path, "file_name_taken")
        elif is_workbook(path) and (pages := pages_of(path, yours)):
            was, release = (
                {
                    name: _pages(book, files[book])[name]
                    for name, book in replaced_tables(path, files).items()
                    if name in pages
                }
                for files in (step.old, step.new)
            )
            self._carry_workbook(Subject(path, target), yours, was, release)
        elif is_yaml(path) and (data := self._with_new_paths(path, data_of(yours))) != data_of(yours):
            self._put(path, target, written(data, [yours], comments_of(yours)))
        else:
            self._put(path, own_name(target, self.edited) if target in step.new else target, yours)

    def _carry_workbook(self, subject: Subject, yours: bytes, was: dict[str, Page], release: dict[str, Page]) -> None:
        from .workbooks import WorkbookMerge  # openpyxl is slow to import

        merged = WorkbookMerge(self.referee, subject, yours, _pages(subject.file, yours)).merged(was, release)
        if merged is None:
            self.referee.lose(subject.file, "workbook_misfit")
        elif subject.target in self.step.new or pages_of(subject.target, merged):
            self._put(subject.file, subject.target, merged)


def _pages(path: str, content: bytes | None) -> dict[str, Page]:
    return (content and pages_of(path, content)) or {}


def _is_ruleset(path: str) -> bool:
    is_other = path == PLAN or is_program(path) or path.endswith("/code.yaml")
    return path.startswith("rulesets/") and is_yaml(path) and not is_other


def _is_sound(path: str, content: bytes) -> bool:
    """Enough so to be taken apart."""
    faults: list[Fault] = []
    if is_workbook(path):
        return pages_of(path, content) is not None
    if _is_ruleset(path):
        return read_model(RulesetText, path, content, faults) is not None
    if is_yaml(path):
        return parsed(content) is not None
    is_text = content.decode("utf-8", "replace").encode() == content
    return is_text and all(fault.warning for fault in report_faults(path, content))


def _has_stray_gaps(path: str, was: bytes, yours: bytes) -> bool:
    """Wording with a gap that its own release did not fill either."""
    old, own = (data_of(was), data_of(yours)) if path.startswith(_WORDING) else ({}, {})
    return any(_gaps(own[key]) - _gaps(old[key]) for key in own.keys() & old.keys())


def _gaps(text: object) -> set[str]:
    return set(GAP.findall(shown(text)))
