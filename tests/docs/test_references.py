"""What the manual names exists: pages, headings, files, commands, options and identifiers."""
import functools
import re
import unittest

from docs.manual import PAGES, blocks, prose
from program import ROOT, attempt, lexkb

FOLDERS = ("cmake", "examples", "importers", "include", "kb", "query", "schema", "tests", "tools")
NUMBER = r"(?<![\w.])\d+(?:[.,]\d+)*"
OF_OTHER_SOFTWARE = {"--gc-sections", "--cflags", "--libs", "--install", "--build", "AAsset_getBuffer"}


def mentions():
    """Each piece of code in the prose, and each line of the commands that no test runs, with its page."""
    spans = [(page, span) for page in PAGES for span in re.findall(r"`([^`]+)`", prose(page))]
    return spans + [(block.page, line) for block in blocks("sh") for line in block.text.splitlines()]


def anchors(page):
    return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-")
            for title in re.findall(r"^#+ (.*)", prose(page), re.M)}


def links(page):
    return re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", re.sub(r"`[^`]+`", "", prose(page)))


def options_in(text):
    return set(re.findall(r"(?<![\w-])--[a-z][\w-]*", text))


@functools.cache
def help_of(*command):
    """None if there is no such command."""
    done = attempt(*command, "--help")
    return done.stdout if f"Usage: {' '.join(('lexkb', *command))} " in done.stdout else None


def help_for_call(words):
    """The help of the command that these words begin with, and of its operation if it has such."""
    text = help_of(words[0])
    if text and "\nCommands" in text and words[1:] and words[1].islower() and words[1][0] != "-":
        operation = help_of(*words[:2])
        return operation and text + operation
    return text


class References(unittest.TestCase):
    maxDiff = None

    def assert_none(self, faults):
        self.assertEqual([f"{page.name}: {name}" for page, name in faults], [])

    def test_each_link_resolves(self):
        def resolves(page, path, anchor):
            target = page.parent / path if path else page
            return target.exists() and (not anchor or anchor in anchors(target))

        self.assert_none((page, link) for page in [*PAGES, *ROOT.glob("examples/*/README.md")]
                         for link in links(page) if not resolves(page, *link))

    def test_the_readme_links_to_every_page(self):
        linked = {ROOT / path for path, _ in links(PAGES[0])}
        self.assert_none((page, "is not in the README") for page in PAGES[1:] if page not in linked)

    def test_the_figures_of_the_readme_are_the_measured_ones(self):
        measured = set(re.findall(NUMBER, prose(ROOT / "docs/performance.md")))
        quoted = set(re.findall(NUMBER, prose(PAGES[0]).partition("## Figures")[2].partition("\n## ")[0]))
        self.assertGreater(len(quoted), 4)
        self.assertEqual(quoted - measured, set())

    def test_each_path_exists(self):
        """A header may be named as it is included. A path with a capital N is that of a future version."""
        paths = [(page, re.sub(r"^lexkb/", "include/lexkb/", span)) for page, span in mentions() if "N" not in span]
        self.assert_none((page, path) for page, path in paths
                         if re.fullmatch(rf"({'|'.join(FOLDERS)}|docs)/[\w./*-]*", path) and not any(ROOT.glob(path)))

    def test_each_command_exists_and_has_the_options_shown(self):
        commands = re.findall(r"^  (\w+)  ", lexkb("--help"), re.M)
        self.assertIn("lookup", commands)
        calls = [(page, span.removeprefix("lexkb ")) for page, span in mentions()
                 if re.match(rf"lexkb [a-z]|({'|'.join(commands)}) .*--", span)]
        self.assert_none((page, call) for page, call in calls
                         if not (text := help_for_call(call.split())) or options_in(call) - options_in(text))

    def test_each_option_exists(self):
        known = options_in(lexkb("--man").replace("\\-", "-")) | OF_OTHER_SOFTWARE
        self.assert_none((page, span) for page, span in mentions()
                         if span.startswith("--") and options_in(span) - known)

    def test_each_task_and_benchmark_exists(self):
        tasks = re.findall(r"^  ([a-z][\w-]+) ", (ROOT / "run").read_text().split("END")[1], re.M)
        calls = [(page, call) for page, span in mentions()
                 if (call := re.match(r"\./run ([a-z][\w-]*) ?([a-z]*)", span))]
        self.assert_none((page, call[0]) for page, call in calls if call[1] not in tasks or (
            call[1] == "bench" and call[2] and not any(ROOT.glob(f"tests/bench/{call[2]}_bench.*"))))

    def test_each_identifier_is_in_the_sources(self):
        sources = [ROOT / "run", ROOT / "CMakeLists.txt",
                   *(path for folder in FOLDERS for path in (ROOT / folder).rglob("*") if path.is_file())]
        known = set(re.findall(r"\w+", " ".join(path.read_text("utf-8", "ignore") for path in sources)))
        self.assert_none((page, span) for page, span in mentions()
                         if re.fullmatch(r"[\w:]*(_|::)[\w:]*|([A-Z][a-z]+){2,}", span, re.A)
                         and set(re.findall(r"\w+", span)) - known - OF_OTHER_SOFTWARE)
