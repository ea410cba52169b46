"""instructor/paper.json: each layout that the answer sheets were printed in, oldest first."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from grader.course.paper.layout import Boxes, Cell, Layout, Rect
from grader.storage.envelope import load_stored, stored
from grader.storage.folder import Folder

FORMAT = 1


def load_layouts(folder: Folder) -> list[Layout]:
    """None at all if no answer sheets were printed."""
    if not folder.layouts.exists():
        return []
    return list(map(_layout, load_stored(folder.layouts, FORMAT)["layouts"]))


def layouts_file(folder: Folder, layouts: Sequence[Layout]) -> dict[Path, bytes]:
    """The file to write."""
    return {folder.layouts: stored({"layouts": list(map(_layout_entry, layouts))}, FORMAT)}


def _layout_entry(layout: Layout) -> dict[str, Any]:
    cells = [
        {
            "item": cell.item,
            "entry": cell.entry,
            "page": cell.page,
            "area": list(cell.area),
            "kind": cell.boxes.kind,
            "before": cell.boxes.before,
            "after": cell.boxes.after,
            "signed": cell.boxes.signed,
            "optional": cell.optional,
        }
        for cell in layout.cells
    ]
    return {"width": layout.width, "height": layout.height, "cells": cells, "shapes": layout.shapes}


def _layout(entry: dict[str, Any]) -> Layout:
    cells = (
        Cell(
            cell["item"],
            cell["entry"],
            cell["page"],
            Rect(*cell["area"]),
            Boxes(cell["kind"], cell["before"], cell["after"], cell["signed"]),
            cell["optional"],
        )
        for cell in entry["cells"]
    )
    shapes = {item: tuple(shape) for item, shape in entry["shapes"].items()}
    return Layout(entry["width"], entry["height"], tuple(cells), shapes)
