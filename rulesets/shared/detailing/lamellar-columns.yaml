# Columns on lamellar tearing. Each code adds the other forms of joint that its table has.
inputs:
  z_class:
    title: Z class of part 2
    range: 0–35
    aliases: [Z class, Z quality, группа качества, група якості]
    words: {none: 0, нет: 0, немає: 0, Z15: 15, Z25: 25, Z35: 35}
    help: none, Z15, Z25 or Z35

  restraint:
    title: Restraint of shrinkage
    type: word
    choices:
      low: low
      medium: medium
      high: high
    clauses:
      - {id: high-restraint-assumed, word: high, assume: safe}

  preheat:
    title: Preheat
    type: yes/no
    clauses:
      - {id: preheat-not-assumed, value: no, assume: safe}

  static_compression:
    title: Only static compression through the thickness
    type: yes/no
    clauses:
      - {id: static-compression-not-assumed, value: no, assume: safe}

  z_form:
    title: Form of the joint for lamellar tearing
    type: word
    choices:
      no-strain: no strain through the thickness
      symmetric-corner: favourable corner
      buttered: buttered fillet
