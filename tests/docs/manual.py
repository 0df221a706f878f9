"""The manual's pages, their fenced blocks, and a folder in which to follow one."""
import re
import shutil
from pathlib import Path
from typing import NamedTuple

from program import LEXKB, ROOT, sample, scratch

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
BUILD = Path(LEXKB).parent
FENCED = re.compile(r"^```(\w*)\n(.*?)^```$", re.S | re.M)


class Block(NamedTuple):
    page: Path
    kind: str
    text: str

    def file(self):
        """The path that a comment on the first line gives, if any."""
        named = re.match(r"(?://|#|<!--) ([\w/]+\.\w+)(?: -->)?\n", self.text)
        return named and named[1]

    def commands(self):
        """Each `$ ` line, with the output that is shown below it."""
        found = re.findall(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", self.text, re.M)
        return [(command, shown.strip("\n")) for command, shown in found]


def blocks(*kinds, pages=PAGES):
    """The blocks of these kinds, or of any, in their order."""
    return [Block(page, kind, text) for page in pages
            for kind, text in FENCED.findall(page.read_text(encoding="utf-8")) if kind in kinds or not kinds]


def prose(page):
    return FENCED.sub("", page.read_text(encoding="utf-8"))


def checkout():
    """A new folder that is like the project's after `./run demo`, and has the sample as ro.lkb too."""
    folder = scratch("ro.lkb").parent
    for name in ("examples", "include", "tests"):
        (folder / name).symlink_to(ROOT / name)
    (folder / "build").mkdir()
    for built in BUILD.glob("*lexkb*"):
        (folder / "build" / built.name).symlink_to(built)
    for name in ("ro.lkb", "build/demo.lkb"):
        shutil.copy(sample(), folder / name)
    return folder
