# Welds that must be as strong as the wall that they hold: at plastic hinges, and round the braces of lattice joints.
ref: "7.3.1"
trust: code text

inputs:
  plastic_hinge:
    title: Plastic hinge at the joint
    type: yes/no
    help: A hinge may form here, or the joint must rotate by yielding

  hollow_brace:
    title: Hollow brace on a chord
    type: yes/no
    says: a hollow brace is welded to a chord
    denies: it is no brace of a lattice joint
    help: Part 1 is a hollow section welded straight to a chord, as in section 7
    clauses:
      - {id: no-brace-assumed, when: tube_end and not tube_on_tube, value: no, assume: yes, else_likely: ["yes"]}
      - {id: brace-assumed, when: tube_on_tube, value: yes, assume: safe}

  smaller_weld_justified:
    title: A smaller weld is justified
    type: yes/no
    help: "Of a brace: both resistance and deformation capacity were shown, on the effective part of its perimeter"

values:
  tube_end:
    title: End of a hollow section
    says: a hollow section is welded by its end
    denies: part 1 is not a hollow section welded by its end
    ref: definition
    value: >-
      joint is tee and ((given(section) and is_tube and size_word is not RB)
      or (not given(section) and given(steel) and grades(steel).hollow)
      or (not given(section) and is_drawn and some(closed_run) and given(sides) and sides == 1))

  tube_on_tube:
    title: Tube on a tube
    says: both parts are hollow sections
    denies: the row does not say that both parts are hollow
    ref: definition
    value: tube_end and ((given(section2) and support_form in (rhs, chs)) or (given(steel2) and grades(steel2).hollow))

  is_brace:
    title: Brace of a lattice joint
    says: a hollow brace is welded to a chord
    denies: it is no brace of a lattice joint
    ref: definition
    value: joint is tee and (given(hollow_brace) or tube_end) and hollow_brace

  transverse_strength:
    title: Strength of the throat under a force square to it
    symbol: f_w,⊥
    ref: "4.5.3"
    trust: secondary
    clauses:
      - {id: across-by-direction, when: directional, value: f_u / (sqrt(2) * beta_w * gamma_M2)}
      - {id: across-simplified, when: not directional, value: fvw_d}

  wall_welds:
    title: Resistance of a wall’s welds per length
    symbol: F_w,Rd
    unit: N/mm
    ref: definition
    clauses:
      - {id: fillets-of-a-wall, when: fillets and not intermittent, value: wall_faces * a * transverse_strength}
      - id: segments-of-a-wall
        when: fillets and intermittent
        value: wall_faces * a * transverse_strength * run_length / (run_length + end_loss + greatest(segment_gap))
      - {id: grooves-of-a-wall, when: is_butt, value: sides * a * transverse_strength}

  wall_yield:
    title: Resistance of the wall per length
    symbol: F_t,Rd
    unit: N/mm
    ref: EN 1993-1-1, 6.2.3
    trust: secondary
    value: weld_wall * yield1 / gamma_M0

checks:
  hinge_weld:
    title: Weld at a plastic hinge
    kind: limit
    topic: strength
    ref: "4.9"
    trust: unverified
    when: given(plastic_hinge) and plastic_hinge and checked_on_throat and joint is not flange
    clauses:
      - {id: hinge-wall-developed, when: not lapped, check: wall_yield <= wall_welds}
      - id: hinge-member-developed
        when: lapped and not (is_member_end and given(full_strength) and full_strength)
        unknown: a lap must carry the whole member’s resistance; give the member’s section, and yes as full_strength

  brace_weld:
    title: Weld as strong as the brace’s wall
    kind: limit
    topic: strength
    when: is_brace and checked_on_throat
    clauses:
      - id: brace-wall-developed
        otherwise: yes
        check: wall_yield <= wall_welds
        note: The chord loads the perimeter unevenly. A smaller weld needs a justification of its own.
      - id: smaller-brace-weld
        when: given(smaller_weld_justified) and smaller_weld_justified and wall_yield > wall_welds
        warn: >-
          the weld is weaker than the wall and is checked on its whole perimeter; its justification is taken on trust

notes:
  chord:
    title: The chord
    ref: "7.2"
    trust: unverified
    when: is_brace
    needs: [joint]
    not_checked: the chord’s face and walls, which usually govern a hollow-section joint

  brace_over_chord:
    title: Brace wider than its chord
    ref: definition
    when: is_brace and given(section) and given(section2) and min(section_h, section_b) > support_width
    needs: [section, section2]
    invalid: a brace of {section} does not fit on a chord {support_width} wide
