# How deep a fillet weld penetrates. Every exception gives the factors of manual welding.
applies: fillet_weld
ref: {snip-ii-23-81: Table 34*, sp-16.13330: Table 39}
trust: {snip-ii-23-81: secondary, sp-16.13330: code text}

values:
  beta_f:
    title: {en: Penetration factor for the weld metal, ru: Коэффициент проплавления по металлу шва, uk: Коефіцієнт проплавлення по металу шва}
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
      - id: beta-covered-electrode
        overrides: beta-table
        trust: secondary
        when: machine_welded and covered_electrode
        value: limits.shallow_beta_f
      - id: beta-process-unknown
        overrides: beta-table
        when: not given(process) or (machine_welded and not given(wire))
        value: limits.shallow_beta_f
        reading:
          en: "With the process or the wire's diameter not stated, the least penetration is taken."
          ru: "Вид сварки или диаметр проволоки не указан, поэтому принято наименьшее проплавление."
          uk: "Вид зварювання або діаметр дроту не вказано, тому прийнято найменше проплавлення."
      - id: beta-not-in-table
        overrides: beta-table
        when: >-
          given(process) and (process in (gas, resistance) or (machine_welded and given(wire) and given(position)
          and not listed(penetration(process, wire, position, weld_leg).beta_f)))
        value: limits.shallow_beta_f
        reading:
          en: "The table lacks this process, wire and position, so the least penetration is taken."
          ru: "Такого сочетания вида сварки, проволоки и положения в таблице нет, поэтому принято наименьшее проплавление."
          uk: "Такого поєднання виду зварювання, дроту й положення в таблиці немає, тому прийнято найменше проплавлення."

  deep_penetration:
    title: {en: The table of penetration applies, ru: Действует таблица коэффициентов проплавления, uk: Діє таблиця коефіцієнтів проплавлення}
    says: {en: no exception to the table holds, ru: исключения из таблицы не действуют, uk: винятки з таблиці не діють}
    denies: {en: an exception to the table holds, ru: действует исключение из таблицы, uk: діє виняток із таблиці}
    clauses:
      - id: no-exception-to-beta
        value: >-
          given(process) and (process is manual or (machine_welded and given(wire) and given(position)
          and not shallow and not cored_wire and not covered_electrode
          and listed(penetration(process, wire, position, weld_leg).beta_z)))

  beta_z:
    title: {en: Penetration factor for the fusion boundary, ru: Коэффициент проплавления по границе сплавления, uk: Коефіцієнт проплавлення по межі сплавлення}
    symbol: β_z
    show: yes
    clauses:
      - {id: beta-z-table, when: deep_penetration, value: "penetration(process, wire, position, weld_leg).beta_z"}
      - {id: beta-z-exception, when: not deep_penetration, value: limits.shallow_beta_z}

notes:
  state_the_process:
    title: {en: Process on the drawing, ru: Вид сварки на чертеже, uk: Вид зварювання на кресленні}
    trust: secondary
    when: not skewed_tee and (beta_f > limits.shallow_beta_f or beta_z > limits.shallow_beta_z)
    remark:
      en: "The check counts on deep penetration, so the drawing must state the process, the wire and the position."
      ru: "В расчёте учтено глубокое проплавление, поэтому на чертеже нужно указать вид сварки, проволоку и положение шва."
      uk: "У розрахунку враховано глибоке проплавлення, тому на кресленні слід вказати вид зварювання, дріт і положення шва."
