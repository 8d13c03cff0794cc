"""Edited and added rulesets under a later release."""

import pytest

from toy_release import FILES, MANIFEST, RULES

RENAMED, OWN = "rulesets/works/fillets.yaml", "rulesets/works/company.yaml"
LEAST_LEG = "  least_leg:\n    title: Least leg\n    kind: limit\n    check: leg >= limits.leg\n"
STRICTER = ("leg >= limits.leg", "leg >= 6 mm")
CORRECTION = ("length > 1000 mm", "length > 500 mm")
EXCEPTION = b"""checks:
  least_leg:
    clauses:
      - {id: ours, ref: Works 1, trust: code text, overrides: least_leg, check: leg >= 6 mm}
"""
MOVED = [(LEAST_LEG, ""), ("rulesets/works/legs.yaml", f"ref: '8'\ntrust: secondary\nchecks:\n{LEAST_LEG}".encode())]


def has_both(found):
    """The user's least leg, and the release's long joints."""
    return (found.verdict(leg=5, N=1), found.value("beta", length=600), found.reasons) == ("fail", 0.5, {})


@pytest.mark.parametrize("release", [[], [(RULES, RENAMED)], MOVED, [*MOVED, (RULES, RENAMED)]])
def test_an_edit_and_its_comment_go_wherever_the_clause_went(meet, release):
    found = meet([("leg >= limits.leg", "leg >= 6 mm  # as the chief says")], [CORRECTION, *release])
    assert has_both(found) and not found.conflicts
    (home,) = (path for path, content in found.source.own.items() if b"6 mm" in content)
    assert "# as the chief says" in found.text(home)
    assert {path for path in found.source.own if path.endswith(".yaml")} <= found.release.files.keys()


def test_only_the_edited_lines_differ_from_the_release(meet):
    found = meet([STRICTER], [CORRECTION, ("# Fillets.", "# Fillet welds.")])
    assert found.text(RULES) == found.release.files[RULES].decode().replace(*STRICTER)


def test_a_file_saved_by_notepad_has_no_edit(meet):
    saved = FILES[RULES].decode().replace("\n", "\r\n").replace("length > 1000", "length>1000").encode("utf-16")
    found = meet([(RULES, saved)], [CORRECTION, (RULES, RENAMED)])
    assert found.text(RENAMED) == found.release.files[RENAMED].decode()


def test_two_parts_of_one_clause(meet):
    found = meet([("value: limits.long_beta", "value: 0.4")], [CORRECTION])
    assert (found.value("beta", length=600), found.conflicts, found.reasons) == (0.4, [], {})


def test_the_same_part_of_one_clause(meet):
    found = meet([STRICTER], [CORRECTION, ("leg >= limits.leg", "leg >= 5 mm"), (RULES, RENAMED)])
    conflicts = [("least_leg, check", "leg >= limits.leg", "leg >= 6 mm", "leg >= 5 mm")]
    assert has_both(found) and found.conflicts == found.again().conflicts == conflicts
    assert has_both(found.again({1: "keep"})) and not found.again({1: "keep"}).conflicts
    assert found.again({1: "take"}).verdict(leg=5, N=1) == "pass"


def test_another_outcome_against_a_corrected_formula(meet):
    found = meet([("check: leg >= limits.leg", "fail: not allowed")], [STRICTER])
    assert (found.verdict(), len(found.conflicts)) == ("fail", 1)
    assert found.again({1: "take"}).verdict() == "pass"


def test_a_deleted_check_stays_deleted(meet):
    assert meet([(LEAST_LEG, "")], [CORRECTION]).verdict(leg=3, N=1) == "pass"
    found = meet([(LEAST_LEG, "")], [STRICTER])
    assert (found.verdict(leg=3, N=1), [each[2] for each in found.conflicts]) == ("pass", ["—"])


@pytest.mark.parametrize("release", [[], [("trust: unverified", "trust: code text")], [(RULES, RENAMED)]])
def test_a_check_added_to_a_built_in_file_keeps_its_own_mark(meet, release):
    added = "  ours:\n    title: Ours\n    kind: limit\n    check: leg >= 6 mm\n"
    found = meet([(LEAST_LEG, LEAST_LEG + added)], [CORRECTION, *release])
    assert has_both(found) and has_both(found.again())
    assert found.library.code("works").quantities["ours"].clauses[0].trust == "unverified"


