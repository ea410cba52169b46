// Prints the blocks of blocks.py. All content arrives as JSON data, and none of it is evaluated as markup.
#import "answer_box.typ": stamp
#import "blocks.typ": show-block
#import "leaves.typ": heights, show-leaves

#let read-sheet() = if "page" in sys.inputs { json(bytes(sys.inputs.page)) } else { json("page.json") }
#let sheet = read-sheet()

// Typst reuses the layout of a block from one student to the next only under the very same styles. So nothing of
// the student's may be in them: the title is set in a scope of its own, and the footer is read when it is laid out.
#[#set document(title: sheet.title, date: datetime(year: 2000, month: 1, day: 1))]
// leaves.py knows what these margins leave.
#let (width, height) = if sheet.at("paper", default: "a4") == "letter" { (8.5in, 11in) } else { (210mm, 297mm) }
#set page(width: width, height: height, margin: (x: (width - 178mm) / 2, top: 14mm, bottom: 17mm))
#set text(size: 10pt)
#set par(justify: true, leading: 0.55em, spacing: 0.9em)
#show heading.where(level: 1): set text(size: 17pt)
#show heading.where(level: 2): it => block(
  above: 1.4em, below: 0.7em, width: 100%, sticky: true, stroke: (bottom: 0.6pt), inset: (bottom: 3.5pt), text(size: 12.5pt, it.body),
)

#set text(lang: sheet.language)
#set page(footer: context text(size: 8pt, read-sheet().footer + h(1fr) + counter(page).display("1 / 1", both: true)))
#set page(background: context stamp(read-sheet()))

#if "measuring" in sheet {
  context [#metadata(read-sheet().blocks.map(it => heights(it, sheet.measuring, 178mm))) <heights>]
} else {
  show-leaves(sheet.at("leaves", default: ()), sheet.at("room", default: none))
  for it in sheet.blocks { show-block(it) }
}
