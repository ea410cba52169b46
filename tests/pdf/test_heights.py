"""The stand-ins that are measured in place of a sheet's blocks."""

import json

from grader.render.block_heights import with_heights
from grader.render.pdf import _measured, typst_input
from grader.render.sheet import class_views, sheet
from grader.storage.folder import Folder
from grader.storage.record import open_record
from tests.helpers import Course


def test_no_block_is_taller_than_its_stand_in_nor_much_shorter(tmp_path):
    record = open_record(Folder(Course(tmp_path, 2, language="es").out))
    for student, views in zip(
        record.students.values(), class_views(record, list(record.students)), strict=True
    ):
        page = json.loads(typst_input(sheet(record, student, views))["page"])
        for block, real in zip(with_heights(page, _measured)["blocks"], _measured(page), strict=True):
            for scale, height in real.items():
                assert height - 0.3 < block["heights"][scale] < height + 4
