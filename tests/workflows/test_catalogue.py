import re
from xml.etree import ElementTree

from tools import catalogue


def test_the_page_is_current():
    assert catalogue.PAGE.read_text("utf-8") == catalogue.page(), "run: python -m tools.catalogue"


def test_the_figures_are_those_that_the_page_shows_and_have_a_white_background():
    shown = re.findall(r"\]\(catalogue/(.+?)\)", catalogue.PAGE.read_text("utf-8"))
    assert sorted(shown) == sorted(path.name for path in catalogue.FIGURES.iterdir())
    for name in shown:
        picture = ElementTree.parse(catalogue.FIGURES / name).getroot()
        assert picture[0].attrib == {"width": "100%", "height": "100%", "fill": "#fff"}
