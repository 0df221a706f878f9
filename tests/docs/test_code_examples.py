"""Compiles and runs the manual's C and C++. The `// → ` comments of a block are the lines that it prints.

They are all functions of one program, since a compiler takes seconds to start. So the C is compiled as
C++ here; tools/test_c_examples.py uses the same header from C99.
"""
import re
import subprocess
import unittest

from docs.manual import BUILD, blocks, checkout
from program import ROOT, TIMEOUT, write

INCLUDE = re.compile(r"^#include .*\n", re.M)


def program_of(examples):
    """Its argument is the number of the example to run."""
    includes = ["#include <cstdio>\n", "#include <iostream>\n", "#include <string>\n"]
    cases = []
    for number, example in enumerate(examples):
        includes += INCLUDE.findall(example.text)
        cases.append(f"case {number}: {{\n{INCLUDE.sub('', example.text)}}} break;\n")
    return f"{''.join(includes)}int main(int, char** argv) {{ switch (std::stoi(argv[1])) {{\n{''.join(cases)}}} }}\n"


def run(*command, **options):
    return subprocess.run(command, capture_output=True, encoding="utf-8", timeout=5 * TIMEOUT, check=False, **options)


class Code(unittest.TestCase):
    def test_each_example_prints_what_its_comments_say(self):
        examples = [block for block in blocks("cpp", "c") if not block.file()]
        self.assertGreater(len(examples), 4)
        source = write("examples.cpp", program_of(examples))
        program = source.with_suffix("")
        done = run("c++", "-std=c++20", "-Wall", "-Werror", f"-I{ROOT}/include", source,
                   f"-L{BUILD}", "-llexkb", f"-Wl,-rpath,{BUILD}", "-o", program)
        self.assertEqual(done.returncode, 0, done.stderr)
        for number, example in enumerate(examples):
            with self.subTest(page=example.page.name, code=example.text):
                shown = re.findall(r"// → (.*)", example.text)
                self.assertTrue(shown)
                done = run(program, str(number), cwd=checkout())
                printed = [line.rstrip() for line in done.stdout.splitlines()]
                self.assertEqual((printed, done.stderr, done.returncode), (shown, "", 0))
