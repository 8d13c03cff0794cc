# 4.7.3. A tee whose two partial welds nearly meet counts as fully penetrated.

values:
  as_fully_penetrated:
    title: Tee that counts as fully penetrated
    ref: "4.7.3"
    trust: code text
    value: >-
      joint in (tee, flange) and sides == 2 and 2 * throat >= t1
      and root_gap <= min(limits.root_gap_share * t1, limits.root_gap)
