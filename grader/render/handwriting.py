"""A student's own handwriting, as pictures in their feedback."""

from base64 import b64encode
from collections.abc import Callable, Sequence

from grader.course.paper.handwriting import Crop
from grader.messages.language import Language
from grader.messages.message import Message
from grader.render.blocks import InlinePicture, Rich

# Gives a crop as a JPEG, or None if its page is no longer kept.
Cutter = Callable[[Crop], bytes | None]

_SCALE = 0.65
_ALT = Message("handwriting-alt", "What you wrote")


def handwriting_pictures(crops: Sequence[Crop], cut: Cutter, language: Language) -> Rich:
    """A picture of each crop that can be had."""
    pictures: Rich = []
    for crop in crops:
        if jpeg := cut(crop):
            width, height, alt = crop.area.width, crop.area.height, _ALT.say(language)
            address = f"data:image/jpeg;base64,{b64encode(jpeg).decode()}"
            svg = (
                f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width:g} {height:g}" role="img" aria-label="{alt}">'
                f'<image width="{width:g}" height="{height:g}" href="{address}"/></svg>'
            )
            pictures.append(InlinePicture(style="picture", svg=svg, width=_SCALE * width, alt=alt, spans=[]))
    return pictures
