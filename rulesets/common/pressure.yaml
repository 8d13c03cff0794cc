# Every code knows this load, so that one with no rule for it cannot drop it.
inputs:
  pressure:
    title: Design pressure
    symbol: p
    unit: MPa
    essential: yes
    aliases: [internal pressure, gauge pressure, давление, внутреннее давление, избыточное давление, тиск, внутрішній тиск]
    help: Internal, over the atmosphere, with any head of liquid. External pressure is negative, and is not checked
