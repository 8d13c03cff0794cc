# What kind of joint it is.
inputs:
  weld:
    title: Weld type
    type: word
    aliases: [шов, вид шва, type of weld, тип сварного шва, тип зварного шва]
    choices:
      fillet: {en: fillet, aliases: [fillet weld, угловой шов, кутовий шов, угловое, кутове]}
      butt: {en: butt, aliases: [butt weld, стыковой шов, стиковий шов, стыковое, стикове]}
      groove: {en: groove, aliases: [groove weld, с разделкой кромок, з розробкою кромок]}
      spot: {en: spot, aliases: [spot weld]}
      plug: {en: plug, aliases: [plug weld, электрозаклёпка]}
      rivet: {en: rivet, aliases: [rivets, заклёпка, заклёпки]}
      adhesive: {en: adhesive, aliases: [glue, клей]}

  joint:
    title: Joint type
    type: word
    aliases: [соединение, вид соединения, з’єднання, type of joint, connection type, вид з’єднання]
    choices:
      lap:
        en: lap
        aliases: [внахлёст, внахлёстку, нахлёстка, внапуск, внапусток, напускне, lap joint, нахлёсточный, напустковий,
          внапустку]
      tee: {en: tee, aliases: [T-joint, тавр, втавр, T, tee joint, тавровый, тавровий]}
      corner: {en: corner, aliases: [corner joint, угловой, кутовий]}
      butt: {en: butt, aliases: [встык, стык, встик, butt joint, стыковой, стиковий, стик]}
      flange: {en: flange to web, aliases: [поясной, поясний]}
      angles: {en: angles on a gusset, aliases: [уголки, кутики]}
    clauses:
      - {id: joint-of-a-butt-weld, when: weld is butt, word: butt, assume: yes, else_likely: tee}

  sides:
    title: Sides welded
    symbol: n_s
    type: count
    range: 1–2
    aliases: [стороны, сторон, сторони, сторін, number of sides, количество сторон, кол-во сторон, число сторін]
    words: {single: 1, double: 2, both: 2, односторонний: 1, двусторонний: 2, однобічний: 1, двобічний: 2}
    help: 1 or 2, for a tee, corner or flange joint, or a partial butt weld

  penetration:
    title: Penetration
    type: word
    aliases: [проплавление, проплавлення]
    choices:
      full: {en: full, aliases: [complete, CJP, полное, повне]}
      partial: {en: partial, aliases: [PJP, неполное, частичный, неповне, частковий]}
    clauses:
      - {id: groove-welded-through-assumed, when: weld is groove and not given(depth), word: full, assume: named}
      - {id: full-penetration-assumed, overrides: groove-welded-through-assumed, when: weld is not groove and not given(depth), word: full, assume: safe}

  butt_type:
    title: Butt weld type
    type: word
    choices:
      double: double
      backed: backed
      single: single

  method:
    title: Method
    type: word
    aliases: [метод]
