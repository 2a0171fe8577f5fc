"""What scripts/tidy and scripts/headers share: includes, compiler flags, and a record of what has passed."""

import functools
import hashlib
import json
import os
import re
import shlex
from collections.abc import Iterable
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


@functools.cache
def text_of(path: Path) -> str:
    return path.read_text(encoding="utf-8")


@functools.cache
def own_files(path: Path) -> frozenset[Path]:
    """The file and all of the project that it includes. Our includes are quoted and count from the root."""
    found, waiting = set(), [path]
    while waiting:
        if (file := waiting.pop()) not in found and file.is_file():
            found.add(file)
            waiting += [ROOT / name for name in re.findall(r'^#include "(.+)"', text_of(file), re.MULTILINE)]
    return frozenset(found)


def units_of(build: str) -> dict[Path, list[str]]:
    """The unity file of each folder, with its compiler's arguments."""
    entries = json.loads(text_of(Path(build) / "compile_commands.json"))
    return {Path(entry["file"]): shlex.split(entry["command"]) for entry in entries if "/Unity/unity_" in entry["file"]}


def joint_flags(commands: Iterable[list[str]]) -> list[str]:
    """Flags with which any of the units can be read."""
    flags: dict[tuple[str, ...], None] = {}
    for words in commands:
        for word, following in zip(words, words[1:]):
            if word == "-isystem":
                flags[word, following] = None
            elif word.startswith(("-D", "-I", "-std", "-W", "-fPIC")) and "QT_TESTCASE" not in word:
                flags[(word,)] = None
    return [word for flag in flags for word in flag]


class Passes:
    """Remembers the files that have passed a check, for as long as they, their includes and the set-up stay the same."""

    def __init__(self, check: str, setup: list[str]) -> None:
        self.folder = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "stygian" / check
        self.folder.mkdir(parents=True, exist_ok=True)
        self.setup = setup

    def mark_of(self, path: Path) -> Path:
        texts = [*self.setup, *map(text_of, sorted(own_files(path)))]
        return self.folder / hashlib.sha256("\0".join(texts).replace(str(ROOT), "").encode()).hexdigest()

    def __contains__(self, path: Path) -> bool:
        return self.mark_of(path).exists()

    def add(self, path: Path) -> None:
        self.mark_of(path).touch()
