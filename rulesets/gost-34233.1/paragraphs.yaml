# The topics of the standard, and of GOST 34233.2, that bear on a seam. Their text was not seen, so they go by section.
read_in: >-
  the programs darkbgit/Calculate and s1wex69/pnae-steel-handbook, which restate the standard; its text was not seen, so
  the list goes by section and may miss a requirement
trust: secondary

paragraphs:
  "Section 1":
    says: The formulas hold for a vessel whose materials, welds and inspection meet the rules for making it.
    trust: unverified
    on_the_drawing: not seamless and inspection < 100 %
  "Section 6, 7":
    says: The design temperature and pressure are found for each part, for service and for the test.
    trust: unverified
    out_of_scope: They are inputs; give the test a row of its own, with its allowable stress.
  "8.1":
    says: A material that is not in the tables takes its strengths over safety factors.
    out_of_scope: The allowable stress is then an input.
  "Annex А":
    says: The allowable stress follows from the steel, its thickness, the temperature and the design life.
    checked_by: [gost-34233.1/annex-1-A-allowable-stresses, allowable_over_table, hotter_than_table]
  "Annex А, notes":
    says: Castings, and forgings and bars of some steels, take less than the tables give.
    trust: unverified
    on_the_drawing: not given(allowable)
  "Annex А, < 20 °C":
    says: A steel keeps its stress at 20 °C in the cold only if it is permitted at that temperature.
    trust: unverified
    on_the_drawing: given(design_temperature) and design_temperature < limits.room_temperature
  "Section 9, 10":
    says: A shell under external pressure or compression has a margin against buckling.
    trust: unverified
    out_of_scope: Buckling is not checked; such a joint is left incomplete.
  "Section 11, table Д.1":
    says: The weld strength factor follows from the kind of weld and the share inspected; a seamless part has 1.
    checked_by: [weld_row, phi_w, least_inspection, allowable_weld, fillet-not-covered, intermittent-not-covered]
  "Section 12":
    says: The allowance is the sum of those for corrosion, the mill’s undertolerance and thinning in forming.
    checked_by: [corroded_wall, weld_thickness]
    on_the_drawing: on_shell
  "Section 13":
    says: A vessel under many cycles of load is checked for fatigue by GOST 34233.6.
    trust: unverified
    out_of_scope: Fatigue is not checked; a joint with a number of cycles is left incomplete.
  "GOST 34233.2, 5.2.1":
    says: The formulas hold for a thin wall.
    checked_by: [range-of-a-shell, range-of-a-small-pipe, formula_range]
  "GOST 34233.2, 5.3.1":
    says: A cylinder carries the internal pressure.
    checked_by: [hoop_stress, bore, strength-under-pressure, wall-beside-girth-seam, stress_strength]
  "GOST 34233.2, 5.3, tension":
    says: A circumferential seam carries the axial tension.
    checked_by: [axial_stress, axial_pressure_stress, ring_area, ring_modulus, wall-along-long-seam, shell_loads]
  "GOST 34233.2, 5.3, stability":
    says: A shell under a compressive force or a moment is checked for buckling without the help of the pressure.
    on_the_drawing: on_shell and (bent or N < 0)
  "GOST 34233.2, 6.3":
    says: A hemispherical head carries the internal pressure, within the range of the formula.
    checked_by: [sphere_stress, range-of-a-sphere]
  "Textbook":
    says: A weld given by its length takes the nominal stresses of its force, moment and shear.
    trust: secondary
    checked_by: [shared/allowable-stress/welds, allowable_shear, direct_stress, strength-normal, strength-with-shear, force_strength, butt_combined, runs_not_counted, service_factor_unused]
