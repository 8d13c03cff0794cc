# Headers and cell words that earlier releases printed or read, and that schedules may therefore hold.
inputs:
  detail:
    choices:
      rolled-edge: {aliases: [прокатна або оброблена кромка]}
      flame-cut-edge: {aliases: [кромка після машинного газового різання]}
      lapped-gusset: {aliases: [фасонка внапусток на поясі]}
