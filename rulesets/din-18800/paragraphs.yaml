# What becomes of each element on welds. Those with no trust mark of their own are listed from memory.
read_in: >-
  Element 519 as Kindmann and Stracke restate it in Verbindungen im Stahl- und Verbundbau; no copy of the standard was
  to hand, and the rest is listed from memory
trust: unverified

paragraphs:
  "Element 401–403, 414":
    says: The steel, its quality and the consumables suit the welding.
    on_the_drawing: yes

  "Element 514":
    says: A joint is detailed for welding, without crowded welds.
    on_the_drawing: yes

  "Element 515, 516, 518":
    says: Steps in thickness at butt joints, and the thickness and splices of flange plates.
    out_of_scope: Only fillets are checked under this code.

  "Element 517":
    says: An added flange plate has its end cut square and welded across.
    on_the_drawing: is_fillet and joint is lap

  "Element 519":
    says: >-
      On parts from 3 mm thick, a throat is at least 2 mm and √t − 0.5 of the thicker, and at most 0.7 of the thinner.
    trust: secondary
    checked_by: [min_throat, max_throat, throat_min, scope]

  "Element 520":
    says: Under severe corrosion, intermittent and one-sided welds need special protection.
    on_the_drawing: is_fillet and (not given(sides) or sides == 1)

  "Element 521, 522":
    says: No weld runs along the root radius of a rimmed steel, and one near a cold-formed zone meets the limits on r/t.
    on_the_drawing: is_fillet

  "Element 819":
    says: The throat of a fillet is the height of the inscribed isosceles triangle.
    trust: secondary
    checked_by: [throat]

  "Element 820, 823":
    says: A fillet that carries load has a least and a greatest design length.
    on_the_drawing: is_fillet

  "Element 821, 822, 824–835":
    says: The areas, stresses and limiting stresses of welds, and other welding processes.
    out_of_scope: Strength is not checked under this code; a row with a load is incomplete.
