# 14.1.7, table 39 (SNiP table 34*). The factors βf and βz. Every exception gives those of manual welding.
applies: fillet_weld
ref: {snip-ii-23-81: Table 34*, sp-16.13330: Table 39}
trust: {snip-ii-23-81: secondary, sp-16.13330: code text}

values:
  beta_f:
    title: Penetration factor for the weld metal
    symbol: β_f
    show: yes
    clauses:
      - {id: beta-table, value: "penetration(process, wire, position, weld_leg).beta_f"}
      - id: beta-position-unknown
        overrides: beta-table
        trust: secondary
        when: machine_welded and not given(position)
        value: limits.shallow_beta_f
      - id: beta-shallow
        overrides: beta-table
        trust: secondary
        when: machine_welded and shallow
        value: limits.shallow_beta_f
      - id: beta-cored
        overrides: beta-table
        when: machine_welded and cored_wire
        value: limits.shallow_beta_f
      - id: beta-of-a-throat
        overrides: beta-table
        when: machine_welded and sized_by_throat
        value: limits.shallow_beta_f
        reading: >-
          A throat may already include deep penetration, as βf·kf, so it earns none again. Give the leg to count it.
      - id: beta-process-unknown
        overrides: beta-table
        when: not given(process) or (machine_welded and not given(wire))
        value: limits.shallow_beta_f
        reading: With the process or the wire's diameter not stated, the least penetration is taken.
      - id: beta-not-in-table
        overrides: beta-table
        when: >-
          given(process) and (process in (gas, resistance) or (machine_welded and given(wire) and given(position)
          and not listed(penetration(process, wire, position, weld_leg).beta_f)))
        value: limits.shallow_beta_f
        reading: The table lacks this process, wire and position, so the least penetration is taken.

  deep_penetration:
    title: The table of penetration applies
    says: no exception to the table holds
    denies: an exception to the table holds
    clauses:
      - id: no-exception-to-beta
        value: >-
          given(process) and (process is manual or (penetrating_process and not sized_by_throat
          and listed(penetration(process, wire, position, weld_leg).beta_z)))

  penetrating_process:
    title: The process may penetrate deeply
    says: the weld is laid by machine with solid wire
    denies: no process that penetrates deeply is stated
    ref: definition
    value: machine_welded and given(wire) and given(position) and not shallow and not cored_wire

  sized_by_throat:
    title: The size is a throat
    says: the size is given as a throat
    denies: the size is given as a leg
    ref: definition
    clauses:
      - {id: sized-in-its-cell, otherwise: yes, value: given(throat)}
      - {id: sized-on-its-line, when: given(lines) and (own_leg > 0 or own_throat > 0), value: own_throat > 0}
      - {id: sized-on-a-flange, when: not given(lines) and weld_name is flange and (given(leg_flange) or given(throat_flange)), value: given(throat_flange)}
      - {id: sized-on-a-web, when: not given(lines) and weld_name is web and (given(leg_web) or given(throat_web)), value: given(throat_web)}

  penetrating_leg:
    title: Leg if the throat is βf·kf
    symbol: k_f,β
    unit: mm
    value: nominal_throat / penetration(process, wire, position, nominal_throat).beta_f

  beta_z:
    title: Penetration factor for the fusion boundary
    symbol: β_z
    show: yes
    clauses:
      - {id: beta-z-table, when: deep_penetration, value: "penetration(process, wire, position, weld_leg).beta_z"}
      - {id: beta-z-exception, when: not deep_penetration, value: limits.shallow_beta_z}

checks:
  throat_or_leg:
    title: Leg behind a throat
    kind: limit
    when: >-
      sized_by_throat and not skewed and penetrating_process
      and listed(penetration(process, wire, position, nominal_throat).beta_f)
      and penetration(process, wire, position, nominal_throat).beta_f > limits.shallow_beta_f
      and ((leg_is_tabulated and penetrating_leg < tabulated_leg) or (welds_carry
      and force_resultant > penetration(process, wire, position, nominal_throat).beta_z * penetrating_leg * fusion_resistance))
    needs: [leg]
    unknown: if the throat is βf·kf, the leg is only {penetrating_leg}, which is too small; give the leg instead

notes:
  state_the_process:
    title: Process on the drawing
    trust: secondary
    when: not skewed_tee and (beta_f > limits.shallow_beta_f or beta_z > limits.shallow_beta_z)
    remark: The check counts on deep penetration, so the drawing must state the process, the wire and the position.
