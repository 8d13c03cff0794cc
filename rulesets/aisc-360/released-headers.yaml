# Headers and cell words that earlier releases printed or read, and that schedules may therefore hold.
inputs:
  chord_joint:
    choices:
      k-overlap: {aliases: [K із напусткою]}
