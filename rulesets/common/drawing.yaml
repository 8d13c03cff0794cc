# Columns in the drawing's words, which the reader turns into other fields by tables/drawing.xlsx.
inputs:
  designation:
    title: Weld designation
    type: word
    aliases: [weld symbol, welding symbol, weld callout, обозначение по ГОСТ 2.312, обозначение шва по ГОСТ 2.312,
      обозначение шва по ГОСТ, обозначение сварного шва, позначення шва за ГОСТ, позначення зварного шва]
    help: "As on the drawing, in place of the weld's type, sides and size: a5 3x100(50), 1/4 fillet both sides"

  weld_size:
    title: Weld size
    unit: mm
    aliases: [fillet size, fillet weld size, size of weld]
    help: a5 for a throat, z7 or △7 for a leg. A bare number is a leg, except under the European codes
