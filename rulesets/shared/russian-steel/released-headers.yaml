# Headers and cell words that earlier releases printed or read, and that schedules may therefore hold.
inputs:
  # L100x100x10 is the angle of GOST 8509, though EN 10056 has that name too.
  section: {aliases_first: yes}
  detail:
    choices:
      rolled-edge: {aliases: [прокатна або оброблена кромка]}
      flame-cut-edge: {aliases: [кромка після машинного газового різання]}
      lapped-gusset: {aliases: [фасонка внапусток на поясі]}
