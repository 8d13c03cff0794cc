# A plate whose width or area the row gives fails as a member does. One that is only guessed from its welds warns.
applies: fillets and (given(width) or given(area))
ref: definition

checks:
  plate_strength:
    title: Strength of the plate itself
    kind: limit
    clauses:
      - id: plate-under-a-force
        otherwise: yes
        when: is_runs and not lapped and (given(N) or given(V))
        check: sqrt(Nd^2 + 3 * (load_factor * V)^2) / (count * area) <= member_stress
      - id: plate-in-bending
        when: given(width) and ((is_runs and bent_in_plane) or (is_flanked and sheared_or_bent))
        check: sqrt((abs(Nd) + 4 * (either_Mx + either_Mz) / width)^2 + 3 * (load_factor * V)^2) / (count * area) <= member_stress
      - id: lapped-plate-under-a-force
        otherwise: yes
        when: is_runs and lapped and (given(N) or given(V))
        check: sqrt(Nd^2 + 3 * (load_factor * V)^2) / (gusset_faces * count * area) <= member_stress
      - id: plate-under-a-group
        when: is_drawn and lapped
        check: (sqrt(group_Fx^2 + group_Fy^2) + abs(Nd)) / (greatest(weld_copies) * area) <= member_stress
