# J1.7. The welds at the end of an angle need not be balanced about its axis.
applies: is_angles
ref: J1.7
trust: code text

inputs:
  heel_share:
    clauses:
      - id: angle-need-not-balance
        overrides: all
        when: not cyclic and not has_cycles
        value: >-
          (total(weld_resistance * counted_length, weld_name is heel) + total(weld_resistance * counted_length, weld_name is end) / 2)
          / total(weld_resistance * counted_length)
        reading: >-
          Under a static load the welds of an angle share its force by their strengths. To balance them about its axis,
          give heel_share.
