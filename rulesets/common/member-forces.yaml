# Joints that take their loads from a table of member forces.
ref: definition

inputs:
  element:
    title: Members of the model
    type: word
    belongs_to: case
    aliases: [elements, номера элементов, № элементов, номери елементів, № елементів]
    help: "With a table of forces: 12, or B1, B7, or 2-4, or B1*"

  end:
    title: End of the member
    type: word
    belongs_to: case
    aliases: [member end, конец стержня, кінець стрижня]
    help: start, end, both (assumed), all stations, or a distance such as 2.5 m

  takes:
    title: Member forces that the joint takes
    type: word
    belongs_to: case
    aliases: [передаёт, передає]
    help: N for a pinned truss, N+V for a pinned beam, N+V+M in one plane
    choices:
      N: {}
      V: {aliases: [Q]}
      N+V: {aliases: ["N, V", N V, N+Q, "N, Q"]}
      N+V+M: {aliases: ["N, V, M", N V M, N+Q+M, "N, Q, M", N+M+Q, N+M+V]}
      all: all

  member_axes:
    title: Loads are in the member’s axes
    type: yes/no
    help: N along the member and V across it. A table of forces sets this

values:
  of_a_member:
    title: The loads are a member’s forces
    value: given(member_axes) and member_axes

checks:
  member_forces:
    title: Forces from the table
    kind: limit
    when: of_a_member
    clauses:
      - id: member-without-forces
        when: not given(N)
        unknown: the table has no forces for this member, end or load case
      - id: member-forces-on-a-drawn-group
        when: given(N) and (given(lines) or given(shape)) and ((given(V) and V != 0) or (given(M) and M != 0))
        unknown: it is not known how the drawn group lies in the member’s axes; name the section in place of the lines
      - id: shear-of-a-member-on-an-oblique-weld
        when: >-
          given(N) and not (given(lines) or given(shape)) and given(V) and V != 0 and weld is not fillet
          and not (given(joint) and joint is flange) and angle != 90 deg
        unknown: the member’s shear does not run along an oblique weld; if it may be left out, give takes = N

notes:
  forces_not_taken:
    title: Forces left out
    when: of_a_member and given(takes) and takes is not all
    remark: The schedule says that the joint takes only {takes}; the member’s other forces are left out.
