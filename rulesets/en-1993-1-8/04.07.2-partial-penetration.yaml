# 4.7.2. The throat, length and forces of a partial-penetration weld, which is then checked as a fillet.
applies: is_butt and not fully_penetrated
trust: code text

inputs:
  runs:
    clauses:
      - id: groove-needs-sides
        ref: definition
        when: not given(sides)
        needs: [sides]
        unknown: say how many sides are welded

values:
  a:
    clauses:
      - {id: throat-of-partial-weld, ref: "4.7.2", value: throat}
      - id: throat-within-plate
        ref: "4.7.2"
        overrides: throat-of-partial-weld
        when: joint is butt and sides * throat > t
        value: t / sides
        reading: The throats of a butt joint count for no more than the thinner part.
      - id: throat-within-attached-part
        ref: "4.7.2"
        overrides: throat-of-partial-weld
        when: joint is not butt and (joint is corner or not given(throat)) and sides * throat > t1
        value: t1 / sides
        reading: >-
          The throats count for no more than part 1, unless a tee gives its throat with the fillets that reinforce it.

  run_length:
    clauses:
      - {id: groove-less-ends, ref: "4.5.1", when: not effective, value: "max(length - 2 * a, 0)"}
      - {id: run-as-given, ref: "4.5.1", when: effective, value: length}

  lw:
    clauses:
      - {id: length-of-runs, ref: "4.5.1", when: joint is not flange, value: runs * run_length}

  force_along:
    clauses:
      - {id: along-a-groove, ref: definition, when: joint is not flange, value: (abs(N) * cos(angle) + 3 / 2 * abs(V)) / lw}
      - {id: along-a-flange-groove, ref: definition, when: joint is flange, value: shear_flow / sides}

  force_across:
    clauses:
      - id: across-a-groove
        ref: definition
        when: joint is not flange
        value: abs(N) * sin(angle) / lw + 6 * abs(M) / (lw * run_length)
      - {id: across-a-flange-weld, ref: definition, when: joint is flange, value: 0}

  force_normal:
    clauses:
      - {id: groove-loaded-in-its-plane, ref: definition, value: 0}

  force_any:
    clauses:
      - {id: groove-force-has-a-direction, ref: definition, value: 0}

  force_resultant:
    clauses:
      - {id: resultant-in-run, ref: "4.5.3.3", trust: secondary, value: sqrt(force_across^2 + force_along^2)}

checks:
  weld_metal:
    clauses:
      - id: no-length-left
        ref: "4.5.1"
        overrides: [directional-method, simplified-method]
        when: not throat_carries
        fail: no design length is left once a throat of {a} is taken from each end
