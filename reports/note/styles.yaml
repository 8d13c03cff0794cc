# How the calculation note looks, as PDF and as Word. What it says is in note.xml.j2.
format: 1
page: {width: 210, height: 297, left: 20, right: 12, top: 14, bottom: 18}  # mm
word_font: Times New Roman  # the PDF brings its own fonts
rule: B4BAC4  # the colour of a table's lines

# A style may set size, before and after (points); bold, italic and keep (with what follows); colour and fill;
# and align (left, center or right). Word shows each under its name.
styles:
  Normal: {size: 10, after: 5}
  Title: {size: 22, bold: yes, colour: 1F3864, before: 14, after: 2, keep: yes}
  Subtitle: {size: 13, colour: 4B5563, after: 12}
  Heading 1: {size: 13, bold: yes, colour: 1F3864, before: 16, after: 6, keep: yes}
  Heading 2: {size: 11.5, bold: yes, colour: 1F3864, before: 16, after: 4, keep: yes}
  Contents title: {size: 13, bold: yes, colour: 1F3864, before: 16, after: 6, keep: yes}
  toc 1: {size: 10, before: 3}
  toc 2: {size: 9}
  Footer: {size: 8, colour: 4B5563}
  Folio: {size: 8, colour: 4B5563, align: right}
  Lead: {size: 9, after: 4, keep: yes}
  Point: {size: 9, after: 1, keep: yes}
  Label: {size: 9.5, bold: yes, before: 7, after: 2, keep: yes}
  Remark: {size: 8.5, after: 2}
  Conclusion: {size: 11, bold: yes, before: 10, after: 4}
  Caution: {size: 10, bold: yes, colour: 8A4100, after: 4}
  Block: {size: 10}
  Head: {size: 8, bold: yes, fill: EEF1F6, keep: yes}
  Number head: {size: 8, bold: yes, fill: EEF1F6, keep: yes, align: center}
  Cell: {size: 8.5}
  Number: {size: 8.5, align: center}
  Detail: {size: 7.5, colour: 4B5563}
  Formula: {size: 9}
  Name: {size: 7.5}
  Assumed: {size: 8.5, before: 2, after: 5}
  # The brief note
  Step: {size: 9.5, bold: yes, colour: 1F3864, before: 4, after: 2, keep: yes}
  Term: {size: 8.5}
  Line: {size: 9}
  Source: {size: 8, colour: 4B5563}
  Small head: {size: 8, fill: EEF1F6, keep: yes}
  Verdict: {size: 9.5, after: 3}
  Finding: {size: 8.5, after: 1.5}
  Small print: {size: 8.5, after: 2}
  # Within a line
  Bold: {bold: yes}
  Quiet: {colour: 4B5563}
  Value: {size: 9, colour: 000000}
  Reading: {italic: yes}
  # Verdicts, and the results of checks
  pass: {colour: 14602A}
  fail: {colour: A11212, bold: yes}
  incomplete: {colour: 7A5200, bold: yes}
  invalid: {colour: 5E2A84, bold: yes}
  unknown: {colour: 7A5200, bold: yes}
  warning: {colour: 8A4100, bold: yes}
  exempt: {colour: 4B5563}
