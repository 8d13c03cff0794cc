# The sections of the form, and the order of their fields: a field's name, or a pattern for the file that declares it.
# This only arranges. An input that nothing here matches goes to the last section.
joint: [weld, joint, sides, bears, "*/common/joint.yaml", id, case]
parts: [section, attached_leg, t1, t2, steel, steel2, area, "*/common/parts.yaml"]
sizes: [leg, throat, leg_flange, throat_flange, leg_web, throat_web, flange_weld, length, runs, "*/common/sizes.yaml",
  "*/welds/lengths.yaml", "*/welds/sizes.yaml", "*/welds/angles.yaml", "*skewed*", "*rivet*", "*spot*", "*plug*"]
group: [shape, b, h, lines, shear_path]
loads: [N, angle, V, M, V_minor, M_minor, torsion, full_strength, "*/common/group.yaml", "*/common/loads.yaml", gamma_c, gamma_f, psi, gamma_n]
welding: [process, consumable, "*/common/welding.yaml"]
fatigue: ["*/common/factors.yaml", "*fatigue*", "*cyclic*"]
lamellar: ["*lamellar*"]
