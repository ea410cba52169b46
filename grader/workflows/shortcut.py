"""`grader app --shortcut`: a launcher on the desktop that opens the app on one course."""

import os
import re
import shlex
import sys
from pathlib import Path

from grader.files.writing import name_as_text, safe_name, write_files
from grader.messages.language import reader_language
from grader.workflows.course_folder import open_course


def make_shortcut(directory: Path) -> Path:
    """Write the launcher for this system, and return its path. It keeps the language that it was made in."""
    root = open_course(directory).root
    title, command = (
        f"grader - {name_as_text(root.name)}",
        [sys.executable, "-m", "grader", "app", name_as_text(str(root))],
    )
    suffix, text = launcher(sys.platform, title, command, reader_language())
    path = _desktop() / f"{safe_name(title)}{suffix}"
    write_files({path: text.encode("utf-8", "surrogateescape")})
    path.chmod(0o755)
    return path


def launcher(platform: str, title: str, command: list[str], language: str) -> tuple[str, str]:
    """The suffix and the text of a launcher. Each opens a terminal, and closing that stops the app."""
    if platform == "win32":
        words = " ".join(f'"{word.replace("%", "%%")}"' for word in command)
        lines = [
            "@echo off",
            "chcp 65001 >nul",
            f"set GRADER_LANGUAGE={language}",
            words,
            "if errorlevel 1 pause",
        ]
        return ".cmd", "\r\n".join([*lines, ""])
    command = ["env", f"GRADER_LANGUAGE={language}", *command]
    if platform == "darwin":
        return ".command", f"#!/bin/sh\nexec {shlex.join(command)}\n"
    quoted = " ".join('"' + re.sub(r'["`$\\]', r"\\\g<0>", word).replace("%", "%%") + '"' for word in command)
    entry = {
        "Type": "Application",
        "Name": title,
        "Exec": quoted,
        "Icon": "accessories-calculator",
        "Terminal": "true",
    }
    values = (f"{key}={value}".replace("\\", "\\\\").replace("\n", "\\n") for key, value in entry.items())
    return ".desktop", "\n".join(["[Desktop Entry]", *values, ""])


def _desktop() -> Path:
    """The desktop's folder has another name in other languages, and OneDrive moves it."""
    if sys.platform == "win32":
        import winreg

        key = r"Software\Microsoft\Windows\CurrentVersion\Explorer\User Shell Folders"
        with winreg.OpenKey(winreg.HKEY_CURRENT_USER, key) as folders:
            return Path(os.path.expandvars(winreg.QueryValueEx(folders, "Desktop")[0]))
    settings = Path(os.environ.get("XDG_CONFIG_HOME") or Path.home() / ".config", "user-dirs.dirs")
    text = settings.read_text("utf-8", "replace") if settings.is_file() else ""
    found = re.search(r'(?m)^XDG_DESKTOP_DIR="(.*)"', text)
    return Path(found[1].replace("$HOME", str(Path.home()))) if found else Path.home() / "Desktop"
