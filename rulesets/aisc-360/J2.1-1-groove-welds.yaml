# J2.1 (AWS 4.4.1, 5.4.2). The effective section of a groove weld, the forces on it, and its least throat.
ref: {aisc-360: J2.1a, aws-d1.1: 4.4.1}
trust: {aisc-360: code text, aws-d1.1: unverified}

inputs:
  penetration:
    clauses:
      - id: partial-penetration-assumed
        overrides: full-penetration-assumed
        when: weld in (butt, groove) and (given(depth) or given(throat))
        word: partial
        assume: safe

  throat:
    clauses:
      - {id: throat-from-depth, when: "weld in (butt, groove)", value: depth - root_loss}

  angle:
    clauses:
      - {id: force-across-a-splice-assumed, overrides: force-across-a-groove-assumed, when: weld is groove and joint is butt, value: 90 deg, assume: safe}

values:
  # J2.1a: the effective area
  root_loss:
    title: Loss at the root of the groove
    symbol: z
    unit: mm
    ref: {aisc-360: Table J2.1, aws-d1.1: 4.4.1}
    printed: unless trivial
    clauses:
      - {id: root-is-reached, otherwise: yes, value: 0}
      - {id: bevel-loss-inch, when: root_is_lost and inch_sizes, value: "min(inch.bevel_loss, depth)"}
      - {id: bevel-loss-metric, when: root_is_lost and not inch_sizes, value: "min(metric.bevel_loss, depth)"}

  root_is_lost:
    title: The arc does not reach the root
    ref: {aisc-360: Table J2.1, aws-d1.1: 4.4.1}
    value: >-
      groove_shape is bevel
      and not (given(position) and position in (boat, flat, horizontal) and stated_arc in (gmaw, 'fcaw-s'))

  t_grooved:
    title: Thickness at the groove
    symbol: t_j
    unit: mm
    ref: definition
    clauses:
      - {id: groove-in-a-butt, when: joint is butt, value: t}
      - {id: groove-in-part-1, when: joint is not butt, value: t1}

  throat_total:
    title: Effective throat of both sides
    symbol: t_e
    unit: mm
    show: yes
    when: grooved and penetration is partial
    value: min(sides * throat, t_grooved)

  seams:
    title: Number of seams
    symbol: n_j
    ref: definition
    clauses:
      - {id: one-seam, when: not given(runs) or runs == 1, value: 1}
      - {id: seams-from-runs, when: given(runs) and runs > 1, value: runs / sides}

  lw:
    clauses:
      - {id: lw-of-groove, when: grooved, value: seams * length * welded_share}

  normal_flow:
    title: Normal force per length
    symbol: q_σ
    unit: N/mm
    ref: definition
    when: grooved
    value: abs(N) * sin(angle) / lw + 6 * abs(M) / (lw * length)

  along_flow:
    title: Shear force per length
    symbol: q_τ
    unit: N/mm
    ref: definition
    when: grooved
    value: (abs(N) * cos(angle) + abs(V)) / lw

  welded_share:
    title: Welded share of the length
    symbol: k_p
    ref: definition
    clauses:
      - {id: weld-continuous, otherwise: yes, value: 1}
      - {id: weld-intermittent, when: by_pitch, value: segment / pitch}

  # J2.1b: the least throat
  throat_min:
    title: Minimum throat of a partial weld
    symbol: a_min
    unit: mm
    show: yes

checks:
  # J2.1a: the effective area
  groove_throat:
    title: Throat that the groove gives
    kind: limit
    ref: {aisc-360: Table J2.1, aws-d1.1: 4.4.1}
    when: grooved and not flared and penetration is partial
    clauses:
      - id: throat-within-the-groove
        when: given(throat) and given(depth)
        check: throat <= (1 + limits.negligible) * (depth - root_loss)
        note: A greater throat must be shown by sectioning test welds.
      - id: throat-needs-the-process
        overrides: throat-within-the-groove
        when: >-
          given(throat) and given(depth) and throat > (1 + limits.negligible) * (depth - root_loss)
          and stated_arc not in (smaw, saw) and not (given(position) and position in (vertical, overhead))
        needs: [arc_process, position]
        unknown: a 45° bevel has this throat only if it is welded with a wire, flat or horizontal
      - id: groove-outside-the-table
        overrides: all
        when: stated_arc is saw and ((given(position) and position not in (boat, flat)) or (given(groove_shape) and groove_shape is bevel))
        unknown: >-
          a submerged arc has a tabulated throat only in the flat position, in a J, U or 60° groove; any other needs
          test welds

  # J2.1b: the least throat
  min_throat:
    title: Minimum throat
    kind: limit
    ref: {aisc-360: J2.1b, aws-d1.1: 5.4.2}
    trust: {aisc-360: code text, aws-d1.1: secondary}
    when: grooved and penetration is partial and not flared
    check: throat >= throat_min

notes:
  # J2.1a: the effective area
  groove_depth:
    title: Depth of the groove
    ref: definition
    when: grooved and not flared
    clauses:
      - id: groove-deeper-than-part
        when: (given(depth) and depth > t_grooved) or (given(throat) and given(depth) and throat > depth)
        needs: [depth]
        invalid: >-
          a groove {depth} deep does not fit: it can be no deeper than the part is thick, and no shallower than its
          throat
      - id: full-weld-with-short-throat
        when: given(throat) and not given(depth) and penetration is full and throat < t
        needs: [penetration, throat]
        invalid: a weld with full penetration cannot have a throat of {throat}, less than the thickness {t}

  reinforcing_fillet:
    title: Reinforcing fillet
    ref: definition
    when: grooved and given(leg)
    remark: A fillet on top of a groove weld is not counted in its static strength.
