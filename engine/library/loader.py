"""Reads the files of one code into a Code, collecting every fault on the way."""

from functools import lru_cache
from typing import cast

from ..basics.catalogues import Catalogues, language_of
from ..basics.messages import Fault, Location, Text, message
from ..basics.yaml_text import YamlText
from ..language.checker import unknown_name
from .drafts import Drafts, Spot
from .drawing import WORKBOOK
from .drawing_fields import add_drawing
from .fields import add_aliases, build_field
from .model import Code
from .paragraphs import build_coverage
from .quantities import QuantityBuilder
from .schema import FORMAT, Manifest, RulesetText, read_model
from .source import Source
from .table import ALIASES, Table
from .wording import texts_of_manifest, texts_of_ruleset, title_in_own_terms, translate, wording_faults
from .workbooks.workbook import read_workbook

RULESET_SUFFIXES = (".yaml", ".yml")
_FOLLOW_ON = ("rulesets.unknown_name", "rulesets.unknown_input", "rulesets.unknown_clause", "rulesets.missing_setting")
_KIND_ORDER = ("strength", "limit", "advice", None)

Loaded = tuple[Code | None, list[Fault]]
_Ruleset = tuple[RulesetText, YamlText] | None


def manifest_path(code_id: str) -> str:
    return f"rulesets/{code_id}/code.yaml"


def read_manifest(source: Source, code_id: str, faults: list[Fault]) -> Manifest | None:
    path = manifest_path(code_id)
    found = read_model(Manifest, path, source.files[path], faults)
    if found and found[0].format > FORMAT:
        where = Spot(path, found[1]).at("format")
        faults.append(Fault(where, message("rulesets.newer_format", found=found[0].format, known=FORMAT)))
        return None
    if found:
        translate(texts_of_manifest(found[0]), source.catalogues)
    return found[0] if found else None


def load_common(source: Source) -> Loaded:
    manifest = Manifest(format=FORMAT, title={}, edition={})
    return _build(source, "common", manifest, source.under("rulesets/common", *RULESET_SUFFIXES), [], [])


def load_code(source: Source, code_id: str) -> Loaded:
    faults: list[Fault] = []
    manifest = read_manifest(source, code_id, faults)
    if manifest is None:
        return None, faults
    where = Location(manifest_path(code_id))
    rulesets = source.under("rulesets/common", *RULESET_SUFFIXES)
    for include in (name.strip("/") for name in manifest.include):
        path = f"rulesets/{include}"
        found = [path] if path in source.files else source.under(path, *RULESET_SUFFIXES)
        if not found:
            faults.append(Fault(where, unknown_name("no_such_file", path, source.files).message))
        rulesets += found
    rulesets += source.under(f"rulesets/{code_id}", *RULESET_SUFFIXES)
    workbooks = [f"tables/{name}" for name in manifest.workbooks]
    for path in (path for path in workbooks if path not in source.files):
        faults.append(Fault(where, unknown_name("no_such_file", path, source.files).message))
    workbooks = [path for path in (*workbooks, f"tables/{code_id}.xlsx") if path in source.files]
    rulesets = [path for path in dict.fromkeys(rulesets) if not path.endswith("/code.yaml")]
    return _build(source, code_id, manifest, rulesets, workbooks, faults)


def _read_tables(source: Source, paths: list[str], faults: list[Fault]) -> list[Table]:
    tables: list[Table] = []
    for path in dict.fromkeys(paths):
        for table in read_workbook(path.removeprefix("tables/"), source.files[path], faults):
            if table.name != ALIASES and (twin := next((seen for seen in tables if seen.name == table.name), None)):
                faults.append(Fault(table.where, message("rulesets.name_taken", name=table.name, other=twin.where)))
            tables.append(table)
    return tables


def _read_ruleset(source: Source, path: str, faults: list[Fault]) -> _Ruleset:
    found, own_faults = _parsed_ruleset(path, source.files[path], source.catalogues)
    faults += own_faults
    return found


@lru_cache(maxsize=512)
def _parsed_ruleset(path: str, content: bytes, catalogues: Catalogues) -> tuple[_Ruleset, list[Fault]]:
    """Most of a code's files are other codes' too."""
    faults: list[Fault] = []
    if found := read_model(RulesetText, path, content, faults):
        translate(texts_of_ruleset(found[0]), catalogues)
    return found, faults


def _build(
    source: Source, code_id: str, manifest: Manifest, rulesets: list[str], workbooks: list[str], faults: list[Fault]
) -> Loaded:
    amendments = source.under(f"tables/{code_id}", ".xlsx")
    workbooks = [WORKBOOK, *workbooks] if WORKBOOK in source.files else workbooks
    sheets = _read_tables(source, workbooks, faults) + _read_tables(source, amendments, faults)
    tables = {table.name: table for table in sheets if table.name != ALIASES}
    alias_sheets = [table for table in sheets if table.name == ALIASES]
    drafts = Drafts(code_id, faults)
    # Columns stand in the order in which they are first named, and old spellings must not change that.
    rulesets = sorted(rulesets, key=lambda path: path.endswith("/released-headers.yaml"))
    texts = [(path, _read_ruleset(source, path, faults)) for path in rulesets]
    read = [(found[0], Spot(path, found[1])) for path, found in texts if found]
    for ruleset, file in read:
        drafts.add(ruleset, file)
    title_in_own_terms(code_id, drafts, source.catalogues)
    unread = [path for path, found in texts if not found]
    # Names that an unreadable file may well declare would bury its own fault under false ones.
    later: list[Fault] = []
    fields = {name: build_field(draft, tables, later) for name, draft in drafts.items() if draft.role == "input"}
    for sheet in alias_sheets:
        add_aliases(fields, sheet, later)
    add_drawing(code_id, fields, tables, later)
    builder = QuantityBuilder(drafts, fields, tables, later)
    quantities = builder.build()
    coverage = build_coverage(read, quantities, builder.checker, later)
    later += wording_faults(drafts, tables)
    faults += [fault for fault in later if not (unread and fault.message.key.startswith(_FOLLOW_ON))]
    faults = list({(fault.where, repr(fault.message)): fault for fault in faults}.values())
    if any(not fault.warning for fault in faults):
        return None, faults
    listed = [quantities[name] for name in drafts]
    checks = sorted(
        (found for found in listed if found.role == "check" and not found.retired),
        key=lambda found: _KIND_ORDER.index(found.kind),
    )
    code = Code(
        id=code_id,
        title=cast(Text, manifest.title),
        edition=cast(Text, manifest.edition),
        sizes_only=manifest.sizes_only,
        not_covered=tuple(cast(list[Text], manifest.not_covered)),
        example=tuple(manifest.example),
        fields=fields,
        quantities=quantities,
        checks=tuple(checks),
        notes=tuple(found for found in listed if found.role == "note"),
        tables=tables,
        alias_sheets=tuple(alias_sheets),
        types=builder.checker.types,
        files=(manifest_path(code_id), *rulesets, *workbooks, *amendments, *filter(language_of, source.files)),
        coverage=coverage,
    )
    return code, faults
