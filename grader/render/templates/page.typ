// Prints the blocks of blocks.py. All content arrives as JSON data, and none of it is evaluated as markup.
#import "answer_box.typ": answer-box, stamp

#let read-sheet() = if "page" in sys.inputs { json(bytes(sys.inputs.page)) } else { json("page.json") }
#let sheet = read-sheet()

#let formula(node) = {
  let (kind, ..parts) = node
  if kind == "i" { math.italic(parts.at(0)) }
  else if kind == "b" { math.bold(math.upright(parts.at(0))) }
  else if kind == "n" or kind == "t" { math.class("normal", math.upright(text(parts.at(0)))) }
  else if kind == "o" { $#symbol(parts.at(0))$.body }
  else if kind == "gap" { h(0.17em) }
  else if kind == "row" { parts.map(formula).join() }
  else if kind == "frac" { math.frac(formula(parts.at(0)), formula(parts.at(1))) }
  else if kind == "sqrt" { math.sqrt(formula(parts.at(0))) }
  else if kind == "sub" { math.attach(formula(parts.at(0)), br: formula(parts.at(1))) }
  else if kind == "sup" { math.attach(formula(parts.at(0)), tr: formula(parts.at(1))) }
  else if kind == "dots" { math.accent(formula(parts.at(0)), if parts.at(1) == 1 { "\u{307}" } else { "\u{308}" }) }
  else if kind == "fence" { math.lr($#symbol(parts.at(0))#formula(parts.at(2))#symbol(parts.at(1))$.body) }
  else if kind == "matrix" { math.mat(delim: "[", column-gap: 0.9em, ..parts.at(0).map(line => line.map(formula))) }
}

// In some languages, Typst repeats a hyphen at a line break, which would double a minus sign.
#let code(body) = text(lang: "en", font: "DejaVu Sans Mono", size: 0.74em, body)

// A long word would run out of its cell, so it is given places to break.
#let breakable(words) = words.replace(regex("\S{26}"), found => found.text + "\u{200B}")

#let rule = 0.4pt + luma(110)

#let rich(spans) = for span in spans {
  if type(span) == str { span }
  else if type(span) == array { math.equation(formula(span)) }
  else if span.style == "strong" { strong(rich(span.spans)) }
  else if span.style == "code" { code(span.spans.map(word => if word.len() > 27 { breakable(word) } else { word }).join()) }
  else if span.style == "line" { linebreak(); rich(span.spans) }
  else if span.style == "note" { linebreak(); text(size: 0.87em, rich(span.spans)) }
  else if span.style == "answer" { answer-box(span) }
}

#let show-table(it) = {
  set par(justify: false, leading: 0.45em)
  let columns = it.widths.map(width => if width > 0 { width * 1mm } else if width < 0 { 1fr } else { auto })
  let is-wide(cell) = cell.any(span => type(span) == dictionary and span.at("wide", default: false))
  let cells = it.rows.map(row => row.map(cell => if is-wide(cell) { ([], table.cell(colspan: row.len(), breakable: false, rich(cell))) } else { table.cell(breakable: false, rich(cell)) })).flatten()
  if it.style == "data" {
    set text(size: 9.5pt)
    table(columns: columns, stroke: none, align: left + horizon, inset: (x: 4pt, y: 2.8pt), ..cells)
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

#let show-question(it) = block(breakable: false, above: 1.1em, grid(
  columns: (14mm, 1fr, 14mm), column-gutter: 2mm,
  pad(top: 0.8pt, code(it.item)),
  {
    set par(justify: false)
    rich(it.text) + text(size: 8.5pt, " (" + it.aside.replace(" ", "\u{A0}") + ")")
    block(above: 0.7em, enum(numbering: "a)", spacing: 0.55em, ..it.options.map(rich)))
  },
  answer-box(it.box),
))

#let show-block(it) = {
  if it.kind == "heading" {
    heading(level: it.level, rich(it.text) + h(1fr) + text(size: 11pt, weight: "regular", it.aside))
  } else if it.kind == "paragraph" {
    block(sticky: it.sticky, breakable: false, width: 100%, par(rich(it.text)))
  } else if it.kind == "notice" {
    block(stroke: rule, inset: 6pt, width: 100%, text(size: 9pt, list(..it.lines.map(rich))))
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
    align(center, block(breakable: false, sticky: true, width: calc.min(calc.max(it.width, 60), 178) * 1mm, {
      set par(justify: false)
      image(bytes(it.svg), format: "svg", width: calc.min(it.width, 178) * 1mm, alt: it.alt)
      block(above: 0.5em, text(size: 8.5pt, rich(it.caption)))
    }))
  } else if it.kind == "columns" {
    let columns = it.blocks.map(inner => if inner.kind == "figure" and it.blocks.last().kind == "table" { auto } else { 1fr })
    block(breakable: false, grid(columns: columns, column-gutter: 3mm, align: center + horizon, ..it.blocks.map(show-block)))
  } else if it.kind == "table" { show-table(it) } else if it.kind == "question" { show-question(it) }
}

// Typst reuses the layout of a block from one student to the next only under the very same styles. So nothing of
// the student's may be in them: the title is set in a scope of its own, and the footer is read when it is laid out.
#[#set document(title: sheet.title, date: datetime(year: 2000, month: 1, day: 1))]
#set page(paper: "a4", margin: (x: 16mm, top: 16mm, bottom: 19mm))
#set text(size: 10.5pt)
#set par(justify: true, leading: 0.55em, spacing: 0.95em)
#show heading.where(level: 1): set text(size: 17pt)
#show heading.where(level: 2): it => block(
  above: 1.4em, below: 0.7em, width: 100%, sticky: true, stroke: (bottom: 0.6pt), inset: (bottom: 3.5pt), text(size: 12.5pt, it.body),
)

#set text(lang: sheet.language)
#set page(footer: context text(size: 8pt, read-sheet().footer + h(1fr) + counter(page).display("1 / 1", both: true)))
#set page(background: context stamp(read-sheet()))

#for it in sheet.blocks { show-block(it) }
