# The columns that this code adds, in the order of a blank schedule.

inputs:
  plugs:
    title: With plug welds
    type: yes/no
    aliases: [plug welds, пробки]
    help: A lap joint with one fillet that also has plug welds (type 5)
    clauses:
      - {id: no-plugs-assumed, otherwise: yes, value: no, assume: safe}

  rt_marking:
    title: Marking of radiography
    type: word
    aliases: [RT marking, RT designation]
    choices: {RT-1: {}, RT-2: {}, RT-3: {}, RT-4: {}}
    help: The vessel’s mark by UG-116(e). It counts where the seam’s own inspection is blank

  attaches:
    title: Part attached
    type: word
    choices:
      shell: shell
      head: head
      jacket: jacket
    help: What a lap joint attaches to the shell

  lethal:
    title: Lethal service
    type: yes/no
    help: The vessel holds a substance that the user has declared lethal (UW-2)

  carbon_steel:
    title: Carbon or low-alloy steel
    type: yes/no
    help: A material of part UCS, which needs full radiography at a lesser thickness
