"""Where the problem bank and the sample class are: inside the installed package, or beside a checkout's."""

from pathlib import Path


def shipped(folder: str) -> Path:
    """The path of a folder that is shipped with the package."""
    package = Path(__file__).resolve().parent
    installed = package / "_shipped" / folder
    return installed if installed.is_dir() else package.parent / folder
