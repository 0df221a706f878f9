"""Each importer on generated input of a usual size and of ten times that. Usage: scaling_bench.py LEXKB [NAME...]"""
import os
import subprocess
import sys
import tempfile
from pathlib import Path

SYLLABLES = [consonant + vowel for consonant in "bcdfglmnprst" for vowel in "aeiou"]
ENDINGS = ("", "ul", "ului", "i", "ii", "ilor")
NUMBERS = ("singular",) * 3 + ("plural",) * 3
CASES = ("nominative", "accusative", "dative") * 2


def word(number):
    """Different for each number, and in no order."""
    number = number * 7_919 % 60 ** 4
    return "".join(SYLLABLES[number // 60 ** place % 60] for place in range(4))


def analyses(count):
    """Form, lemma, number and case."""
    for lemma in map(word, range(count)):
        for ending, number, case in zip(ENDINGS, NUMBERS, CASES):
            yield lemma + ending, lemma, number, case


def apertium_tags(number, case):
    return "n", "sg" if number == "singular" else "pl", case[:3]


def symbols(*tags):
    return "".join(f"<s n='{tag}'/>" for tag in tags)


def xml_sections(count):
    yield "<wordlist source_language='RUM'>\n"
    for form, lemma, number, case in analyses(count):
        yield (f"<word><form lexicon='{'entry' if form == lemma else 'supplement'}'>{form}</form>"
               "<attribute inflection='no'>class</attribute><value>noun</value>"
               f"<attribute inflection='yes'>number</attribute><value>{number}</value>"
               f"<attribute inflection='yes'>case</attribute><value>{case}</value></word>\n")
    yield "</wordlist>\n"


def record_sections(count):
    yield "<correspondences sourceLanguage='ron'>\n"
    for i in range(count):
        yield f"<word language='fra' lemma='{word(i)}' features='[class: noun]' target='{word(i + 1)}'/>\n"
    yield "</correspondences>\n"


def graalan(count):
    yield "Section inflection Source language RUM Rule noun:\n"
    for ending, number, case in zip(ENDINGS, NUMBERS, CASES):
        yield f"[number: {number}][case: {case}] " + (f'append "{ending}"\n' if ending else "keep\n")
    yield "end of section\nMacro noun [class: noun] Rule noun end of macro\nSection lexicon Source language RUM\n"
    for i in range(count):
        yield f'Entry "{word(i)}" $noun Sense "{word(i + 2)}" Synonym "{word(i + 1)}"\n'
    yield "end of section\n"


def dix(count):
    yield "<dictionary><pardefs><pardef n='noun'>\n"
    for ending, number, case in zip(ENDINGS, NUMBERS, CASES):
        yield f"<e><p><l>{ending}</l><r>{symbols(*apertium_tags(number, case))}</r></p></e>\n"
    yield "</pardef></pardefs><section id='main' type='standard'>\n"
    yield from (f"<e><i>{word(i)}</i><par n='noun'/></e>\n" for i in range(count))
    yield "</section></dictionary>\n"


def bidix(count):
    yield "<dictionary><section id='main' type='standard'>\n"
    for i in range(count):
        yield f"<e><p><l>{word(i)}{symbols('n')}</l><r>{word(i + 1)}{symbols('n')}</r></p></e>\n"
    yield "</section></dictionary>\n"


def apertium_list(count):
    for form, lemma, number, case in analyses(count):
        yield f"{form}:{lemma}<{'><'.join(apertium_tags(number, case))}>\n"


def conllu(count):
    for i, (form, lemma, number, case) in enumerate(analyses(count)):
        features = f"Case={case[:3].title()}|Number={number[:4].title()}"
        yield f"{i % 20 + 1}\t{form}\t{lemma}\tNOUN\t_\t{features}\t_\t_\t_\t_\n" + "\n" * (i % 20 == 19)


def csv(count):
    yield "form,lemma,number,case\n"
    yield from (",".join(row) + "\n" for row in analyses(count))


def tsv(count):
    for form, lemma, number, case in analyses(count):
        yield f"{form}\t{lemma}\t[class: noun][number: {number}][case: {case}]\n"


def unimorph(count):
    for form, lemma, number, case in analyses(count):
        yield f"{lemma}\t{form}\t{';'.join(apertium_tags(number, case)).upper()}\n"


def mythes(count):
    yield "UTF-8\n"
    for i in range(count):
        yield f"{word(i)}|1\n(noun)|{word(i + 1)}|{word(i + 2)}|{word(i + 3)}\n"


def hyphenation(count):
    yield "UTF-8\n"
    yield from (f"{text[:4]}1{text[4:]}\n" for text in map(word, range(count)))


def xmg(count):
    def node(kind, category):
        return (f"<node type='{kind}'><narg><fs><f name='cat'><sym value='{category}'/></f>"
                "<f name='num'><sym varname='@N'/></f></fs></narg>")
    yield "<grammar>\n"
    for i in range(count // 10):
        leaves = f"{node('subst', word(i))}</node>" * 4 + f"{node('anchor', 'v')}</node>"
        yield (f"<entry name='t{i}'><family>f{i // 20}</family>"
               f"<tree id='t{i}'>{node('std', 's')}{leaves}</node></tree></entry>\n")
    yield "</grammar>\n"


USUAL_COUNT = 10_000
INPUTS = {xml_sections: "a.xml", record_sections: "a.xml", graalan: "a.graalan", dix: "a.dix",
          bidix: "apertium-ron-spa.ron-spa.dix", apertium_list: "a.txt", conllu: "a.conllu", csv: "a.csv",
          tsv: "a.tsv", unimorph: "a.tsv", mythes: "a.dat", hyphenation: "a.dic", xmg: "a.xml"}


def cost_of_import(lexkb, generate, count):
    """Seconds of processor time, and MB at the peak. The input is streamed, since a child's peak starts at ours."""
    with tempfile.TemporaryDirectory(prefix="lexkb-bench-") as folder:
        file = Path(folder, INPUTS[generate])
        with file.open("w") as output:
            output.writelines(generate(count))
        child = subprocess.Popen([lexkb, "import", Path(folder, "a.lkb"), file, "--language", "ron"],
                                 stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(child.pid, 0)
    if status != 0:
        sys.exit(f"the import of {generate.__name__} failed")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def main(lexkb, *names):
    print(f"{'':16}{'s':>7}{'MB':>6}   at ten times the size")
    for generate in INPUTS:
        if names and generate.__name__ not in names:
            continue
        seconds, memory = min(cost_of_import(lexkb, generate, USUAL_COUNT) for _ in range(3))
        more_seconds, more_memory = cost_of_import(lexkb, generate, 10 * USUAL_COUNT)
        print(f"{generate.__name__:16}{seconds:7.2f}{memory:6.0f}   {more_seconds / seconds:4.1f} times the time, "
              f"{more_memory / memory:3.1f} times the memory", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
