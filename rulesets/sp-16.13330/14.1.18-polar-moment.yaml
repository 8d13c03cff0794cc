# 14.1.18. The code has one formula for a moment in the plane of the welds, whatever method the row names.
applies: fillets and is_group and group_Mz != 0 and method is not polar
ref: 14.1.18
trust: secondary

values:
  twist_x:
    clauses:
      - id: polar-twist-x-required
        overrides: [axial-needs-height, split-twist-x]
        value: 0 - group_Mz * point_y / throat_Ip

  twist_y:
    clauses:
      - id: polar-twist-y-required
        overrides: [axial-twist-y, split-twist-y]
        value: group_Mz * point_x / throat_Ip

checks:
  textbook_method:
    title: Method for a moment in the plane
    kind: advice
    topic: strength
    warn: >-
      the method that the row names is a textbook’s, and is not used; the joint is checked by the code’s polar moment
