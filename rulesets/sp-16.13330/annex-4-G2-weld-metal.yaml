# Annex Г, table Г.2 (SNiP table 56). The nominal strength of each consumable’s weld metal. Its Rwf is in 6.4.
ref: {snip-ii-23-81: Table 56, sp-16.13330: Table Г.2}
trust: {snip-ii-23-81: unverified, sp-16.13330: code text}

inputs:
  consumable:
    choices_from: consumables.consumable
    refused:
      E60: E60 may be the much weaker American electrode; write Э60, or clear the cell and give weld_tensile
      E70: E70 may be the much weaker American electrode; write Э70, or clear the cell and give weld_tensile

  weld_tensile:
    symbol: R_wun
    show: yes
    clauses:
      - {id: Rwun-table, value: consumables(consumable).Rwun}
      - {id: Rwun-small-leg, overrides: Rwun-table, when: alloyed_by_base_metal, value: "consumables('Э60').Rwun"}

values:
  alloyed_by_base_metal:
    title: Св-08Г2С in a small fillet on strong steel
    says: Св-08Г2С is laid in a leg of at most {limits.alloyed_leg} on steels of {limits.alloyed_yield} or more
    denies: the weld is not a small fillet of Св-08Г2С on steels of {limits.alloyed_yield} or more
    value: >-
      fillet_weld and consumable is 'Св-08Г2С'
      and Ryn_min >= limits.alloyed_yield and weld_leg <= limits.alloyed_leg
