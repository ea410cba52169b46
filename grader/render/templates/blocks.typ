// How each block of blocks.py is printed.
#import "answer_box.typ": answer-box

#let formula(node, is-script: false) = {
  let formula = formula.with(is-script: is-script)
  // Left to itself, Typst shrinks a fraction in a line of text, in a matrix or in another fraction.
  let full-size(body) = if is-script { body } else { math.display(body) }
  let (kind, ..parts) = node
  if kind == "i" { math.italic(parts.at(0)) }
  else if kind == "b" { math.bold(math.upright(parts.at(0))) }
  else if kind == "n" or kind == "t" { math.class("normal", math.upright(text(parts.at(0)))) }
  else if kind == "o" { $#symbol(parts.at(0))$.body }
  else if kind == "gap" { h(0.17em) }
  else if kind == "row" { parts.map(formula).join() }
  else if kind == "frac" { full-size(math.frac(full-size(formula(parts.at(0))), full-size(formula(parts.at(1))))) }
  else if kind == "sqrt" { math.sqrt(formula(parts.at(0))) }
  else if kind == "sub" { math.attach(formula(parts.at(0)), br: formula(parts.at(1), is-script: true)) }
  else if kind == "sup" { math.attach(formula(parts.at(0)), tr: formula(parts.at(1), is-script: true)) }
  else if kind == "dots" { math.accent(formula(parts.at(0)), if parts.at(1) == 1 { "\u{307}" } else { "\u{308}" }) }
  else if kind == "fence" { math.lr($#symbol(parts.at(0))#formula(parts.at(2))#symbol(parts.at(1))$.body) }
  else if kind == "matrix" { math.mat(delim: "[", column-gap: 0.9em, ..parts.at(0).map(line => line.map(formula))) }
}

// In some languages, Typst repeats a hyphen at a line break, which would double a minus sign.
#let code(body) = text(lang: "en", font: "DejaVu Sans Mono", size: 0.8em, body)

// A long word would run out of its cell, so it is given places to break.
#let breakable(words) = words.replace(regex("\S{26}"), found => found.text + "\u{200B}")

#let rule = 0.4pt + luma(110)

// Roughly how many characters wide a formula is.
#let length(node) = if type(node) == str { node.clusters().len() } else if type(node) != array { 0 } else {
  node.slice(if type(node.at(0, default: none)) == str { 1 } else { 0 }).map(length).sum(default: 0)
}

// A short formula in a sentence is kept on one line.
#let inline(node) = {
  let set-out = math.equation(formula(node))
  if node.first() in ("row", "fence") and length(node) <= 30 { box(set-out) } else { set-out }
}

#let rich(spans) = for span in spans {
  if type(span) == str { span }
  else if type(span) == array { inline(span) }
  else if span.style == "strong" { strong(rich(span.spans)) }
  else if span.style == "code" { code(span.spans.map(word => if word.len() > 27 { breakable(word) } else { word }).join()) }
  else if span.style == "line" { linebreak(); rich(span.spans) }
  else if span.style == "note" { linebreak(); text(size: 0.87em, rich(span.spans)) }
  else if span.style == "aside" { text(size: 0.9em, rich(span.spans)) }
  else if span.style == "answer" { answer-box(span) }
  else if span.style == "picture" { box(width: 100%, inset: (y: 2pt), baseline: 100% - 1em, layout(room => {
    image(bytes(span.svg), format: "svg", width: calc.min(span.width * 1mm, room.width), alt: span.alt)
  })) }
}

#let show-table(it) = {
  set par(justify: false, leading: 0.45em)
  let columns = it.widths.map(width => if width > 0 { width * 1mm } else if width < 0 { 1fr } else { auto })
  // A stacked fraction or a matrix stands out of its line, above and below.
  let roomy(cell) = if json.encode(cell, pretty: false).contains(regex("\\[\"(frac|matrix)\"")) { pad(y: 3pt, rich(cell)) } else { rich(cell) }
  let cells = it.rows.map(row => row.map(cell => table.cell(breakable: false, colspan: if row.len() == 1 { columns.len() } else { 1 }, roomy(cell)))).flatten()
  if it.style == "data" {
    set text(size: 9.5pt)
    // A value is kept on one line, and its label gives way.
    show math.equation: box
    block(stroke: (y: rule), inset: (y: 2pt), table(columns: columns, stroke: none, align: left + horizon, inset: (x: 4pt, y: 2.8pt), ..cells))
  } else {
    set text(size: 9.5pt)
    block(above: 0.6em, breakable: it.rows.len() > 4, table(
      columns: columns, stroke: rule, align: left + horizon, inset: (x: 3.5pt, y: 3.5pt),
      fill: (_, y) => if y == 0 { luma(238) },
      ..if it.header.len() > 0 { (table.header(..it.header.map(title => text(size: 8pt, weight: "bold", title))),) },
      ..cells,
    ))
  }
}

