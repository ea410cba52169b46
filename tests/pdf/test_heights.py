"""The stand-ins that are measured in place of a sheet's blocks."""

from grader.render.block_heights import block_heights
from grader.render.pdf import _measured
from grader.render.sheet import class_views, sheet
from grader.render.text_beside import with_text_beside
from grader.storage.folder import Folder
from grader.storage.record import open_record
from tests.helpers import Course


def test_no_block_is_taller_than_its_stand_in_nor_much_shorter(tmp_path):
    record = open_record(Folder(Course(tmp_path, 2, language="es").out))
    for student, views in zip(
        record.students.values(), class_views(record, list(record.students)), strict=True
    ):
        page = with_text_beside(sheet(record, student, views))
        for kept, real in zip(block_heights(page, _measured), _measured(page), strict=True):
            for height, its_own in zip(kept.values(), real, strict=True):
                assert its_own - 0.1 < height < its_own + 5
