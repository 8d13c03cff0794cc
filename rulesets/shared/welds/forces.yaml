# The force per length on each weld: all that a code’s checks need to know of the loads. Each component is a magnitude.
# That along the weld acts on the length that counts, so it is greater than the mean by 1/length_factor.
applies: fillets
ref: definition
values:
  bearing:
    title: Compression passes by contact
    value: given(bears) and bears and joint is tee and not skewed

  evenly_loaded:
    title: Equal runs under one force
    says: equal runs share one force
    denies: the welds are not loaded evenly
    value: is_runs and not sheared_or_bent and not bent_in_plane and not bearing and weld_count == 1

  elastic:
    title: The welds act as one elastic section
    says: the welds act as one elastic section
    denies: no elastic section is needed
    value: not evenly_loaded and not is_angles and not is_flange

  lw:
    title: Design length
    symbol: l_w
    clauses:
      - {id: lw-runs, when: evenly_loaded, value: weld_copies * counted_length}
      - {id: lw-group, when: elastic, value: total(weld_copies * weld_share * weld_length)}

  force_along:
    title: Force per length along the weld
    symbol: q_∥
    printed: unless trivial
    listed_for_welds: yes
    clauses:
      - {id: along-runs, when: evenly_loaded, value: abs(Nd) * along_part / lw}
      - {id: along-a-section, when: elastic, value: weld_throat * stress_along}
      - {id: along-a-flange-weld, when: is_flange, value: shear_flow / (weld_copies * weld_share)}
      - {id: along-a-lost-weld, overrides: along-a-section, when: elastic and weld_length == 0, value: 0}

  force_across:
    title: Force per length across the weld, in the plane of the joint
    symbol: q_⊥
    printed: unless trivial
    listed_for_welds: yes
    clauses:
      - {id: nothing-across, otherwise: yes, value: 0}
      - {id: across-runs, when: evenly_loaded and lapped, value: length_factor * abs(Nd) * across_part / lw}
      - {id: across-a-section, when: elastic and weld_length > 0, value: weld_throat * stress_across}

  force_normal:
    title: Force per length out of the plane of the joint
    symbol: q_z
    printed: unless trivial
    listed_for_welds: yes
    clauses:
      - {id: nothing-normal, otherwise: yes, value: 0}
      - {id: normal-to-runs, when: evenly_loaded and not lapped, value: length_factor * abs(Nd) * across_part / lw}
      - {id: normal-to-a-section, when: elastic and weld_length > 0, value: weld_throat * (abs(signed_stress) + either_stress)}
      - {id: normal-to-a-flange-weld, when: is_flange, value: wheel_pressure / (weld_copies * weld_share)}
      - id: normal-beside-contact
        overrides: normal-to-a-section
        when: elastic and weld_length > 0 and bearing
        value: max(force_pull, bearing_share * weld_throat * (either_stress - signed_stress))
        reading: >-
          The end is fitted, so the welds take the tension of the elastic section, and contact takes its compression.

  force_pull:
    title: Force per length that pulls on part 2
    symbol: q_t
    clauses:
      - {id: nothing-pulls, otherwise: yes, value: 0}
      - {id: runs-pull, when: evenly_loaded and not lapped and N > 0, value: length_factor * Nd * across_part / lw}
      - {id: section-pulls, when: elastic and weld_length > 0, value: "weld_throat * max(signed_stress + either_stress, 0) + pull_in_any_direction"}

  force_any:
    title: Force per length of no stated direction
    symbol: q_N
    printed: unless trivial
    clauses:
      - {id: group-without-N, otherwise: yes, value: 0}
      - id: group-N-spread
        when: is_drawn and given(N) and group_loaded and weld_length > 0
        value: weld_throat * abs(Nd) / (length_factor * throat_area)
        reading: >-
          N on a group has no stated direction, so it is spread evenly and added in the worst one. Give Fx, Fy or Fz for
          an exact result.

  pull_in_any_direction:
    title: Pull of a force of no stated direction
    printed: in place
    clauses:
      - {id: no-such-pull, otherwise: yes, value: 0}
      - {id: N-may-pull, when: is_drawn and given(N) and N > 0, value: length_factor * force_any}

  force_resultant:
    title: Resultant force per length
    symbol: q
    printed: in place
    listed_for_welds: yes
    clauses:
      - {id: resultant-of-components, otherwise: yes, value: sqrt(force_along^2 + force_across^2 + force_normal^2) + force_any}
      - {id: resultant-on-runs, when: evenly_loaded and (length_factor == 1 or along_part == 1), value: abs(Nd) / lw}

  force_mean_along:
    title: Mean force per length along the weld
    printed: in place
    value: length_factor * (force_along + force_any)

  has_weld_left:
    title: Some design length is left
    clauses:
      - {id: run-is-left, when: not is_group and not is_member_end, value: not has_length or run_length > 0}
      - {id: flanks-are-left, when: is_member_end, value: not some(weld_name is not end and weld_share * weld_length <= 0)}
      - {id: lines-are-left, when: is_group, value: some(weld_share * weld_length > 0)}

  bent_about_itself:
    title: The welds are bent about the line that they lie on
    value: >-
      is_drawn and thin_section and some(weld_length > 0 and abs(group_Mx * weld_ux + group_My * weld_uy)
      > 0.001 * (abs(group_Mx) + abs(group_My)) + 0.1 mm * (abs(group_Fx) + abs(group_Fy) + abs(group_Fz)))

  welds_carry:
    title: The welds can carry such loads
    says: the welds have a design length
    denies: the welds cannot carry such loads
    value: has_weld_left and not bent_about_itself

checks:
  weld_metal:
    clauses:
      - id: no-length-of-runs
        overrides: all
        when: not has_weld_left
        fail: no design length is left once {end_loss} is taken off for the ends
      - id: runs-need-drawing
        overrides: all
        when: >-
          not is_group and has_weld_left
          and ((given(Fx) and Fx != 0) or (given(Fy) and Fy != 0) or (given(Fz) and Fz != 0)
          or (given(Mx) and Mx != 0) or (given(My) and My != 0) or (given(Mz) and Mz != 0))
        needs: [shape, lines]
        unknown: runs given by their length take N, V and M; for Fx to Mz give the welds as a group
      - id: group-cannot-carry
        overrides: all
        when: has_weld_left and bent_about_itself
        fail: all the welds lie on one straight line, which cannot carry a moment about itself; add a weld off that line

  group_geometry:
    title: Shape of the weld group
    kind: strength
    when: is_group
    clauses:
      - id: group-without-length
        when: not has_weld_left
        fail: no design length is left once each run has lost {end_loss}
      - id: group-bent-about-itself
        when: has_weld_left and bent_about_itself
        fail: all the welds lie on one straight line, which cannot carry a moment about itself; add a weld off that line
