# Cells of a butt or groove weld that cannot be true, or that its formulas do not use.
applies: butt_joint or grooved_tee
ref: definition

inputs:
  penetration:
    clauses:
      - id: throat-suggests-partial
        overrides: full-penetration-assumed
        when: given(throat)
        needs: [penetration]
        unknown: a throat is given, so full penetration is not assumed

notes:
  depth_over_thickness:
    title: Groove deeper than the part
    when: given(depth) and given(t1) and given(t2) and depth > t1 and (grooved_tee or depth > t2)
    needs: [depth]
    invalid: a groove of {depth} is deeper than the part is thick

  one_joint:
    title: Runs of a butt or groove weld
    when: given(runs) and runs > 1 and (not given(sides) or runs > sides)
    remark: "The runs ({runs}) are not added up: one joint of {length} is checked under the whole load."

  leg_of_a_groove:
    title: Leg of a butt or groove weld
    when: given(leg)
    remark: The leg is not used. To count fillets over a partial groove in a tee, give the throat of the whole section.
