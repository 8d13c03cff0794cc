# The methods of design, and the welds other than fillets that these rules cover.
ref: definition

inputs:
  method:
    choices:
      lrfd: LRFD
      asd: ASD
      ic-lrfd: {en: "LRFD, instantaneous centre", aliases: [lrfd-ic]}
      ic-asd: {en: "ASD, instantaneous centre", aliases: [asd-ic]}

  weld:
    choices:
      slot: {en: slot, aliases: [slot weld]}
      flare-bevel: {en: flare bevel, aliases: [flare bevel groove, flare-bevel weld]}
      flare-v: {en: flare V, aliases: [flare V groove, flare-V weld]}
  joint:
    clauses: [{id: joint-of-a-plug, when: "weld in (plug, slot)", word: lap}]

values:
  grooved:
    title: Groove weld
    says: the weld is a straight groove weld
    denies: the weld is not a straight groove weld
    value: (flared or (weld in (butt, groove) and joint in (butt, tee, corner))) and not is_group and not skewed

  flared:
    title: Flare groove weld
    says: the weld lies against a rounded surface
    denies: the weld is not a flare groove weld
    value: weld in ('flare-bevel', 'flare-v') and joint in (lap, butt, tee, corner)

  plugged:
    title: Plug or slot weld
    says: the weld fills a hole in a lap
    denies: the weld is not a plug or slot weld in a lap
    value: weld in (plug, slot) and joint is lap and not is_drawn
