# Cell words that earlier releases read, and that schedules may therefore hold.
inputs:
  # L100x100x10 is the angle of GOST 8509, though EN 10056 has that name too.
  section: {aliases_first: yes}
