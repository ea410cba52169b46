// The answer boxes of a sheet. In a sheet to type into, each is a link, which pdf_form.py turns into a text field.
#let has-fields = "fields" in sys.inputs
#let box-height = 6.5mm

// The link has the bytes of the item's id as numbers, which no PDF needs to escape.
#let entry(it, index, height: box-height) = {
  let drawn = rect(width: 100%, height: height, stroke: 0.4pt + luma(110))
  if has-fields { link("box:" + array(bytes(it.item)).map(str).join("-") + ":" + str(index), drawn) } else { drawn }
}

// A box for each entry, between square brackets.
#let entries(it, rows, columns, width) = {
  let bracket(side) = grid.cell(stroke: ((side): 0.7pt, top: 0.7pt, bottom: 0.7pt), [])
  let boxes = grid(columns: (1fr,) * columns, gutter: 0.8mm, ..range(rows * columns).map(index => entry(it, index)))
  box(width: width, grid(columns: (1mm, 1fr, 1mm), bracket("left"), pad(y: 0.8mm, boxes), bracket("right")))
}

// An `AnswerBox` of blocks.py. It fills the width that it is given, and is as tall as it needs.
#let answer-box(it) = {
  let count = it.shape.product(default: 1)
  if it.kind == "equations" {
    // One box for them all, since how many there are may be a question too.
    box(width: 100%, entry(it, 0, height: calc.max(count + 1, 5) * 4.5mm))
  } else if count == 1 {
    box(width: 100%, entry(it, 0))
  } else if it.shape.len() == 2 {
    let (rows, columns) = it.shape
    entries(it, rows, columns, if it.formulas or columns > 5 { 100% } else { columns * 28mm })
  } else if it.formulas or count > 10 {
    entries(it, count, 1, 100%)
  } else {
    entries(it, 1, count, 100%)
  }
}

// Fills the room for working, so that what is drawn there is not taken for an answer that missed its box.
#let working-area = if has-fields { place(link("box:working:0", box(width: 100%, height: 100%))) }

// White text that says whose sheet a page is. It is all that is left of the form in a flattened copy.
#let stamp(sheet) = if "stamp" in sheet {
  place(bottom + left, dx: 16mm, dy: -7mm, text(size: 2pt, fill: white, ligatures: false, hyphenate: false, sheet.stamp))
}
