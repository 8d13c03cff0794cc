# Straight fillet runs under a force through their centroid.
ref: Textbook
trust: secondary

inputs:
  runs:
    clauses:
      - id: runs-need-sides
        ref: definition
        when: weld is fillet and joint in (tee, corner) and not given(sides)
        needs: [sides]
        unknown: say whether the joint is welded on one side or on both

values:
  skewed:
    title: Skewed joint
    ref: definition
    says: the parts meet at {opening}
    denies: the parts meet square
    value: given(opening) and opening != 90 deg

  plain_runs:
    title: Plain fillet runs
    says: the welds are equal fillet runs
    denies: the welds are not equal fillet runs
    clauses:
      - id: equal-fillet-runs
        ref: definition
        otherwise: yes
        value: weld is fillet and not given(lines) and not given(shape) and not skewed and joint in (lap, tee, corner)

  weld_area:
    clauses:
      - id: throat-area
        when: plain_runs
        value: limits.throat_ratio * leg * runs * length
        covers: [opening]
