# 15.7.5, 15.9.10. Laps in shells, and the steel of end plates. For the butts of shells (15.7.4) see 14.1.6.
trust: code text

checks:
  lapped_shell:
    title: Lap joint in a shell
    kind: limit
    ref: 15.7.5
    when: given(member) and member is shell and joint is lap
    check: max(t1, t2) <= placing.lapped_shell

  end_plate_class:
    title: Z class of an end plate
    kind: limit
    topic: strength
    ref: 15.9.10
    when: given(member) and member is end-plate and given(z_class) and not tearing_prone and pulled_through
    check: z_class >= z_factors.best_class

notes:
  end_plate_unjudged:
    title: Z class
    ref: 15.9.10
    when: given(member) and member is end-plate and not given(z_class) and not tearing_prone and pulled_through
    needs: [z_class]
    not_checked: an end plate in tension needs Z35 steel, however thin it is
