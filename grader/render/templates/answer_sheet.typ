// Prints the answer sheets of answer_sheet.py. Every place is in mm, and comes from the layout.
#import "blocks.typ": code, rich

#let data = json("page.json")
#let words = data.words
#let (width, height) = data.size
#set document(title: data.title + " · " + words.title, date: datetime(year: 2000, month: 1, day: 1))
#set page(width: width * 1mm, height: height * 1mm, margin: 0mm)
#set text(size: 9pt, lang: data.language)
#set par(leading: 0.4em, spacing: 0.55em)

#let at(x, y, body) = place(top + left, dx: x * 1mm, dy: y * 1mm, body)
#let drawn(svg, width) = image(bytes(svg), format: "svg", width: width * 1mm)
#let grey = 0.2mm + luma(140)

// One line, made smaller if it is too long, since nothing may run into a code or a box.
#let fitted(width, body) = context {
  let share = calc.min(1, width * 1mm / calc.max(measure(body).width, 1mm))
  box(width: width * 1mm, scale(share * 100%, origin: left + horizon, reflow: true, box(width: measure(body).width + 1mm, body)))
}

#let example-row(digits, struck) = box({
  let pen = text.with(size: 11pt, style: "italic")
  let cell(body, width: 4.6mm, height: 6mm) = box(width: width, height: height, stroke: grey, align(center + horizon, pen(body)))
  let boxes = digits.clusters().map(digit => if digit == "." { pad(top: 3.5mm, strong(data.mark)) } else { cell(digit) })
  grid(columns: boxes.len() + 2, column-gutter: 0.8mm, align: horizon, [−], cell([×], width: 3.4mm, height: 3.4mm), ..boxes)
  if struck { place(horizon, line(length: 44mm, angle: -2deg, stroke: 0.35mm)) }
})

#let instructions = {
  let (x, y, width, height) = data.instructions
  at(x, y, block(width: width * 1mm, height: height * 1mm, stroke: grey, inset: 2mm, {
    set text(size: 8.5pt)
    grid(
      columns: (1fr, 46mm), column-gutter: 4mm, align: horizon, rows: 100%,
      list(spacing: 0.5em, ..data.rules),
      stack(spacing: 2mm, words.example, example-row(" 81.4  ", true), example-row(" 37.25 ", false)),
    )
  }))
}

#let common(page, is-first) = {
  at(0, 0, drawn(page.drawing, width))
  at(data.left, 9, fitted(130, text(size: 12pt, strong(data.title) + " · " + words.title)))
  at(data.left + 133, 9.7, box(width: 31mm, align(right, strong(page.number))))
  at(data.left, 14.2, fitted(162, text(size: 8pt, data.course)))
  at(data.left + 23, height - 14, fitted(160, text(size: 8pt, words.foot)))
  if is-first { instructions }
  for (x, y, letter) in page.letters { at(x - 3.2, y + 0.9, box(width: 2.6mm, align(right, letter))) }
  for (x, y, ..) in page.spare_rows { at(x, y - 2.25, text(size: 5.5pt, fill: luma(90), words.correction)) }
}

#let blank(title, width) = title + " " + box(width: width * 1mm, stroke: (bottom: 0.2mm), height: 1mm)

#for sheet in data.sheets {
  for (n, (shared, own)) in data.pages.zip(sheet.pages).enumerate() {
    pagebreak(weak: true)
    block(width: 100%, height: 100%, {
      common(shared, n == 0)
      if "spare" in sheet {
        at(data.left, 23.5, fitted(162, blank(words.name, 70) + h(3mm) + blank(words.own_id, 26)))
        at(data.left + 23, height - 20, strong(sheet.spare))
      } else {
        let who = (if sheet.name != "" { strong(sheet.name) + " · " }) + words.id + code(sheet.id)
        at(data.left, 21, fitted(162, text(size: 13pt, who)))
      }
      for ((x, y, size, _), svg) in data.codes.zip(own.codes) { at(x, y, drawn(svg, size)) }
      for ((x, y, width, _), label) in shared.cells.zip(own.labels) { at(x + 4, y + 0.7, fitted(width - 6, rich(label))) }
    })
  }
}
