"""The files of a small release, and ways to change them."""

from io import BytesIO

from openpyxl import load_workbook

from support import xlsx

BOOK, RULES, MANIFEST = "tables/works.xlsx", "rulesets/works/rules.yaml", "rulesets/works/code.yaml"
PAGE, WORDING = "reports/html/page.html.j2", "reports/wording/report.yaml"


def sheet(name, *rows, **heading):
    """Its headers stand on row 12."""
    titles = dict.fromkeys(("Title", "Title (ru)", "Title (uk)"), name)
    cited = {"Standard": "Works", "Edition": "1", "Table": "Table 3", "Source": "Made up", "Trust": "unverified"}
    return [*({"Name": name, **titles, **cited, "Keys": None, "Between bands": None} | heading).items(), *rows]


FACTORS = sheet(
    "factors",
    (None, "leg [mm]", "3–8", "9–16"),
    ("process", None, "beta [-]", "beta [-]"),
    ("manual", None, 0.7, 0.7),
    ("automatic", None, 1.1, 0.9),
    **{"Keys": "process, leg", "Between bands": "leg: next"},
)
STEELS = sheet(
    "steels",
    ("steel", "leg [mm]", "strength [MPa]", "note"),
    ("A", "3–16", 200),
    ("B", "3–16", 150),
    Keys="steel, leg",
)
LIMITS = sheet("limits", ("name", "value", "unit"), ("metal", 200, "MPa"), ("long_beta", 0.5, "-"), ("leg", 4, "mm"))

FILES = {
    "rulesets/common/columns.yaml": b"""inputs:
  id: {title: Joint, type: word}
  case: {title: Case, type: word}
  code: {title: Code, type: word}
  N: {title: Force, unit: kN, essential: yes}
  leg: {title: Leg, unit: mm, range: "> 0", aliases: [kf]}
  length: {title: Length, unit: mm, range: "> 0"}
""",
    MANIFEST: b"format: 1\ntitle: Works\nedition: First\n",
    RULES: b"""# Fillets.
ref: "7.1"
trust: unverified
inputs:
  process: {title: Process, choices: {manual: {}, automatic: {}}}
  steel: {title: Steel, choices_from: steels.steel}
values:
  beta:
    title: Penetration
    clauses:
      - {id: beta-table, value: "factors(process, leg).beta"}
      - id: beta-long
        overrides: beta-table
        when: length > 1000 mm
        value: limits.long_beta
  strength:
    title: Strength
    value: steels(steel, leg).strength
checks:
  metal: {title: Weld metal, kind: strength, check: N / (beta * leg * length) <= limits.metal}
  boundary: {title: Boundary, kind: strength, check: N / (leg * length) <= strength}
  least_leg:
    title: Least leg
    kind: limit
    check: leg >= limits.leg
""",
    BOOK: xlsx(factors=FACTORS, steels=STEELS, limits=LIMITS),
    PAGE: b"<h1>{{ title }}</h1>\n<p>one</p>\n<p>two</p>\n<p>three</p>\n<footer></footer>\n",
    WORDING: b'title: {en: Review, ru: R, uk: U}\nnone: {en: "None of {count}", ru: "{count}", uk: "{count}"}\n',
}


def changed(files, edits):
    """Each edit is one of:

    `("sheet!C13", value)`; `("sheet", row)` to add a row; `("sheet", rows)` to write it anew, or None to delete it;
    `(path, bytes)` to write a file, or None to delete it; `(path, other path)` to rename it; `(old text, new text)`.
    """
    files = dict(files)
    for place, new in edits:
        name, _, cell = place.partition("!")
        if place.startswith(("rulesets/", "tables/", "reports/", "languages/")):
            old = files.pop(place, None)
            files |= {} if new is None else {new: old} if isinstance(new, str) else {place: new}
        elif name in ("factors", "steels", "limits", "extra"):
            path = next(path for path in files if path.count("/") == 1 and path.endswith(".xlsx"))
            files[path] = _edited(files[path], name, cell, new)
        else:
            (path,) = (path for path in files if not path.endswith(".xlsx") and place.encode() in files[path])
            files[path] = files[path].replace(place.encode(), new.encode())
    return files


def _edited(content, name, cell, new):
    book = load_workbook(BytesIO(content))
    if cell:
        book[name][cell] = new
    elif isinstance(new, tuple):
        book[name].append(new)
    else:
        if name in book:
            del book[name]
        for row in new or ():
            (book[name] if name in book else book.create_sheet(name)).append(row)
    book.save(saved := BytesIO())
    return saved.getvalue()
