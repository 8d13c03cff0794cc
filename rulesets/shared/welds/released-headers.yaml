# Headers and cell words that earlier releases printed or read, and that schedules may therefore hold.
inputs:
  leg_end: {aliases: [end leg]}
