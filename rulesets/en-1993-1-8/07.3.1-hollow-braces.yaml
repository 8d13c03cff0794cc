# 7.3.1. The weld round a brace of a lattice joint is as strong as its wall.
ref: "7.3.1"
trust: code text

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

checks:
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
