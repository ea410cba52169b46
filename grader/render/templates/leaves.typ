// Deals the problems of a sheet onto its leaves, so that each question is on a leaf with its data and its figure.
#import "answer_box.typ": working-area
#import "blocks.typ": show-block

// A leaf may end with this share of it empty. More than that is filled.
#let allowed-gap = 0.25
// The most that is added between two rows of a leaf that has room to spare, in mm.
#let most-air = 2.5
#let smallest-scale = 0.82
#let smaller-scales = (0.94, 0.88, smallest-scale)

#let space-above(it) = (masthead: 0mm, heading: 6.5mm, question: 1.2mm, paragraph: 2.5mm).at(it.kind, default: 3mm)
#let has-figure(it) = it.kind == "figure" or (it.kind == "columns" and it.blocks.first().kind == "figure")
#let is-given(it) = it.kind in ("figure", "columns")
#let height-of(pieces) = pieces.map(piece => piece.height).sum(default: 0mm)

// A block with the space above it, and how tall both are.
#let piece(it, width, scale: 1) = {
  let below = (heading: 1.2mm, columns: 1.2mm, paragraph: 0.5mm).at(it.kind, default: 0mm)
  // Typst reuses the layout of a block that cannot break, wherever on a leaf it falls.
  let is-whole = it.kind == "question" and "heights" in it and it.heights.at("1") < 500
  let body = block(width: 100%, breakable: not is-whole, spacing: 0mm, inset: (bottom: below), show-block(it, scale: scale))
  let above = space-above(it)
  let height = if "heights" in it { it.heights.at(str(if has-figure(it) { scale } else { 1 })) * 1pt } else { measure(body, width: width).height }
  (it: it, body: body, above: above, height: above + height)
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
    is-open = one.it.kind in ("heading", "equation", "figure", "columns") or one.it.at("sticky", default: false)
  }
  found
}

#let tightened(one) = (..one, above: 0.6mm, height: one.height - one.above + 0.6mm)

// The pieces with their rows close together and their figures just small enough to fit in `room`, or none if they would be too small to read.
#let squeezed(pieces, room, width) = {
  if height-of(pieces) <= room { return pieces }
  let pieces = pieces.map(one => if one.it.kind == "question" { tightened(one) } else { one })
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
  let first-question = pieces.position(one => one.it.kind == "question")
  let shown = range(first-question).filter(at => is-given(pieces.at(at).it))
  if shown.len() == 0 { return (pieces.slice(0, 1), (), pieces.slice(1)) }
  let start = shown.filter(at => has-figure(pieces.at(at).it)).at(-1, default: shown.first())
  (pieces.slice(0, start), pieces.slice(start, shown.last() + 1), pieces.slice(shown.last() + 1))
}

// A figure or data as a later leaf shows it: small, and without the statement that stood beside it.
#let repeated(it, width) = {
  if "text" in it { it = (kind: it.kind, blocks: it.blocks) }
  piece(it, width, scale: smallest-scale)
}

// What a problem puts on each leaf. It starts with `room` left on the first, which may get nothing.
#let dealt(pieces, room, is-first, width, height) = {
  let whole = squeezed(pieces, room, width)
  if whole != none { return (whole,) }
  let alone = squeezed(pieces, height, width)
  if alone != none and not is-first and room < 0.6 * height { return ((), alone) }

  let (opening, given, asked) = thirds(pieces)
  let first = opening + given + runs(asked).first()
  let fitted = if is-first { squeezed(first, room, width) }
  if fitted != none { (opening, given, asked) = thirds(fitted + pieces.slice(first.len())) }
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
  let (leaves, of-the-part) = ((opening + given,), ())
  let left = room - height-of(opening + given)
  if left < 0mm { left = height - calc.rem(-left / 1mm, height / 1mm) * 1mm }
  for run in runs(asked) {
    let has-its-own = run.any(one => is-given(one.it))
    if height-of(run) > left {
      let reminder = again + (given + if not has-its-own { of-the-part }).map(one => repeated(one.it, width)) + shared
      if height-of(reminder + run) > height or height-of(reminder) > 0.6 * height { reminder = again }
      let above = if run.last().it.kind == "question" { reminder } else { () }
      leaves.push(above)
      left = height - height-of(above)
    }
    leaves.last() += run
    left -= height-of(run)
    if has-its-own { of-the-part = run.filter(one => is-given(one.it)) }
  }
  leaves
}

#let room-for-working(title, height) = block(
  width: 100%, height: height, above: 6mm, below: 0mm, inset: 5pt, stroke: (paint: luma(150), thickness: 0.4pt, dash: "dashed"),
  working-area + text(size: 8pt, fill: luma(90), title),
)

// One leaf, with `room` to spare. Its rows are spread out first, and what is then left is for working.
#let leaf(pieces, room, height, working) = {
  let air = calc.clamp((room - 0.15 * height) / calc.max(pieces.len(), 1) / 1mm, 0, most-air) * 1mm
  for one in pieces { v(one.above + air, weak: true) + one.body }
  let left = room - air * pieces.len()
  if working != none and left > allowed-gap * height { room-for-working(working, left - 8mm) }
}

// A problem's pieces. Its figures give way if the next problem then fits under it.
#let beside-next(section, next, room, width, height) = {
  let pieces = section.map(it => piece(it, width))
  if next == none or "continued" not in next.first() { return pieces }
  let space = if squeezed(pieces, room, width) == none { height } else { room }
  let both = squeezed(pieces + next.map(it => piece(it, width)), space, width)
  if both == none { pieces } else { both.slice(0, pieces.len()) }
}

// The blocks on leaves of this size. `working` is the title of the room for working, if there may be any.
#let laid-out(blocks, width, height, working) = {
  if not blocks.any(it => "continued" in it) { return blocks.map(show-block).join() }
  context {
    let (all, open, room, is-first) = (sections(blocks), (), height, true)
    for (at, section) in all.enumerate() {
      let next = all.at(at + 1, default: none)
      if section.first().kind == "masthead" {
        pagebreak(weak: true)
        open = section.map(it => piece(it, width))
        (room, is-first) = (height - calc.rem(height-of(open) / 1mm, height / 1mm) * 1mm, true)
      } else if "continued" in section.first() {
        let pieces = beside-next(section, next, room, width, height)
        for (number, own) in dealt(pieces, room, is-first, width, height).enumerate() {
          if number > 0 {
            leaf(open, room, height, working) + pagebreak(weak: true)
            (open, room) = ((), height)
          }
          open += own
          room -= height-of(own)
        }
        is-first = false
        if next == none or "continued" not in next.first() {
          leaf(open, room, height, working)
          open = ()
        }
      } else {
        section.map(show-block).join()
      }
    }
  }
}
