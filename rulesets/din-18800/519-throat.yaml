# Element 519. The least and greatest throat of a fillet weld.
ref: Element 519
trust: secondary

inputs:
  leg:
    symbol: z

  throat:
    ref: definition
    clauses:
      - {id: throat-of-leg, when: given(leg), value: leg / sqrt(2)}
      - id: throat-needed
        when: not given(leg)
        needs: [throat, leg]
        unknown: give the throat or the leg

values:
  is_fillet:
    title: Fillet weld
    says: the weld is a fillet
    denies: it is another weld, or a butt joint
    ref: definition
    value: weld is fillet and not (given(joint) and joint is butt)

  T:
    title: Thickness of the thicker part
    ref: definition
    value: max(t1, t2)

  throat_min:
    title: Least throat for the thicker part
    symbol: a_min
    show: yes
    when: is_fillet
    clauses:
      - id: throat-by-root
        when: T <= limits.thick_part
        value: sqrt(T * 1 mm) - limits.root_margin
        note: >-
          The thicker part governs, since it draws the heat from the weld; one textbook prints the thinner by mistake.
      - id: throat-of-thick-part
        when: T > limits.thick_part
        value: limits.thick_part_throat

checks:
  min_throat:
    title: Least throat
    kind: limit
    clauses:
      - {id: least-throat, when: is_fillet, check: "throat >= max(limits.throat, throat_min)"}
      - id: fillets-only
        when: not is_fillet
        unknown: these rules cover only fillet welds

  max_throat:
    title: Greatest throat
    kind: limit
    when: is_fillet
    check: throat <= limits.throat_share * min(t1, t2)

  scope:
    title: Scope of the standard
    kind: limit
    when: is_fillet and min(t1, t2) < limits.thickness
    unknown: the limits on the throat are stated only for parts of {limits.thickness} and over

notes:
  strength:
    title: Strength
    ref: definition
    not_checked: only the limits on the throat are checked under this code; check the weld's strength under another
