import keyring
import pytest
from keyring.backends import fail

from tests.lms.moodle_replay import TOKEN, Replay


@pytest.fixture
def moodle(tmp_path, monkeypatch):
    """A replayed Moodle, on a computer that has its token in the environment and no keyring."""
    monkeypatch.setenv("GRADER_MOODLE_TOKEN", TOKEN)
    monkeypatch.setattr("click.get_app_dir", lambda *_, **__: str(tmp_path / "settings"))
    monkeypatch.setattr(keyring.core, "_keyring_backend", fail.Keyring())
    server = Replay()
    yield server
    server.close()
