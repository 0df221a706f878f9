"""Runs the program that $LEXKB names as a user would, and makes knowledge bases for it."""
import functools
import json
import os
import subprocess
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
LEXKB = os.path.abspath(os.environ.get("LEXKB", ROOT / "build/lexkb"))
SAMPLE_FILES = sorted((ROOT / "examples/romanian").glob("*.graalan"))
TIMEOUT = 60
_scratch = tempfile.TemporaryDirectory(prefix="lexkb-test-")


def scratch(name):
    """A path in a new folder that is removed at exit."""
    return Path(tempfile.mkdtemp(dir=_scratch.name)) / name


def write(name, text):
    path = scratch(name)
    path.write_text(text, encoding="utf-8")
    return path


def attempt(*args, stdin="", stdout=subprocess.PIPE):
    """The finished process, whatever its status. The input may be bytes; the outputs are text."""
    done = subprocess.run([LEXKB, *args], input=stdin.encode() if isinstance(stdin, str) else stdin,
                          stdout=stdout, stderr=subprocess.PIPE, timeout=TIMEOUT, check=False)
    done.stdout, done.stderr = (done.stdout or b"").decode(), done.stderr.decode(errors="replace")
    return done


def expecting(status, *args, **options):
    done = attempt(*args, **options)
    if done.returncode != status:
        raise AssertionError(f"exit {done.returncode}, not {status}: lexkb {args}: {done.stderr}")
    return done


def lexkb(*args, **options):
    """The output of a run that must succeed."""
    return expecting(0, *args, **options).stdout


def failure(*args, **options):
    """The message of a run that must fail."""
    return expecting(1, *args, **options).stderr


def usage_error(*args, **options):
    return expecting(2, *args, **options).stderr


def tsv(*args, **options):
    return rows_of(lexkb(*args, "--tsv", **options))


def rows_of(text):
    return [line.split("\t") for line in text.split("\n")[:-1]]


def document(*args, **options):
    return json.loads(lexkb(*args, "--json", **options))


def start(*args, **options):
    """A running process, with unbuffered pipes unless others are given."""
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    return subprocess.Popen([LEXKB, *args], bufsize=0, **(pipes | options))


def imported(*args):
    kb = scratch("test.lkb")
    lexkb("import", kb, *args)
    return kb


def lexicon(*rows):
    """A knowledge base of (form, lemma, tree) rows."""
    text = "".join("\t".join(row) + "\n" for row in rows)
    return imported(write("forms.tsv", text), "--language", "ron")


@functools.cache
def sample():
    """The Romanian sample. Tests share it, so none may change it."""
    return imported(*SAMPLE_FILES)
