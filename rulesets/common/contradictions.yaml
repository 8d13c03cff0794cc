# Cells that cannot be true together.
ref: definition

values:
  partly_penetrated:
    title: Some walls are welded through
    says: some walls are welded right through
    denies: every weld is a fillet
    clauses: [{id: no-wall-welded-through, otherwise: yes, value: no}]

notes:
  leg_and_throat:
    title: Leg and throat
    when: given(leg) and given(throat)
    needs: [leg, throat]
    invalid: both the leg and the throat are given; give one

  lines_and_shape:
    title: Lines and shape
    when: given(lines) and given(shape)
    needs: [lines, shape]
    invalid: the group has both lines and a shape; give one

  yield_over_tensile:
    title: Yield over tensile strength
    clauses:
      - id: yield-over-tensile-1
        when: given(yield1) and given(tensile1) and yield1 > tensile1
        needs: [yield1, tensile1]
        invalid: the yield strength {yield1} is over the tensile strength {tensile1}
      - id: yield-over-tensile-2
        when: given(yield2) and given(tensile2) and yield2 > tensile2
        needs: [yield2, tensile2]
        invalid: the yield strength {yield2} is over the tensile strength {tensile2}

  segment_over_pitch:
    title: Segment over pitch
    when: given(segment) and given(pitch) and segment > pitch
    needs: [segment, pitch]
    invalid: a segment of {segment} cannot repeat every {pitch}; the pitch is from centre to centre

  full_with_a_depth:
    title: Full penetration and a depth
    when: >-
      given(penetration) and penetration is full and given(depth) and given(t1) and depth < t1
      and not (given(sides) and sides * depth >= t1)
      and not (weld is butt and given(t2) and (depth >= t2 or (given(sides) and sides * depth >= t2)))
    needs: [penetration, depth]
    invalid: the penetration is full, but a depth of {depth} does not go through the part; clear one of them

  fillet_welded_through:
    title: Fillet with full penetration
    when: given(penetration) and penetration is full and weld is fillet and not partly_penetrated
    needs: [weld, penetration]
    invalid: a fillet does not go right through the part; give the weld as a groove weld, or clear the penetration

  butt_type_and_sides:
    title: Butt type and sides
    when: given(butt_type) and given(sides) and ((butt_type is double and sides == 1) or (butt_type is not double and sides == 2))
    needs: [butt_type, sides]
    invalid: the butt is “{butt_type}”, but the number of welded sides is {sides}

  throat_over_depth_of_a_butt:
    title: Throat over the depth
    when: given(throat) and given(depth) and weld in (butt, groove) and joint is butt and throat > 1.02 * depth
    needs: [throat, depth]
    invalid: a butt welded {depth} deep has no throat of {throat}; give the throat of one side, or clear it

  butt_over_width:
    title: Butt longer than the plate is wide
    when: >-
      given(width) and given(length) and weld in (butt, groove) and joint is butt
      and ((given(N) and N != 0) or (given(M) and M != 0)) and length * sin(angle) > 1.02 * width
    needs: [length, width]
    invalid: a butt of {length} at {angle} to the force does not fit in a plate {width} wide
