# UW-11, with UW-2(a), UW-12(d) and UCS-57. Where full radiography is compulsory, and what it earns a seamless part.
applies: through_plate
trust: code text

values:
  phi_w:
    ref: UW-12(d)
    when: seamless
    clauses:
      - {id: seamless-without-radiography, otherwise: yes, value: radiography.seamless_unexamined}
      - id: seamless-with-spot-radiography
        when: inspection > 0 and not (given(butt_type) and butt_type is single)
        value: radiography.seamless_examined
        reading: >-
          In the row of a seamless part, the inspection and the type are those of the welds that join it. Radiographed
          ones are taken to be of type 1 or 2.

  over_radiography_thickness:
    title: Too thick to go without radiography
    ref: UW-11(a)(2)
    says: a wall of {t} needs full radiography in any material
    denies: a wall of {t} does not need full radiography in every material
    value: t > radiography.thickness_inch or (t > radiography.thickness and not in_inches(t1))

checks:
  full_radiography:
    title: Compulsory full radiography
    kind: limit
    topic: strength
    when: is_butt and not seamless
    clauses:
      - id: radiography-in-lethal-service
        ref: UW-11(a)(1)
        overrides: radiography-of-thick-walls
        when: given(lethal) and lethal
        check: inspection >= 100 %
        reading: Every seam is taken as one of a shell or head; the exemption of small nozzles is not used.
      - id: radiography-of-thick-walls
        ref: UW-11(a)(2)
        overrides: radiography-of-carbon-steel
        when: over_radiography_thickness
        check: inspection >= 100 %
      - id: radiography-of-carbon-steel
        ref: UCS-57
        trust: secondary
        when: inspection < 100 % and t > radiography.carbon_thickness and carbon_steel
        check: inspection >= 100 %

  lethal_type:
    title: Type of joint in lethal service
    kind: limit
    topic: strength
    ref: UW-2(a)
    when: given(lethal) and lethal and not seamless
    clauses:
      - {id: lethal-butt-types, check: table_type <= 2}
      - id: lethal-category-a
        overrides: lethal-butt-types
        when: table_type == 2 and seam is not circumferential
        check: table_type == 1

notes:
  joining_type:
    title: Type of joining welds
    ref: UW-12(d)
    when: >-
      seamless and inspection > 0 and not (given(butt_type) and butt_type is not seamless)
      and ((on_shell and seam_stress > radiography.seamless_unexamined * allowable_used)
      or (not on_shell and normal_stress > radiography.seamless_unexamined * allowable_used))
    needs: [butt_type]
    not_checked: the part passes only if the welds that join it are of type 1 or 2
