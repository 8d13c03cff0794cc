# The words that rules give as values: the name of a weld, its face, and the form of a section.
run: {en: run, ru: шов, uk: шов}
line: {en: line, ru: линия, uk: лінія}
heel: {en: heel, ru: по обушку, uk: по обушку}
toe: {en: toe, ru: по перу, uk: по перу}
flank: {en: flank, ru: фланговый, uk: фланговий}
end: {en: end, ru: лобовой, uk: лобовий}
acute: {en: acute, ru: в остром угле, uk: у гострому куті}
obtuse: {en: obtuse, ru: в тупом угле, uk: у тупому куті}
flange: {en: flange, ru: полка, uk: полиця}
web: {en: web, ru: стенка, uk: стінка}
wall: {en: wall, ru: стенка, uk: стінка}
outer: {en: outer, ru: наружная, uk: зовнішня}
inner: {en: inner, ru: внутренняя, uk: внутрішня}
through: {en: right through, ru: полный провар, uk: повний провар}
i: {en: I-section, ru: двутавр, uk: двотавр}
channel: {en: channel, ru: швеллер, uk: швелер}
angle: {en: angle, ru: уголок, uk: кутик}
rhs: {en: rectangular tube, ru: прямоугольная труба, uk: прямокутна труба}
chs: {en: round tube or bar, ru: круглая труба или круг, uk: кругла труба або круг}
plate: {en: plate, ru: лист, uk: лист}
