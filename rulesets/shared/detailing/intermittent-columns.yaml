# What the limits on intermittent welds read.

inputs:
  compressed:
    title: The member is in compression
    type: yes/no
    help: "For the gaps of an intermittent weld: yes in compression or shear, no in tension"

  corrosive:
    title: Corrosive conditions
    type: yes/no
    help: No for a non-aggressive or mildly aggressive environment
