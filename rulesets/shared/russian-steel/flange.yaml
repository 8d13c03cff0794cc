# Flange-to-web joints: the web itself where it is welded right through, and welds under a wheel.
applies: flange_joint
ref: {snip-ii-23-81: "11.16, Table 37*", sp-16.13330: "14.4.1, Table 43"}
trust: secondary

checks:
  weld_metal:
    clauses:
      - id: partial-groove-in-a-flange
        when: weld is groove and penetration is partial
        unknown:
          en: "flange welds have formulas for fillets and for full penetration, but none for a partial groove"
          ru: "для поясных соединений есть формулы для угловых швов и полного провара, но не для неполного"
          uk: "для поясних з’єднань є формули для кутових швів і повного провару, але не для неповного"

  base_metal:
    clauses:
      - id: web-welded-through
        when: weld is groove and penetration is full
        check: flange_force / t1 <= Rs1 * gamma_c
        reading:
          en: "A weld through the whole web is as strong as the web, so the web is checked in shear instead."
          ru: "Шов с проваром на всю толщину стенки равнопрочен с ней, поэтому вместо шва на срез проверена стенка."
          uk: "Шов із проваром на всю товщину стінки рівноміцний із нею, тому замість шва на зріз перевірено стінку."

  wheel_on_two_welds:
    title: {en: Two welds under a wheel load, ru: Двусторонние швы под нагрузкой от колеса, uk: Двобічні шви під навантаженням від колеса}
    kind: limit
    trust: {snip-ii-23-81: secondary, sp-16.13330: code text}
    when: weld is fillet and wheel_counts
    check: sides >= 2

  wheel_on_gaps:
    title: {en: Intermittent welds under a local load, ru: Прерывистые швы под местной нагрузкой, uk: Переривчасті шви під місцевим навантаженням}
    kind: advice
    when: intermittent and wheel_counts
    warn:
      en: "the local load is averaged over the pitch, but may bear on one segment; weld continuously beneath it"
      ru: "местная нагрузка осреднена по шагу, но может прийтись на один участок; под ней шов следует выполнять сплошным"
      uk: "місцеве навантаження усереднено за кроком, але воно може припасти на одну ділянку; під ним шов слід виконувати суцільним"
    reading:
      en: "The formulas for a local load are written for continuous welds."
      ru: "Формулы для местной нагрузки записаны для сплошных швов."
      uk: "Формули для місцевого навантаження записано для суцільних швів."

notes:
  beam_section:
    title: {en: Section of the beam, ru: Сечение балки, uk: Переріз балки}
    ref: definition
    when: given(I) and given(I_flange) and I_flange >= I
    needs: [I, I_flange]
    invalid:
      en: "the flange’s moment of inertia {I_flange} is not less than the whole beam’s {I}"
      ru: "момент инерции пояса {I_flange} не меньше момента инерции всей балки {I}"
      uk: "момент інерції пояса {I_flange} не менший за момент інерції всієї балки {I}"
