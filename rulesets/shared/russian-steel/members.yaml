# The member that a joint belongs to, and the cranes that it serves.
ref: definition

inputs:
  member:
    title: Kind of member
    type: word
    choices:
      stiffener: {en: intermediate stiffener or diaphragm, aliases: [ребро, диафрагма]}
      column: {en: column, aliases: [стойка]}
      beam: beam
      plastic-beam: beam designed plastically
      crane-girder: {en: crane girder, aliases: [подкрановая балка, підкранова балка]}
      end-plate: {en: end-plate connection, aliases: [фланец]}
      truss-gusset: gusset of a truss
      lacing-gusset: gusset of a column’s lacing
      shell: tank or other shell
      other: other

  crane:
    title: Crane duty
    type: word
    choices:
      none: {en: no cranes, aliases: [нет, немає]}
      ordinary: {en: up to 7К, aliases: [1К, 2К, 3К, 4К, 5К, 6К]}
      heaviest: {en: 8К or 7К in a steelworks, aliases: [8К]}
    refused:
      7К: "7К counts as 8К in a metallurgical shop: write heaviest there, and ordinary elsewhere"

  loaded_flange:
    title: Loaded flange
    type: word
    choices:
      top: top
      bottom: bottom

values:
  crane_girder:
    title: Crane girder
    says: the member is a crane girder
    denies: no crane girder is named
    value: given(member) and member is crane-girder

  repeated_load:
    title: Dynamic or repeated load
    says: the load is dynamic or repeated
    denies: the load is static
    ref: definition
    value: (given(cycles) and fatigue_applies) or crane_girder or cyclic