def test_a_second_clause_added_to_a_single_one(meet):
    assert has_both(meet([with_clause("{id: ours, overrides: all, check: leg >= 6 mm}")], [CORRECTION]))


def test_aliases_add_up(meet):
    found = meet([("[kf]", "[kf, size]")], [("[kf]", "[kf, z]")])
    assert found.library.code("works").fields["leg"].aliases == ("kf", "z", "size")


def test_an_own_clause_is_told_of_a_correction_that_it_hides(meet):
    assert not meet([(OWN, EXCEPTION)], [CORRECTION]).conflicts
    found = meet([(OWN, EXCEPTION)], [CORRECTION, ("leg >= limits.leg", "leg >= 8 mm")])
    conflicts = [("ours › least_leg", "leg >= limits.leg", "leg >= 6 mm", "leg >= 8 mm")]
    assert has_both(found) and found.conflicts == found.again().conflicts == conflicts
    assert not found.again({1: "keep"}).again().conflicts


def test_an_own_file_whose_name_the_release_takes(meet):
    assert has_both(meet([(OWN, EXCEPTION)], [CORRECTION, (RULES, OWN)]))


def test_an_own_clause_may_use_a_name_that_is_new(meet):
    new_name = ("values:\n", "values:\n  six: {title: Six, value: 6 mm}\n")
    assert has_both(meet([(OWN, EXCEPTION.replace(b"6 mm", b"six"))], [CORRECTION, new_name]))


def with_clause(clause):
    return (
        "check: leg >= limits.leg",
        f"clauses:\n      - {{id: least_leg, check: leg >= limits.leg}}\n      - {clause}",
    )


@pytest.mark.parametrize(
    ("yours", "release", "reason"),
    [
        ([STRICTER], [("least_leg:", "smallest_leg:")], "changes least_leg, which the release no longer has"),
        ([(OWN, EXCEPTION)], [("least_leg:", "smallest_leg:")], f"a fault at {OWN}"),
        (
            [(OWN, EXCEPTION)],
            [with_clause("{id: new, overrides: all, when: leg < 8 mm, exempt: small}")],
            "new would override ours",
        ),
        (
            [STRICTER],
            [with_clause("{id: new, overrides: least_leg, when: leg < 8 mm, exempt: small}")],
            "new would override least_leg",
        ),
        (
            [(OWN, EXCEPTION)],
            [with_clause("{id: new, overrides: least_leg, when: leg < 8 mm, check: leg >= 3 mm}")],
            "a fault at",
        ),
        (
            [("value: steels(steel, leg).strength", "value: 1 MPa")],
            [("<= strength", "<= 100 MPa")],
            "no longer read strength",
        ),
        (
            [STRICTER],
            [
                with_clause("{id: short, when: length < 50 mm, check: leg >= limits.leg}"),
                ("{id: least_leg,", "{id: least_leg, when: length >= 50 mm,"),
            ],
            "gives some of the joints of least_leg, which you edited, to short",
        ),
        ([('ref: "7.1"', 'ref: "7.1"\napplies: leg > 5 mm')], MOVED, "your edit of least_leg would not say the same"),
    ],
)
def test_an_edit_that_would_lose_its_effect_runs_on_its_base(meet, yours, release, reason):
    found = meet(yours, [CORRECTION, *release])
    assert reason in found.reasons["works"]
    assert found.value("beta", length=600) == 0.7
    assert not found.again().source.held  # it is held once


def test_wording_of_something_that_is_gone_holds_nothing_back(meet):
    found = meet([("title: Least leg", "title: Minimum leg")], [(LEAST_LEG, ""), CORRECTION])
    assert not found.reasons and found.value("beta", length=600) == 0.5


SHARED = "rulesets/shared/legs.yaml"
SHARING = [
    (LEAST_LEG, ""),
    (SHARED, b"ref: '8'\ntrust: secondary\nchecks:\n  least_leg: {title: Leg, kind: limit, check: leg >= 4 mm}\n"),
    ("edition: First", "edition: First\ninclude: shared/legs.yaml"),
]
OWN_CODE = [
    ("rulesets/ours/code.yaml", b"format: 1\ntitle: Ours\nedition: '1'\nsizes_only: yes\ninclude: [shared/legs.yaml]\n")
]


