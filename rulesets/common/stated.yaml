# The result that a submitted calculation states. It is compared with the rules' own, and never stands in for it.
ref: definition

inputs:
  stated_utilisation:
    title: Utilisation, as stated
    range: 0–20
    aliases: [stated utilization, unity check, UC, DCR, Кисп, Квик]

checks:
  stated_overstress:
    title: The designer's own utilisation
    kind: limit
    topic: strength
    when: given(stated_utilisation) and stated_utilisation > 1
    fail: the designer's calculation itself gives {stated_utilisation}
