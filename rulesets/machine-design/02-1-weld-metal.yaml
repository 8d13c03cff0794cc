# Weld metal. Its allowable stresses are shares of the base metal's.
ref: Textbook
trust: secondary

inputs:
  consumable:
    choices_from: consumables.consumable

values:
  weld_quality:
    title: Row of the table of weld stresses
    symbol: "№"
    clauses:
      - id: manual-by-electrode
        when: process is manual
        value: consumables(consumable).row
      - id: electrode-between-rows
        overrides: manual-by-electrode
        when: process is manual and consumable in ('Э46', 'Э46А')
        value: consumables(consumable).row
        reading: The source does not list Э46 or Э46А. Э46А goes with Э42А and Э50А, and Э46 with Э42 and Э50.
      - id: under-flux
        when: process in (automatic, mechanised) and given(flux) and flux
        value: 1
      - id: automatic-is-under-flux
        when: process is automatic and not given(flux)
        value: 1
        reading: Automatic welding is taken to be under flux unless the row says otherwise.
      - id: machine-without-flux
        when: (process is mechanised or (process is automatic and given(flux))) and not flux
        value: 2
        reading: The source lists machine welding under flux only, so without flux it takes the lower row.
      - {id: gas-welding, when: process is gas, value: 2}
      - {id: resistance-butt, when: process is resistance and weld is butt, value: 1}
      - id: resistance-not-butt
        when: process is resistance and weld is not butt
        needs: [process]
        unknown: the table has resistance welding for butt welds only

  allowable_tension:
    title: Allowable stress of the weld in tension
    symbol: "σ′_t,adm"
    value: weld_stresses(weld_quality).tension * allowable * gamma

  allowable_compression:
    title: Allowable stress of the weld in compression
    symbol: "σ′_c,adm"
    value: weld_stresses(weld_quality).compression * allowable * gamma

  allowable_shear:
    title: Allowable stress of the weld in shear
    symbol: "[τ′]"
    value: weld_stresses(weld_quality).shear * allowable * gamma

  allowable_weld:
    title: Allowable stress of the weld
    symbol: "[σ′]"
    show: yes

checks:
  consumable_match:
    title: Consumable suits the process
    kind: advice
    when: >-
      (is_butt or is_fillet) and given(process) and process is not manual and given(consumable)
      and consumables(consumable).covered
    warn: >-
      {consumable} is a covered electrode for manual welding, but the process is {process}; the process decided the
      allowable stress
