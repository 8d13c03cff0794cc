# Rows whose weld and joint do not go together.
ref: definition

values:
  mismatched:
    title: Weld does not suit the joint
    says: the weld does not suit the joint
    denies: the weld suits the joint
    value: >-
      given(joint) and ((weld is fillet and joint is butt) or (weld in (butt, groove) and joint in (lap, angles)))

checks:
  covered:
    title: The rules cover this joint
    kind: limit
    clauses:
      - id: weld-does-not-suit-joint
        overrides: all
        when: mismatched
        needs: [weld, joint]
        unknown: weld type “{weld}” does not go with joint type “{joint}”; correct one of them

  butt_throat:
    title: Throat of a butt or groove weld
    kind: limit
    when: is_butt and given(throat) and throat < t and not given(depth)
    needs: [depth, sides]
    unknown: >-
      a throat of {throat} is less than the thickness of {t}; for partial penetration give the depth and the sides
      welded
