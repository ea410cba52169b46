// A logo on a page of its own size, at most 48 mm by 15.
#set page(width: auto, height: auto, margin: 0mm, fill: white)
#let logo = read("logo", encoding: none)
#context {
  let size = measure(image(logo, format: sys.inputs.format, height: 15mm))
  image(logo, format: sys.inputs.format, width: calc.min(size.width, 48mm))
}
