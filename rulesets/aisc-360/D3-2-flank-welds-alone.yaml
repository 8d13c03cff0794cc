# Table D3.1, note a. The least length of flank welds that alone hold a member in tension.
trust: code text

values:
  plate_on_flanks:
    title: Flank welds alone hold a plate in tension
    ref: definition
    clauses:
      - {id: no-plate-on-flanks, otherwise: yes, value: no}
      - id: plate-on-flank-runs
        when: plate_stated and is_runs and not given(section) and not distributed
        value: given(N) and N > 0 and angle == 0
      - id: plate-on-flank-lines
        when: plate_stated and fillets and is_drawn and not given(section) and not distributed and linear_group and not in_line
        value: N > 0 or (load_resultant > 0 and not some(load_across > limits.negligible * load_resultant))
        reading: A force along drawn lines is taken to pull the plate.

checks:
  min_flank:
    title: Least length of flank welds alone
    kind: limit
    ref: Table D3.1
    when: >-
      plate_on_flanks or (is_member_end and not given(length_end) and not (given(section) and is_tube)
      and (full_strength or (given(N) and N > 0)))
    check: whole_length >= limits.length_ratio * weld_leg
