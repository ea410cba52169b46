import json

import pytest

from tests.helpers import ROOT, run

IDS = sorted(path.stem for path in (ROOT / "problem_bank").rglob("*.yaml") if not path.stem.endswith(".pool"))


@pytest.mark.parametrize("problem", IDS)
def test_bank_check_passes_with_no_warning(problem):
    (proof,) = json.loads(run("bank", "check", problem, "--variants", 8, "--json").stdout)
    assert proof["failures"] == proof["warnings"] == proof["no_independent_check"] == []