#let show-question(it) = {
  set par(justify: false, leading: 0.45em)
  let lead = if it.number == "" { 0mm } else { 7mm }
  // In upright type, 1l would be taken for eleven.
  let digits = it.number.trim(regex("[a-z]+"), at: end)
  let number = digits + emph(it.number.slice(digits.len()))
  let (number, points) = (strong(number), text(size: 8pt, fill: luma(70), it.aside))
  let row(columns, align, ..cells) = grid(columns: columns, column-gutter: 1.5mm, align: align, ..cells)
  if it.options.len() > 0 {
    let options = enum(numbering: "a)", spacing: 0.5em, ..it.options.map(rich))
    let asked = rich(it.text) + block(above: 0.6em, text(size: 9.5pt, options))
    let reply = if it.width == 0 { (13mm, 11mm) } else { (13mm, 25mm) }
    pad(y: 1.2mm, row((lead, 1fr, ..reply), (left, left, left, right), number, asked, move(dy: -1.5mm, answer-box(it.box)), points))
  } else if it.box.wide {
    pad(top: 1.5mm, row((lead, 1fr, 11mm), (left, left, right), number, rich(it.text), points))
    v(1.8mm, weak: true)
    let shape = it.box.shape
    let width = if shape.len() == 2 and not it.box.formulas and shape.at(1) <= 5 { auto } else { 1fr }
    row((lead, auto, width, auto), horizon, [], rich(it.symbol), answer-box(it.box), it.unit)
  } else {
    row(
      (lead, 1fr, auto, it.width * 1mm, 12.5mm, 11mm), (left + horizon,) * 5 + (right + horizon,),
      number, pad(y: 0.8mm, right: 3mm, rich(it.text)), rich(it.symbol), answer-box(it.box), it.unit, points,
    )
  }
}

#let show-masthead(it) = {
  set par(justify: false, leading: 0.5em)
  let who = (if it.institution != "" { text(size: 12pt, strong(it.institution)) }, if it.course != "" { it.course })
  let who = who.filter(line => line != none)
  if it.logo != none or who.len() > 0 or it.dates.len() > 0 {
    let logo = if it.logo != none {
      let (width, height) = (it.logo.width, it.logo.height)
      // Typst reads base 64 only inside a drawing.
      let size = "width='" + str(width) + "' height='" + str(height) + "'"
      let svg = "<svg xmlns='http://www.w3.org/2000/svg' " + size + "><image " + size + " href='data:image/png;base64," + it.logo.png + "'/></svg>"
      pad(right: 4mm, image(bytes(svg), format: "svg", width: calc.min(48, 15 * width / height) * 1mm))
    }
    block(width: 100%, below: 4.5mm, inset: (bottom: 2.5mm), stroke: (bottom: 1pt), grid(
      columns: (auto, 1fr, auto), align: (horizon, horizon, right + horizon),
      logo, who.join(linebreak()), pad(left: 4mm, it.dates.join(linebreak())),
    ))
  }
  heading(level: 1, it.title + h(1fr) + text(size: 11pt, weight: "regular", it.aside))
}

// `scale` shrinks the figures.
#let show-block(it, scale: 1) = {
  if it.kind == "masthead" {
    show-masthead(it)
  } else if it.kind == "heading" {
    heading(level: it.level, rich(it.text) + h(1fr) + text(size: 11pt, weight: "regular", it.aside))
  } else if it.kind == "paragraph" {
    block(sticky: it.sticky, breakable: false, width: 100%, par(rich(it.text)))
  } else if it.kind == "notice" {
    set text(size: 8.5pt)
    set par(justify: false, leading: 0.42em, spacing: 0.58em, hanging-indent: 3mm)
    block(fill: luma(243), inset: 6pt, width: 100%, it.lines.map(line => par(rich(line))).join())
  } else if it.kind == "equation" {
    set par(justify: false, leading: 0.9em)
    set text(top-edge: "bounds", bottom-edge: "bounds")
    let line = it.pieces.map(piece => {
      let set-out = math.equation(math.display(formula(piece)))
      // A piece that fits on a line is kept whole, so that lines break before an equals sign.
      context if measure(set-out).width < 160mm { box(set-out) } else { set-out }
    }).join([ ])
    block(width: 100%, sticky: it.centred, if it.centred { align(center, line) } else { pad(left: 6mm, par(hanging-indent: 6mm, line)) })
  } else if it.kind == "figure" {
    // The width is rounded up as in block_heights.py.
    align(center, block(breakable: false, sticky: true, width: calc.min(calc.max(4 * calc.ceil(it.width / 4), 60), 178) * 1mm, {
      set par(justify: false)
      image(bytes(it.svg), format: "svg", width: calc.min(it.width, 178) * scale * 1mm, alt: it.alt)
      block(above: 0.5em, text(size: 8.5pt, rich(it.caption)))
    }))
  } else if it.kind == "columns" and "text" in it {
    let (figure, ..data) = it.blocks
    let column = it.text.map(one => par(rich(one.text))).join() + data.map(one => align(center, show-table(one))).join()
    block(breakable: false, grid(columns: (1fr, auto), column-gutter: 5mm, column, show-block(figure, scale: scale)))
  } else if it.kind == "columns" {
    let has-data = it.blocks.map(inner => inner.kind) == ("figure", "table")
    let (columns, blocks) = if has-data { ((1fr, auto), it.blocks.rev()) } else { (it.blocks.len() * (1fr,), it.blocks) }
    block(breakable: false, grid(columns: columns, column-gutter: 3mm, align: center + horizon, ..blocks.map(show-block.with(scale: scale))))
  } else if it.kind == "table" { show-table(it) } else if it.kind == "question" { show-question(it) }
}
