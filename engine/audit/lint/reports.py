"""Faults in the templates and the wording of reports, and in catalogues of translations."""

from collections.abc import Iterator
from pathlib import PurePosixPath

from ...basics.built_in import LANGUAGES
from ...basics.catalogues import CatalogueFault, built_in_catalogues, read_catalogue, translations_in
from ...basics.messages import Fault, Location, Text, message, undecodable
from ...basics.voice import GAP, as_text, built_in_wording
from ...basics.yaml_text import YamlFault, read_yaml
from ...language.checker import unknown_name
from ...library.blanks import BLANKS, Blanks
from ...library.schema import read_model


def report_faults(path: str, content: bytes) -> Iterator[Fault]:
    is_wording = path.startswith("reports/wording/") and path.endswith(".yaml")
    if path == BLANKS:
        read_model(Blanks, path, content, faults := list[Fault]())
        yield from faults
    if is_wording or path.endswith(".j2"):
        try:
            text = content.decode("utf-8-sig")
        except UnicodeDecodeError as error:
            yield Fault(undecodable(path, error), message("rulesets.not_utf8"))
            return
        yield from (_wording_faults if is_wording else _template_faults)(path, text)


def catalogue_faults(path: str, content: bytes) -> Iterator[Fault]:
    try:
        catalogue = read_catalogue(content)
    except CatalogueFault as fault:
        yield Fault(Location(path, fault.line), message("lint.catalogue_form"))
        return
    own, built_in = translations_in(content), translations_in(built_in_catalogues().get(path, b""))
    for entry in catalogue:
        if words := own.get(key := (entry.context, str(entry.id))):
            known = {"en": key[1], "built-in": built_in.get(key, key[1])}
            yield from _gap_faults({PurePosixPath(path).stem: words}, known, Location(path, entry.lineno))


def _template_faults(path: str, text: str) -> Iterator[Fault]:
    from jinja2 import TemplateSyntaxError, nodes
    from jinja2.sandbox import SandboxedEnvironment

    try:
        template = SandboxedEnvironment().parse(text)
        private = [node for node in template.find_all(nodes.Getattr) if node.attr.startswith("_")]
    except TemplateSyntaxError as error:
        yield Fault(Location(path, error.lineno), message("lint.template_syntax", detail=error.message))
    except RecursionError:
        yield Fault(Location(path), message("lint.template_too_deep"))
    else:
        yield from (Fault(Location(path, at.lineno), message("lint.template_private", name=at.attr)) for at in private)


def _wording_faults(path: str, text: str) -> Iterator[Fault]:
    try:
        wording = read_yaml(text)
    except YamlFault as fault:
        yield Fault(Location(path, fault.line), fault.message)
        return
    if not isinstance(wording.data, dict):
        yield Fault(Location(path, 1), message("lint.wording_form"))
        return
    topic = path.removeprefix("reports/wording/").removesuffix(".yaml")
    built_in = built_in_wording(topic)
    for key, written in wording.data.items():
        where, entry = Location(path, wording.line((key,))), as_text(written)
        if not (
            isinstance(entry, dict)
            and entry
            and all(lang in LANGUAGES and isinstance(entry[lang], str) for lang in entry)
        ):
            yield Fault(where, message("lint.wording_form"))
        elif topic == "citations":  # its keys are the English words themselves, and any may be added
            continue
        elif key in built_in:
            yield from _gap_faults(entry, built_in[key], where)
        elif built_in:
            yield Fault(where, unknown_name("unknown_key", key, built_in).message, warning=True)


def _gap_faults(entry: Text, built_in: Text, where: Location) -> Iterator[Fault]:
    gaps = [set(GAP.findall(words)) for words in built_in.values()]
    offered, expected = set.union(*gaps), set.intersection(*gaps)
    for lang, words in entry.items():
        written = set(GAP.findall(words))
        for gap in sorted(written - offered):
            yield Fault(where, unknown_name("unknown_name", gap, offered).message)
        if written <= offered and (lost := sorted(expected - written)):
            yield Fault(where, message("lint.lost_gap", lang=lang, gaps=[f"{{{gap}}}" for gap in lost]), warning=True)
