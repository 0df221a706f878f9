"""The table of cases that test_limits.py runs, and lexkb under caps on memory and time."""
import contextlib
import os
import re
import resource
import subprocess
from typing import Callable, NamedTuple

from program import LEXKB, ROOT, scratch, write

KIB, MIB = 1 << 10, 1 << 20
SANITIZED = "LEXKB_SANITIZED" in os.environ


def read_limits():
    """The constants of kb/limits.hpp, whose C++ is nearly Python."""
    values = {}
    for name, formula in re.findall(r"constexpr \S+ (\w+) = (.*);", (ROOT / "kb/limits.hpp").read_text()):
        values[name] = eval(re.sub(r"'|(?<=\d)U", "", formula), {}, values)
    return values


LIBRARY_LIMITS = read_limits()
LIMITS = LIBRARY_LIMITS | {"kInputLineBytes": 16 * MIB}


class Case(NamedTuple):
    attempt: Callable[[int], object]
    limit: str
    below: int
    above: int
    slow: bool
    cuts: bool


CASES = []


def case(limit, below=None, above=None, slow=False, cuts=False):
    """Enters a family of inputs. Sizes are those of the limit and one more, unless others are given.

    Where the limit `cuts` instead of refusing, the function returns how much was kept.
    """
    size = LIMITS[limit] if below is None else below

    def enter(attempt):
        CASES.append(Case(attempt, limit, size, above or size + 1, slow, cuts))
        return attempt
    return enter


class Refused(Exception):
    pass


_caps = {}


@contextlib.contextmanager
def caps(memory, seconds):
    """Holds for each process that `run` starts. Sanitizers reserve terabytes, and are slower."""
    _caps.update({resource.RLIMIT_CPU: 20 * seconds} if SANITIZED else
                 {resource.RLIMIT_CPU: seconds, resource.RLIMIT_AS: memory, resource.RLIMIT_STACK: 8 * MIB})
    yield
    _caps.clear()


def apply_caps():
    for kind, most in _caps.items():
        resource.setrlimit(kind, (most, most))


def run(*args, stdin=""):
    """The output. An error is `Refused`, and any other end a failure of the test."""
    done = subprocess.run([LEXKB, *args], input=stdin.encode(), capture_output=True, preexec_fn=apply_caps, check=False)
    message = done.stderr[:1000].decode(errors="replace")
    if done.returncode == 1:
        raise Refused(message)
    if done.returncode != 0:
        raise AssertionError(f"exit {done.returncode}: {message}")
    return done.stdout


def load(name, text, *options, language="ron"):
    """A knowledge base of one file."""
    kb, file = scratch("test.lkb"), write(name, text)
    try:
        run("import", kb, file, "--language", language, *options)
    finally:
        file.unlink()
    return kb


def section(name, body):
    return f"Section {name} Source language RUM\n{body}\nend of section\n"


def load_section(name, body):
    return load("a.graalan", section(name, body))


def each(pattern, count, between=""):
    """The pattern with `№` as 0, 1 and so on, and `№+` as the number after."""
    return between.join(pattern.replace("№+", str(i + 1)).replace("№", str(i)) for i in range(count))
