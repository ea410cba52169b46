"""The pages of a PDF or of an image file, as grey pictures of a size that suits reading."""

import warnings
from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from functools import partial
from io import BytesIO

import numpy as np
import pypdfium2
from PIL import Image, ImageOps

from grader.intake.pdf.sheet_errors import is_pdf

# The long side of a page of a PDF, which for A4 is 200 dpi, and the most that is kept of a photo's.
_OF_A_PAGE, _OF_A_PHOTO = 2400, 3200
_FORMATS = ["JPEG", "PNG", "TIFF", "WEBP"]
# Damaged files fail in many ways inside the decoders.
DAMAGE = (
    pypdfium2.PdfiumError,
    OSError,
    ValueError,
    EOFError,
    SyntaxError,
    TypeError,
    Image.DecompressionBombError,
)

PageMaker = Callable[[], Image.Image]


@contextmanager
def pages_of(data: bytes) -> Iterator[list[PageMaker]]:
    """For each page, a function that makes its picture. Each may raise DAMAGE. A file that cannot be opened has none."""
    with warnings.catch_warnings(), ExitStack() as opened:
        # A phone's photo may have 108 million pixels, and a scanner's TIFF has tags of its own.
        warnings.simplefilter("ignore")
        pages: list[PageMaker] = []
        with suppress(*DAMAGE):
            if is_pdf(data):
                document = opened.enter_context(closing(pypdfium2.PdfDocument(data)))
                pages = [partial(_of_pdf, document, number) for number in range(len(document))]
            else:
                image = opened.enter_context(Image.open(BytesIO(data), formats=_FORMATS))
                pages = [partial(_of_image, image, number) for number in range(_frames(image))]
        yield pages


def _frames(image: Image.Image) -> int:
    """How many pages it has. In a TIFF that is cut short, the first that is lost counts, so that it is named."""
    count = 1
    # A phone's further frames are previews or depth maps.
    while image.format == "TIFF":
        try:
            image.seek(count)
        except EOFError:
            break
        except DAMAGE:
            return count + 1
        count += 1
    return count


def _of_pdf(document: pypdfium2.PdfDocument, number: int) -> Image.Image:
    with closing(document[number]) as page:
        picture: Image.Image = page.render(
            scale=_OF_A_PAGE / max(*page.get_size(), 1), grayscale=True
        ).to_pil()
        return picture.convert("L")


def _of_image(image: Image.Image, number: int) -> Image.Image:
    image.seek(number)
    image.draft("L", (_OF_A_PAGE, _OF_A_PAGE))
    if image.mode.startswith(("I", "F")):
        values = np.asarray(image, dtype=np.float32)
        grey = Image.fromarray((values * (255 / max(values.max(), 1))).astype(np.uint8))
    else:
        upright = ImageOps.exif_transpose(image) or image
        if upright.has_transparency_data:
            upright = Image.alpha_composite(Image.new("RGBA", upright.size, "white"), upright.convert("RGBA"))
        grey = upright.convert("L")
    grey.thumbnail((_OF_A_PHOTO, _OF_A_PHOTO), Image.Resampling.BOX)
    return grey
