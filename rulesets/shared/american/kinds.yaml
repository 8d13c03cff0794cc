# The methods of design, and the groove welds that these rules cover.
ref: definition

inputs:
  method:
    choices:
      lrfd: {en: LRFD, ru: LRFD, uk: LRFD}
      asd: {en: ASD, ru: ASD, uk: ASD}
      ic-lrfd: {en: "LRFD, instantaneous centre", ru: "LRFD, мгновенный центр", uk: "LRFD, миттєвий центр", aliases: [lrfd-ic]}
      ic-asd: {en: "ASD, instantaneous centre", ru: "ASD, мгновенный центр", uk: "ASD, миттєвий центр", aliases: [asd-ic]}

values:
  grooved:
    title: {en: Groove weld, ru: Шов с разделкой кромок, uk: Шов із розробкою кромок}
    says:
      en: the weld is a straight groove weld
      ru: "шов прямой, стыковой или с разделкой"
      uk: "шов прямий, стиковий або з розробкою"
    denies:
      en: the weld is not a straight groove weld
      ru: это не прямой стыковой шов или шов с разделкой
      uk: це не прямий стиковий шов чи шов із розробкою
    value: weld in (butt, groove) and not is_group and joint in (butt, tee, corner) and not skewed
