// Prints the leaves that leaves.py has dealt, and measures blocks for it.
#import "answer_box.typ": working-area
#import "blocks.typ": show-block

// Typst reuses the layout of a block that cannot break, wherever on a leaf it falls.
#let piece(it, scale, may-break) = {
  let below = (heading: 1.2mm, columns: 1.2mm, paragraph: 0.5mm).at(it.kind, default: 0mm)
  block(width: 100%, breakable: may-break, spacing: 0mm, inset: (bottom: below), show-block(it, scale: scale))
}

// A block's height in mm at each scale that it may be printed at.
#let heights(it, scales, width) = {
  let has-figure = it.kind == "figure" or (it.kind == "columns" and it.blocks.first().kind == "figure")
  let own = if has-figure { scales } else { (1,) }
  own.map(scale => measure(piece(it, scale, true), width: width).height.mm())
}

#let room-for-working(title, height) = block(
  width: 100%, height: height, above: 6mm, below: 0mm, inset: 5pt, stroke: (paint: luma(150), thickness: 0.4pt, dash: "dashed"),
  working-area + text(size: 8pt, fill: luma(90), title),
)

// `working` is the title of the room for working, if there may be any.
#let show-leaves(leaves, working) = for leaf in leaves {
  pagebreak(weak: true)
  for one in leaf.pieces { v(one.above * 1mm, weak: true) + piece(one.block, one.scale, one.may_break) }
  if working != none and leaf.working > 0 { room-for-working(working, leaf.working * 1mm) }
}
