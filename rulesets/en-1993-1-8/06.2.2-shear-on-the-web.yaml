# 6.2.2(1). The welds of a beam’s web carry its shear.

checks:
  web_takes_shear:
    title: Shear on the web welds
    kind: advice
    ref: "6.2.2"
    trust: unverified
    when: fillets and all_round and section_form in (i, channel) and given(shear_path) and shear_path is all and (V != 0 or Fy != 0)
    warn: in a beam’s joint the web welds alone must carry the shear; leave shear_path blank to check that
