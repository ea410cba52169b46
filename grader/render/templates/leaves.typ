// Deals the problems of a sheet onto its leaves, so that each question is on a leaf with its data and its figure.
#import "answer_box.typ": working-area
#import "blocks.typ": show-block

// A leaf may end with this share of it empty. More than that is filled.
#let allowed-gap = 0.25
#let smallest-scale = 0.82
#let smaller-scales = (0.94, 0.88, smallest-scale)

#let space-above(it) = (masthead: 0mm, heading: 6.5mm, question: 1.2mm, paragraph: 2.8mm).at(it.kind, default: 3mm)
#let has-figure(it) = it.kind == "figure" or (it.kind == "columns" and it.blocks.first().kind == "figure")
#let height-of(pieces) = pieces.map(piece => piece.height).sum(default: 0mm)

// A block with the space above it, and how tall both are.
#let piece(it, width, scale: 1) = {
  let below = if it.kind in ("heading", "columns") { 1.2mm } else { 0mm }
  // Typst reuses the layout of a block that cannot break, wherever on a leaf it falls.
  let is-whole = it.kind == "question" and "heights" in it and it.heights.at("1") < 500
  let body = block(width: 100%, breakable: not is-whole, spacing: 0mm, inset: (bottom: below), show-block(it, scale: scale))
  let above = space-above(it)
  let height = if "heights" in it { it.heights.at(str(if has-figure(it) { scale } else { 1 })) * 1pt } else { measure(body, width: width).height }
  (it: it, body: v(above, weak: true) + body, height: above + height)
}

// What block_heights.py keeps of a block: its height at each scale that it may be printed at.
#let heights(it, width) = {
  let scales = (1,) + if has-figure(it) { smaller-scales }
  scales.map(scale => (str(scale), (piece(it, width, scale: scale).height - space-above(it)).pt())).to-dict()
}

// The blocks, cut before each title.
#let sections(blocks) = {
  let found = ()
  for it in blocks {
    if found.len() == 0 or it.kind in ("masthead", "heading") { found.push(()) }
    found.last().push(it)
  }
  found
}

// The pieces in runs that may not be parted, such as a part's sentence and its first question.
#let runs(pieces) = {
  let (found, is-open) = ((), false)
  for one in pieces {
    if not is-open { found.push(()) }
    found.last().push(one)
    is-open = one.it.kind in ("heading", "equation", "figure") or one.it.at("sticky", default: false)
  }
  found
}

// The pieces with their figures just small enough to fit in `room`, or none if they would be too small to read.
#let squeezed(pieces, room, width) = {
  if height-of(pieces) <= room { return pieces }
  let figures = height-of(pieces.filter(one => has-figure(one.it)))
  if height-of(pieces) - room > (1 - smallest-scale) * figures { return none }
  for scale in smaller-scales {
    let smaller = pieces.map(one => if has-figure(one.it) { piece(one.it, width, scale: scale) } else { one })
    if height-of(smaller) <= room { return smaller }
  }
}

// A problem's opening, its last figure with its data, and its questions.
#let thirds(pieces) = {
  let shown = range(pieces.len()).filter(at => pieces.at(at).it.kind in ("figure", "columns"))
  if shown.len() == 0 { return (pieces.slice(0, 1), (), pieces.slice(1)) }
  let start = shown.filter(at => has-figure(pieces.at(at).it)).at(-1, default: shown.first())
  (pieces.slice(0, start), pieces.slice(start, shown.last() + 1), pieces.slice(shown.last() + 1))
}

// What a problem puts on each leaf. It starts with `room` left on the first, which may get nothing.
#let dealt(pieces, room, is-first, width, height) = {
  let whole = squeezed(pieces, room, width)
  if whole != none { return (whole,) }
  let alone = squeezed(pieces, height, width)
  if alone != none and not is-first and room < 0.6 * height { return ((), alone) }

  let (opening, given, asked) = thirds(pieces)
  let start = height-of(opening + given + runs(asked).first())
  if not is-first and room < height and room < calc.max(start, 0.4 * height) {
    return ((),) + dealt(pieces, height, false, width, height)
  }
  let title = opening.first().it
  let again = (piece((..title, text: title.text + (" ", title.continued), aside: ""), width),)
  let rest = squeezed(again + given + asked, height, width)
  let gap = room - height-of(opening)
  if given.len() > 0 and rest != none and gap >= 0mm and (gap < allowed-gap * height or room < start) { return (opening, rest) }

  // The questions run on, and each later leaf shows the figure, the data and the shared notes again.
  let shared = asked.slice(0, 1).filter(one => one.it.kind == "paragraph" and type(one.it.text.first()) == dictionary and one.it.text.first().style == "aside")
  let reminder = again + given.map(one => piece(one.it, width, scale: smallest-scale)) + shared
  if height-of(reminder) > 0.55 * height { reminder = again }
  let leaves = (opening + given,)
  let left = room - height-of(opening + given)
  if left < 0mm { left = height - calc.rem(-left / 1mm, height / 1mm) * 1mm }
  for run in runs(asked) {
    if height-of(run) > left {
      let above = if run.last().it.kind == "question" { reminder } else { () }
      leaves.push(above)
      left = height - height-of(above)
    }
    leaves.last() += run
    left -= height-of(run)
  }
  leaves
}

#let room-for-working(title, height) = block(
  width: 100%, height: height, above: 6mm, below: 0mm, inset: 5pt, stroke: (paint: luma(150), thickness: 0.4pt, dash: "dashed"),
  working-area + text(size: 8pt, fill: luma(90), title),
)

// The blocks on leaves of this size. `working` is the title of the room for working, if there may be any.
#let laid-out(blocks, width, height, working) = {
  if not blocks.any(it => "continued" in it) { return blocks.map(show-block).join() }
  context {
    let (room, is-first) = (height, true)
    for section in sections(blocks) {
      let title = section.first()
      if title.kind == "masthead" {
        let pieces = section.map(it => piece(it, width))
        pagebreak(weak: true) + pieces.map(one => one.body).join()
        (room, is-first) = (height - calc.rem(height-of(pieces) / 1mm, height / 1mm) * 1mm, true)
      } else if "continued" in title {
        for (number, leaf) in dealt(section.map(it => piece(it, width)), room, is-first, width, height).enumerate() {
          if number > 0 {
            if working != none and room > allowed-gap * height { room-for-working(working, room - 8mm) }
            pagebreak(weak: true)
            room = height
          }
          leaf.map(one => one.body).join()
          room -= height-of(leaf)
        }
        is-first = false
      } else {
        section.map(show-block).join()
        room = 0mm
      }
    }
  }
}
