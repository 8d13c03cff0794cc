# The temperature of a pressure part, for the codes that read it.
inputs:
  design_temperature:
    title: Design temperature
    symbol: T
    unit: degC
    range: "> -274"
    aliases: [temperature, wall temperature, температура, температура стенки, температура стінки]
    help: The highest of the wall