def test_an_own_code_follows_a_file_that_it_includes(meet):
    release = [("leg >= 4 mm", "leg >= 5 mm"), (SHARED, "rulesets/sizes/least.yaml"), ("shared/legs.yaml", "sizes")]
    found = meet(OWN_CODE, release, base=SHARING)
    assert not found.reasons and found.verdict(code="ours", leg=4, N="") == "fail"


def test_an_own_code_does_not_lose_a_check_that_moves_away(meet):
    found = meet(OWN_CODE, [(SHARED, b"values: {}\n"), ("checks:\n", f"checks:\n{LEAST_LEG}")], base=SHARING)
    assert list(found.reasons) == ["ours"] and found.verdict(code="ours", leg=3, N="") == "fail"


def test_an_edit_does_not_spread_to_a_code_that_now_shares_its_clause(meet):
    other = [("rulesets/other/code.yaml", b"format: 1\ntitle: Other\nedition: '1'\nsizes_only: yes\n")]
    release = [
        *SHARING[:2],
        (MANIFEST, FILES[MANIFEST] + b"include: shared\n"),
        ("sizes_only", "include: shared\nsizes_only"),
    ]
    found = meet([STRICTER], release, base=other)
    assert list(found.reasons) == ["works"]
    assert (found.verdict(leg=5, N=1), found.verdict(code="other", leg=5, N="")) == ("fail", "pass")


def test_a_fault_is_named_in_the_users_own_file(meet):
    found = meet([("kind: limit", "kind: limmit")], [CORRECTION, (RULES, RENAMED)])
    assert [str(fault.where) for fault in found.library.load("works")[1] if not fault.warning] == [f"{RULES}:24"]


def test_a_mark_at_the_head_of_a_file_is_of_the_clauses_that_were_in_it(meet):
    new = ("values:\n", "values:\n  six: {title: Six, value: 6 mm}\n")
    quantities = meet([("trust: unverified", "trust: code text")], [new, *MOVED]).library.code("works").quantities
    marks = [quantities[name].clauses[0].trust for name in ("metal", "least_leg", "six")]
    assert marks == ["code text", "code text", "unverified"]


def test_a_comment_stays_by_a_clause_that_the_release_changed(meet):
    found = meet([("        when: length", "        # see the trials\n        when: length")], [CORRECTION])
    assert "        # see the trials\n        when: length > 500 mm" in found.text(RULES)


def test_a_condition_on_a_file_goes_to_each_file_that_took_its_clauses(meet):
    head = "applies: leg > 0 mm\nref: '8'\ntrust: secondary\nchecks:\n"
    greatest = "  greatest_leg: {title: Greatest leg, kind: limit, check: leg <= 12 mm}\n"
    legs = "rulesets/works/legs.yaml"
    base = [(LEAST_LEG, ""), (legs, (head + LEAST_LEG + greatest).encode())]
    split = [(legs, (head + LEAST_LEG).encode()), ("rulesets/works/large.yaml", (head + greatest).encode())]
    found = meet([("leg > 0 mm", "leg < 15 mm")], split, base=base)
    assert not found.reasons and [found.verdict(leg=leg) for leg in (14, 16)] == ["fail", "pass"]


def test_an_added_clause_reaches_a_code_that_includes_the_successor_by_name(meet):
    other = b"format: 1\ntitle: Other\nedition: '1'\nsizes_only: yes\ninclude: [shared]\n"
    base = [*SHARING[:2], (MANIFEST, FILES[MANIFEST] + b"include: shared\n"), ("rulesets/other/code.yaml", other)]
    release = [
        (SHARED, "rulesets/works/8-legs.yaml"),
        ("rulesets/works/8-legs.yaml", SHARING[1][1].replace(b"'8'", b"'8.1'")),
        ("rulesets/shared/kinds.yaml", b"values: {}\n"),
        ("[shared]", "[shared, works/8-legs.yaml]"),
    ]
    found = meet([("4 mm}\n", "4 mm}\n  ours: {title: Ours, kind: limit, check: leg <= 8 mm}\n")], release, base=base)
    assert not found.reasons and [found.verdict(code=code, N="") for code in ("works", "other")] == ["fail", "fail"]
