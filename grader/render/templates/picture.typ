// One SVG on a page of its own size.
#set page(width: auto, height: auto, margin: 1mm)
#image(bytes(sys.inputs.svg), format: "svg")
