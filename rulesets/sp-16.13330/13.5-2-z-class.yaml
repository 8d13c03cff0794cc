# 13.5. The Z class that part 2 needs: for its risk factor, and for the structure that it is in.
ref: "13.5"
trust: code text

values:
  pulled_square:
    title: Pull square to the plate
    says: a force pulls square to part 2
    denies: no force pulls square to part 2
    ref: definition
    value: pulled_through and (is_group or bent_in_plane or angle == 90 deg)

  least_z_class:
    title: Least Z class for the structure
    symbol: Z_min
    clauses:
      - {id: z-of-any-structure, otherwise: yes, value: "z_buildings('КС-1').z_class"}
      - {id: z-of-a-main-structure, when: group_known and not structure_groups(design_group).auxiliary, value: z_factors.main_class}
      - id: z-of-the-building
        overrides: z-of-a-main-structure
        when: given(responsibility) and responsibility is not 'КС-1'
        value: z_buildings(responsibility).z_class
      - {id: z-under-square-pull, overrides: all, when: pulled_square or (given(member) and member is end-plate), value: z_factors.best_class}

checks:
  lamellar_tearing:
    title: Lamellar tearing
    kind: limit
    topic: strength
    when: tearing_asked
    clauses:
      - {id: risk-within-class, when: tearing_prone, check: psi_z <= z_class}
      - id: too-thin-to-tear
        ref: "13.3"
        when: not tearing_prone
        exempt: a part {t2} thick needs no Z class in this joint

  shrinkage_tearing:
    title: Lamellar tearing from shrinkage
    kind: advice
    topic: strength
    when: given(z_class) and thick_in_a_tee and not tearing_prone
    check: psi_z <= z_class
    reading: >-
      The code asks for a Z class where the part is in tension through its thickness. These loads do not pull it, but
      the weld’s shrinkage may, so the risk factor only warns.

  z_class_of_structure:
    title: Z class for the structure
    kind: limit
    topic: strength
    when: tearing_asked and tearing_prone
    clauses:
      - id: class-by-structure
        otherwise: yes
        check: >-
          z_class >= z_factors.best_class
          or (z_class >= z_buildings(responsibility).z_class
          and (z_class >= z_factors.main_class or structure_groups(design_group).auxiliary))
        reading: >-
          The code pairs each structure group with a class of building. Where they ask for different Z classes, the
          higher is taken.
      - id: class-under-square-pull
        when: pulled_square or (given(member) and member is end-plate)
        check: z_class >= z_factors.best_class
        reading: >-
          An end plate, or a plate that a force or a moment pulls square to its face, takes the highest class in any
          structure.
      - id: class-too-low
        overrides: class-under-square-pull
        when: z_class < least_z_class
        fail: part 2 needs steel of class Z{least_z_class} at least

notes:
  strain_denied:
    title: Form of the joint and its load
    ref: definition
    when: given(z_form) and z_form is no-strain and pulled_through
    needs: [z_form]
    invalid: the form is “{z_form}”, but the load pulls part 2 through its thickness
