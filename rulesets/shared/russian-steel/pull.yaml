# Whether a tee or corner pulls part 2 through its thickness (the Z direction). Each code has its own rule for that.
ref: definition

values:
  pulled_through:
    title: {en: Tension through the thickness, ru: Растяжение по толщине, uk: Розтяг по товщині}
    says: {en: the welds pull part 2 through its thickness, ru: швы растягивают деталь 2 по толщине, uk: шви розтягують деталь 2 по товщині}
    denies: {en: no weld pulls part 2 through its thickness, ru: швы не растягивают деталь 2 по толщине, uk: шви не розтягують деталь 2 по товщині}
    clauses:
      - {id: force-pulls, when: not fillets, value: grooved_tee and N > 0 and angle > 0}
      - {id: group-pulls, when: fillets, value: "joint in (tee, corner) and welds_carry and some(force_pull > 0)"}
