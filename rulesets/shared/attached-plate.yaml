# Under a code that includes this file, a plate whose width or area the row gives fails as a member does.
# Under the others the same stress, from shared/welds/walls.yaml, only warns.
applies: fillets and (given(width) or given(area))
ref: definition

checks:
  plate_strength:
    title: Strength of the plate itself
    kind: limit
    when: plate_loaded
    check: plate_stress <= member_stress
