// Sets a note (model.py), which arrives as JSON. Its texts are strings here, and are never evaluated.
#let note = json(bytes(sys.inputs.data))
#let (page: paper, styles, rule) = note.look
#let serif = "Libertinus Serif"
#let size-of(name) = (styles.at(name).size, styles.Normal.size, 10).find(size => size != none) * 1pt
#let sides = (center: center, right: right)
#let headings = note.parts.filter(it => it.kind == "Paragraph" and it.level > 0)
#let anchors = headings.map(it => it.anchor).filter(it => it != none).dedup()

#let lettering = styles.pairs().map(((name, style)) => (name, text.with(
  ..if style.size != none { (size: style.size * 1pt) },
  ..if style.colour != none { (fill: rgb(style.colour)) },
  ..if style.bold { (weight: "bold") },
  ..if style.italic { (style: "italic") },
))).to-dict()
#let styled(name, body) = if name == none { body } else { lettering.at(name)([#body]) }

#let upright(words) = math.class("normal", text(font: serif, words))

#let formula(it) = {
  if it.kind == "Symbol" {
    let base = if it.base.clusters().len() == 1 [#symbol(it.base)] else { math.italic(it.base) }
    if it.subscript == "" { base } else { math.attach(base, br: upright(it.subscript)) }
  } else if it.kind == "Numeral" {
    upright(it.digits + if it.unit in ("", "°") { it.unit } else { "\u{a0}" + it.unit })
  } else if it.kind == "Words" {
    upright(it.text)
  } else if it.kind == "Sign" {
    if it.text == "·" [#sym.dot.op]
    else if it.text in (",", ";") { math.class("punctuation", upright(it.text)) + h(0.15em) }
    else if it.text.match(regex("\p{L}")) != none { math.class("relation", upright(it.text)) }
    else [#symbol(it.text)]
  } else if it.kind == "Run" {
    it.parts.map(formula).join()
  } else if it.kind == "Fenced" {
    math.lr(math.class("opening", symbol(it.opening)) + formula(it.body) + math.class("closing", symbol(it.closing)))
  } else if it.kind == "Ratio" {
    math.frac(formula(it.numerator), formula(it.denominator))
  } else if it.kind == "Root" {
    math.root(if it.degree != 2 { str(it.degree) }, formula(it.body))
  } else if it.kind == "Power" {
    math.attach(formula(it.base), tr: formula(it.exponent))
  }
}

// A word longer than its line may break anywhere.
#let breakable(words, room, size) = {
  let long = regex("\S{" + str(calc.min(60, calc.max(4, int(room * 1mm / size)))) + ",}")
  if long not in words { return words }
  show long: it => context if measure(it).width > room * 1mm { it.text.clusters().map(box).join() } else { it }
  words
}

#let settings = (
  "": body => body,
  italic: text.with(style: "italic"),
  subscript: text.with(size: 0.72em, baseline: 0.22em, bottom-edge: "baseline"),
  superscript: text.with(size: 0.72em, baseline: -0.45em, top-edge: "x-height"),
)

#let span(it, room, size) = {
  if it.kind == "Counter" {
    return context if it.name == "page" { counter(page).display() } else { counter(page).final().first() }
  }
  let body = if type(it.content) == str { breakable(it.content, room, size) } else { math.equation(formula(it.content)) }
  body = settings.at(it.setting)(body)
  styled(it.style, if it.to in anchors { link(label("at-" + it.to), body) } else { body })
}

#let spaced(name, body) = {
  let style = styles.at(name)
  block(above: style.before * 1pt, below: style.after * 1pt, sticky: style.keep, width: 100%, {
    set align(sides.at(style.align)) if style.align != "left"
    styled(name, body)
  })
}

#let running(it, room) = for part in it.parts {
  if type(part) == str { part } else if type(part) == array { settings.at(part.first())(part.last()) } else {
    span(part, room, size-of(it.style))
  }
}

#let paragraph(it, room) = {
  let body = running(it, room)
  if it.level == 0 { return spaced(it.style, body) }
  [#heading(level: it.level, [#body])#if it.anchor != none { label("at-" + it.anchor) }]
}

// Lines were broken by an estimate of their widths; one that is still too wide is made smaller.
#let equation-line(it, room, tight) = {
  let continued = it.parts.len() > 0 and it.parts.first().kind == "Sign"
  let line = box(math.equation(math.display(if continued { upright("") } + formula(it))))
  block(inset: (y: 2pt), spacing: 0pt, if not tight { line } else {
    context {
      let excess = measure(line).width / (room * 1mm)
      if excess > 1 { scale(100% / excess, reflow: true, line) } else { line }
    }
  })
}

#let set-block(it, room) = {
  if it.kind == "Paragraph" {
    paragraph(it, room)
  } else if it.kind == "Equation" {
    set text(top-edge: "bounds", bottom-edge: "bounds")
    spaced(it.style, it.lines.map(line => equation-line(line, room, it.tight)).join())
  } else if it.kind == "Picture" {
    align(center, image(bytes(it.svg), format: "svg", width: it.width * 1mm, height: it.height * 1mm))
  } else if it.kind == "Contents" {
    outline(title: none, depth: it.levels, indent: 1.2em)
  } else if it.kind == "PageBreak" {
    pagebreak(weak: true)
  } else if it.rows.len() > 0 {
    let cells(row) = row.cells.map(cell => if cell.kind == "Paragraph" {
      table.cell(breakable: not row.whole, lettering.at(cell.style)([#for part in cell.parts {
        if type(part) == str { part } else { settings.at(part.first())(part.last()) }
      }]))
    } else {
      let body = cell.blocks.map(inner => set-block(inner, cell.room)).join()
      table.cell(colspan: cell.span, fill: if cell.fill != none { rgb(cell.fill) }, breakable: not row.whole, body)
    })
    let line = 0.4pt + rgb(rule)
    block(above: 0pt, below: 6pt, table(
      columns: it.widths.map(width => width * 1mm),
      inset: (x: it.margin * 1pt, y: it.padding * 1pt),
      stroke: (rows: (x: none, y: line), all: line, "none": none).at(it.rules),
      ..it.rows.map(row => if row.head { table.header(..cells(row)) } else { cells(row) }).flatten(),
    ))
  }
}

#let set-blocks(blocks) = blocks.map(it => set-block(it, paper.width - paper.left - paper.right)).join()

#set document(title: note.title, date: none)
#set text(font: serif, size: size-of("Normal"), lang: note.lang, top-edge: 0.82em, bottom-edge: -0.28em, hyphenate: false)
#set par(leading: 0.04em, spacing: 0pt)
#set page(
  width: paper.width * 1mm,
  height: paper.height * 1mm,
  margin: (left: paper.left * 1mm, right: paper.right * 1mm, top: paper.top * 1mm, bottom: paper.bottom * 1mm),
  footer: set-blocks(note.footer),
)
#show heading: it => spaced("Heading " + str(it.level), it.body)
#show outline.entry: it => spaced("toc " + str(it.level), it)

#set-blocks(note.parts)
