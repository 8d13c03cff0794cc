# The types of table UW-12 and the nameplate's marks of radiography (UG-116(e)), as drawings write them.
ref: definition

inputs:
  butt_type:
    aliases: [UW-12 type, type no, seam type]
    choices:
      type-4: {en: type 4, aliases: [Type No. 4, "4"]}
      type-5: {en: type 5, aliases: [Type No. 5, "5"]}
      type-6: {en: type 6, aliases: [Type No. 6, "6"]}

  weld:
    clauses:
      - {id: weld-of-a-lap-type, overrides: weld-of-a-butt-type, when: lap_type, word: fillet}

  joint:
    clauses:
      - {id: joint-of-a-lap-type, when: lap_type and weld is fillet, word: lap}
    refused:
      Type 1: head the column of types from table UW-12 “butt_type”
      Type 2: head the column of types from table UW-12 “butt_type”
      Type 3: head the column of types from table UW-12 “butt_type”

  runs:
    clauses:
      - {id: runs-of-type-4, overrides: one-run-assumed, when: lap_type and butt_type is 'type-4' and not given(sides), value: 2}

  plugs:
    clauses:
      - {id: plugs-of-type-5, when: lap_type and butt_type is 'type-5', value: yes}

  inspection:
    aliases: [RT]
    words: {RT-1: 100, RT-3: 1, full RT: 100, spot RT: 1, no RT: 0}
    refused:
      RT-2: >-
        this mark is of the whole vessel, and differs from seam to seam; write full, spot or none, or head the column
        “rt_marking”
      RT-4: >-
        this mark is of the whole vessel, and differs from seam to seam; write full, spot or none, or head the column
        “rt_marking”
    ref: UG-116(e)
    trust: secondary
    when: given(rt_marking)
    clauses:
      - {id: marked-rt-1, overrides: no-inspection-assumed, when: rt_marking is 'RT-1', value: 100 %}
      - id: marked-rt-2
        overrides: no-inspection-assumed
        when: rt_marking is 'RT-2' and seam is not circumferential
        value: 100 %
      - id: marked-rt-2-girth-seam
        overrides: no-inspection-assumed
        when: rt_marking is 'RT-2' and seam is circumferential
        value: 0 %
        reading: >-
          The spot radiograph that RT-2 asks of a circumferential seam serves the seams that cross it, and earns this
          one nothing.
      - {id: marked-rt-3, overrides: no-inspection-assumed, when: rt_marking is 'RT-3', value: 1 %}
      - id: marked-rt-4
        overrides: no-inspection-assumed
        when: rt_marking is 'RT-4'
        needs: [inspection]
        unknown: RT-4 does not tell which seams were radiographed

values:
  lap_type:
    title: Lap joint by its type
    says: "{butt_type} is a lap joint"
    denies: the row names no type of lap joint
    value: given(butt_type) and butt_type in ('type-4', 'type-5', 'type-6')

notes:
  type_disagrees:
    title: Type and joint disagree
    when: >-
      given(butt_type) and not seamless
      and ((not lap_type and is_lap) or (lap_type and (not is_lap or (butt_type is 'type-4' and table_type != 4)
      or (butt_type is 'type-5' and table_type != 5) or (butt_type is 'type-6' and table_type != 6))))
    needs: [butt_type, weld]
    invalid: the other cells describe a joint that is not “{butt_type}”

  marking_disagrees:
    title: Marking and inspection disagree
    # Under any mark the girth seam of a small nozzle may go without radiography.
    when: >-
      given(rt_marking) and given(inspection) and is_butt and not seamless
      and ((rt_marking is 'RT-3' and inspection == 100 %)
      or (rt_marking is 'RT-2' and inspection < 100 % and seam is not circumferential)
      or (((rt_marking is 'RT-1' and inspection < 100 %) or (rt_marking is 'RT-3' and inspection == 0 %))
      and not (given(seam) and seam is circumferential and diameter_known and outside_diameter <= radiography.small_nozzle)))
    needs: [rt_marking, inspection]
    invalid: a seam inspected over {inspection} does not go with the mark {rt_marking}; clear one of them
