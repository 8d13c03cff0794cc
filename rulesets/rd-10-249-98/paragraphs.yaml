# The topics of the standard that bear on a weld. Its text was seen only in fragments, so they go by section.
read_in: >-
  textbooks and programs that restate the standard, and fragments of its sections 3 and 4; its text on welds was not
  seen, so the list goes by section and may miss a requirement
trust: secondary

paragraphs:
  "Section 1":
    says: The design pressure and the wall’s temperature are found for each part.
    trust: unverified
    out_of_scope: They are inputs.
  "1.5":
    says: The allowance covers the mill’s undertolerance and thinning in forming as well as corrosion.
    checked_by: [corroded_wall, weld_thickness]
    on_the_drawing: on_shell
  "Section 2":
    says: The allowable stress is the least of the tensile, yield and creep strengths, each over its safety factor.
    checked_by: [allowable, allowable_used, allowed_by_yield, allowed_by_tensile, allowable_over_strengths, creep]
  "3.2, 3.3":
    says: The wall of a drum, header or pipe carries the internal pressure, within the range of the formula.
    checked_by: [hoop_stress, bore, range-of-a-pipe, formula_range, strength-under-pressure, wall-beside-girth-seam, stress_strength]
  "Section 3, least walls":
    says: Drums and pipes have a least wall, whatever the pressure.
    trust: unverified
    on_the_drawing: on_shell and corroded_wall < limits.thin_wall
  "3.5":
    says: A hemispherical end carries the internal pressure.
    checked_by: [sphere_stress, range-of-a-sphere]
  "Section 3, other parts":
    says: Bends, cones, and elliptical and flat ends have formulas of their own.
    out_of_scope: Only straight cylinders and spheres are checked from pressure.
  "4.2":
    says: The weld strength factor follows from the kind of joint and the share inspected.
    checked_by: [phi_w, allowable_weld]
  "4.2, alloy steels":
    says: Welds of chromium-molybdenum-vanadium and high-chromium steels take a lower factor in the range of creep.
    trust: unverified
    on_the_drawing: not seamless and not below_creep_range and (given(creep_strength) or given(allowable))
  "4.3":
    says: Openings on or near the seam may weaken the wall more than the seam does.
    on_the_drawing: on_shell
  "Section 5":
    says: Weight and other loads add to the axial stress, and a circumferential seam in bending has a factor of its own.
    trust: unverified
    checked_by: [axial_stress, axial_pressure_stress, ring_area, ring_modulus, wall-along-long-seam, shell_loads, girth_bending]
  "Section 5, equivalent stress":
    says: Under such loads the wall is checked for its equivalent stress, and for low-cycle fatigue.
    trust: unverified
    on_the_drawing: on_shell and shell_loaded
  "Fire-tube boilers":
    says: Furnaces, stays and tube plates have rules of their own, and parts under external pressure must not buckle.
    trust: unverified
    out_of_scope: Buckling is not checked; such a joint is left incomplete.
  "Textbook":
    says: A weld given by its length takes the nominal stresses of its force, moment and shear.
    checked_by: [shared/allowable-stress/welds, allowable_shear, direct_stress, strength-normal, strength-with-shear, force_strength, butt_combined, runs_not_counted, service_factor_unused, shared/allowable-stress/fillet-runs, strength-of-fillet, skewed-fillet-not-covered]
