#!/usr/bin/env python3
"""Runs clang-tidy on a configuration's sources, or on some:  tidy.py BUILD [FILE...]

Nearly all of clang-tidy's time goes into the standard headers. So sources with the same flags are
checked in batches, as one file that includes them all.
"""
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BATCH_SIZE = 40


def is_wanted(source, files):
    """A header is checked through the sources beside it, a public one through all."""
    return not files or any(
        file == source or file in source.parents or file.suffix in (".h", ".hpp")
        and (file.parent == source.parent or ROOT / "include" in file.parents) for file in files)


def batches(build, files):
    """Yields each compiler call, without its files, and some sources that it is for."""
    groups = defaultdict(list)
    for entry in json.loads((build / "compile_commands.json").read_text(encoding="utf-8")):
        source, words = Path(entry["file"]).resolve(), shlex.split(entry["command"])
        if source.suffix == ".cpp" and build not in source.parents and is_wanted(source, files):
            groups[tuple(words[:words.index("-o")])].append(source)
    for call, sources in groups.items():
        for start in range(0, len(sources), BATCH_SIZE):
            yield call, sources[start:start + BATCH_SIZE]


def run(*command):
    return subprocess.run(command, capture_output=True, encoding="utf-8", errors="replace", check=False)


def split_at_clashes(sources, errors):
    """Two files may define the same private name. The later ones go into a batch of their own."""
    blamed = set(re.findall(r"^(.+?):\d+:\d+: error:", errors, re.MULTILINE))
    clashing = [source for source in sources if str(source) in blamed]
    if not 0 < len(clashing) < len(sources):
        clashing = sources[len(sources) // 2:]
    return [source for source in sources if source not in clashing], clashing


def findings(call, sources):
    """What clang-tidy objects to, as text."""
    compiler, *flags = *call, "-w"
    with tempfile.NamedTemporaryFile("w", suffix=".cpp", encoding="utf-8") as batch:
        batch.writelines(f'#include "{source}"\n' for source in sources)
        batch.flush()
        if len(sources) > 1:
            parsed = run(compiler, *flags, "-fsyntax-only", "-ferror-limit=0", batch.name)
            if parsed.returncode != 0:
                return "".join(findings(call, part) for part in split_at_clashes(sources, parsed.stderr))
        done = run("clang-tidy", "--quiet", f"--config-file={ROOT / '.clang-tidy'}", batch.name, "--", *flags)
    return "" if done.returncode == 0 else done.stdout or done.stderr or f"clang-tidy died on {sources}\n"


def main(build, *files):
    work = batches(Path(build).resolve(), [Path(file).resolve() for file in files])
    failed = False
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        for text in pool.map(lambda batch: findings(*batch), work):
            print(text, end="", flush=True)
            failed |= bool(text)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if sys.argv[1:] else __doc__)
