# A cylinder or sphere under internal pressure: its columns, and its wall after corrosion.
ref: definition

inputs:
  seam:
    title: Direction of the seam
    type: word
    aliases: [direction, orientation]
    choices:
      longitudinal: {en: longitudinal, aliases: [long, long seam]}
      circumferential: {en: circumferential, aliases: [circ, girth, circ seam, поперечный, поперечний]}
      spherical: {en: in a sphere, aliases: [sphere, hemispherical, сфера, сферический, сферичний]}
      seamless: {en: seamless, aliases: [SMLS, бесшовная, без шва, безшовна]}
    help: >-
      Along a cylinder or round it; in a sphere or a hemispherical head; or seamless, for a cylinder with no seam along
      it
    clauses:
      - {id: seam-of-a-seamless-part, when: given(butt_type) and butt_type is seamless, word: seamless}

  outside_diameter:
    title: Outside diameter
    symbol: D_o
    unit: mm
    range: "> 0"
    aliases: [OD, outer diameter, Dн, Dнар]
    help: Of the shell or head

  inside_diameter:
    title: Inside diameter
    symbol: D_i
    unit: mm
    range: "> 0"
    aliases: [inner diameter, Dвн]
    help: As built, before corrosion. One of the two diameters is enough
    clauses:
      # The greater of the two shells that it may mean.
      - {id: diameter-is-inside-diameter, when: on_shell and given(diameter), value: diameter, assume: safe}

  corrosion:
    title: Corrosion allowance
    symbol: c
    unit: mm
    range: "≥ 0"
    essential: yes
    aliases: [CA, прибавка, прибавка на коррозию, сумма прибавок, коррозия, додаток на корозію, корозія]
    help: "All that the wall may lose: corrosion and erosion, the mill’s undertolerance, and thinning in forming"
    clauses:
      - {id: no-corrosion-assumed, when: on_shell, value: 0 mm, assume: yes, else_likely: [1 mm, 3 mm]}

  butt_type:
    choices:
      seamless: {en: seamless, aliases: [SMLS, бесшовная, без шва, безшовна]}

  weld:
    clauses:
      - id: weld-of-a-butt-type
        when: seamless or (given(butt_type) and butt_type in (double, backed, single))
        word: butt

  t1:
    aliases: [wall, wall thickness, толщина стенки, товщина стінки]
  t2:
    clauses:
      - id: one-plate-assumed
        when: on_shell and (seamless or (given(seam) and seam is longitudinal))
        value: t1
        assume: safe
      - {id: equal-walls-assumed, otherwise: yes, when: on_shell, value: t1, assume: named}
      # The note other_wall speaks where a thinner wall would matter.
      - {id: one-pipe-assumed, when: on_shell and given(seam) and seam is circumferential, value: t1, assume: safe}

values:
  on_shell:
    title: Shell under pressure
    says: the row gives a pressure
    denies: the row gives no pressure
    value: given(pressure) and (pressure != 0 or not (given(length) or given(stress)))

  seamless:
    title: Seamless part
    says: the part is seamless
    denies: the part has a seam
    value: (given(seam) and seam is seamless) or (given(butt_type) and butt_type is seamless)

  shell_seam:
    title: Seam in the wall of a shell
    says: the seam joins the whole wall of the shell
    denies: the weld is no seam through the wall of a shell
    value: >-
      on_shell and through_plate and joint in (butt, lap) and not intermittent and not (is_butt and penetration is partial)

  shell_loaded:
    title: Force or moment on the shell
    says: an axial force or a moment acts on the shell
    denies: pressure alone acts on the shell
    value: (given(N) and N != 0) or bent

  by_inside_diameter:
    title: Shell given by its inside diameter
    says: the shell is given by its inside diameter
    denies: the shell is given by its outside diameter
    value: not given(outside_diameter) and (given(inside_diameter) or given(diameter))

  corroded_wall:
    title: Wall less its allowance
    symbol: t_c
    value: t - corrosion

  bore:
    title: Design inside diameter
    symbol: D
    clauses:
      - {id: bore-from-outside, when: not by_inside_diameter, value: outside_diameter - 2 * corroded_wall}

  weld_thickness:
    when: given(corrosion) and through_plate
    clauses:
      - {id: corroded-thickness, overrides: full-thickness, value: "max(corroded_wall, 0)"}
      - id: corroded-partial-thickness
        overrides: [corroded-thickness, partial-thickness]
        when: is_butt and penetration is partial
        value: max(min(sides * depth, t) - corrosion, 0)

checks:
  strength:
    clauses:
      - id: shell-without-a-load
        overrides: [strength-normal, strength-with-shear]
        when: >-
          (given(outside_diameter) or given(inside_diameter))
          and not (given(pressure) or given(stress) or given(N) or given(V) or given(M) or given(length)) and through_plate
        needs: [pressure]
        unknown: the row gives a shell, but no pressure, force or stress

notes:
  diameters_disagree:
    title: Diameters of the shell
    when: given(outside_diameter) and given(t1)
    clauses:
      - id: no-room-inside
        when: on_shell and outside_diameter <= 2 * t
        needs: [outside_diameter, t1]
        invalid: a wall of {t} leaves no room inside a diameter of {outside_diameter}
      - id: diameter-over-outside-diameter
        overrides: no-room-inside
        when: on_shell and given(diameter) and diameter > outside_diameter
        needs: [diameter, outside_diameter]
        invalid: a diameter of {diameter} is over the outside diameter of {outside_diameter}
      # A tenth of the wall is left for rounding.
      - id: diameters-and-wall-disagree
        otherwise: yes
        when: >-
          given(inside_diameter)
          and ((outside_diameter - inside_diameter) / 2 < 0.9 * t or (outside_diameter - inside_diameter) / 2 > 1.1 * (t1 + t2 - t))
        needs: [outside_diameter, inside_diameter, t1]
        invalid: diameters of {outside_diameter} and {inside_diameter} do not go with a wall of {t}

  seamless_with_a_seam:
    title: Seamless part with a seam
    when: seamless
    clauses:
      - id: girth-seam-called-seamless
        when: seam is circumferential
        needs: [butt_type, seam]
        invalid: a circumferential seam is a weld even in a seamless pipe; give its own type
      - id: other-weld-called-seamless
        otherwise: yes
        when: not (weld in (butt, groove) and joint is butt)
        needs: [weld, joint]
        invalid: a seamless part has no such weld; give the weld a row of its own

  joining_welds:
    title: Welds at the ends of a seamless part
    when: seamless
    remark: this row checks the seamless wall; the welds that join it need rows of their own

  diameter_over_the_shell:
    title: Two diameters of the shell
    when: given(diameter) and given(inside_diameter) and diameter > inside_diameter + 2.2 * max(t1, t2)
    needs: [diameter, inside_diameter]
    invalid: a diameter of {diameter} is over the outside of a shell with a bore of {inside_diameter}
