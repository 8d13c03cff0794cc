# 12.9*, 12.13. Welds that the code allows only in some structures. Its text on them was not opened, so they are left
# unjudged.
trust: unverified

notes:
  one_sided_use:
    title: One-sided fillet
    ref: 12.9*
    when: fillet_weld and (given(sides) or (is_drawn and in_line)) and single_sided and not closed_run
    needs: [sides]
    not_checked: a one-sided fillet is allowed only in some structures; see the paragraph

  restricted_use:
    title: Intermittent weld
    ref: "12.13"
    when: weld in (fillet, butt, groove) and intermittent
    needs: [pitch]
    not_checked: an intermittent weld is allowed only in some structures; see the paragraph
