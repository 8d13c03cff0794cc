# Spot welds. Resistance spots in shear and in pull, and in a built-up beam.
applies: is_spotted
ref: Textbook
trust: secondary

values:
  spot_area:
    title: Area of a spot
    symbol: A
    value: pi * diameter^2 / 4

  on_beam:
    title: Spots of a built-up beam
    ref: definition
    says: the spots join the parts of a beam
    denies: the spots are not those of a beam
    value: given(S) or given(I) or joint is flange

  section_spots:
    title: Spots in a cross-section
    symbol: n
    when: on_beam
    clauses:
      - {id: section-spots-given, ref: definition, otherwise: yes, value: per_row}
      - id: section-spots-from-count
        when: not given(per_row) and given(count) and count <= limits.section_spots
        value: count
        reading: >-
          On a beam with no per_row, a count of up to {limits.section_spots} is taken as the spots in one cross-section.

  spot_stress:
    title: Shear stress in the worst spot
    symbol: τ
    clauses:
      - id: spots-share-force
        otherwise: yes
        value: abs(N) / (count * planes * spot_area)
        covers: [pitch]
      - id: spots-in-pattern
        when: not on_beam and (spots_twisted or given(V) or given(Fx) or given(Fy))
        value: spot_force / (planes * spot_area)
        covers: [pitch]
      - id: spots-of-beam
        when: on_beam
        value: abs(V) * S * pitch / (I * section_spots * spot_area)
        reading: >-
          The spots of a cross-section carry the shear flow over one pitch. The source's own formula is wrong in its
          dimensions.

  pull_stress:
    title: Pull stress in a spot
    symbol: σ
    value: abs(Fz) / (count * spot_area)

  spots_pulled:
    title: Spots in pull
    ref: definition
    says: a force acts out of the joint
    denies: no force acts out of the joint
    value: given(Fz) and Fz != 0

  working_stress:
    clauses:
      - {id: spot-working-stress, when: not spots_pulled, value: spot_stress}
      - {id: pulled-spot-working-stress, when: spots_pulled, value: "max(spot_stress, pull_stress)"}

checks:
  spot_shear:
    title: Shear of the spots
    kind: strength
    clauses:
      - {id: spot-in-shear, check: spot_stress <= limits.spot_shear * allowable * gamma}

  spot_pull:
    title: Pull on the spots
    kind: strength
    when: spots_pulled
    check: pull_stress <= limits.spot_pull * allowable * gamma

  pull_avoided:
    title: Spots should not be pulled
    kind: advice
    when: spots_pulled
    warn: >-
      spots are weak in pull; arrange the joint so that they work in shear. Pull and shear are checked apart, not
      together

notes:
  spot_sizes:
    title: Diameter and spacing of the spots
    ref: GOST 15878
    not_checked: they follow GOST 15878, which is not in this library
