format: 1
title: DIN 18800-1 (throat limits only)
edition: 1990, as textbooks restate it
aliases: [DIN, DIN 18800-1]
sizes_only: yes
not_covered:
  - "Strength of any kind: a row with a load is incomplete"
  - Limits on length, and every weld but a fillet
example:
  - {id: W1, weld: fillet, joint: lap, t1: 10, t2: 16, throat: 4}
  - {id: W2, weld: fillet, joint: tee, t1: 12, t2: 35, throat: 5}
