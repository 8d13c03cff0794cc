# 14.1.5. The forms of joint to avoid where part 2 is pulled through its thickness.
# For its Z steel see 13.5. Its ductile weld metal and small grooves are seen on the drawing.
applies: fillet_weld and pulled_through
ref: 14.1.5
trust: code text

checks:
  one_sided_pull:
    title: One-sided fillet pulling a thick part
    kind: limit
    topic: strength
    when: single_sided and not closed_run and tearing_prone
    fail: a one-sided fillet pulls a part {t2} thick through its thickness; weld both sides
    reading: The paragraph names no thickness. It fails a joint where 13.3 sees a risk of tearing, and warns of others.

  form_under_pull:
    title: Form of a joint pulled through its thickness
    kind: advice
    topic: strength
    clauses:
      - id: thin-part-pulled-from-one-side
        when: single_sided and not closed_run and not tearing_prone
        warn: a one-sided fillet pulls part 2 through its thickness; weld both sides
      - id: corner-pulled
        overrides: thin-part-pulled-from-one-side
        when: joint is corner
        warn: >-
          a corner joint is pulled through its thickness; make it a tee welded on both sides, with an overhang of a
          thickness or more
