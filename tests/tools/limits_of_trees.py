"""Cases for the limits on attribute value trees and on feature structures."""
from limits import case, each, load_section, run


def avt(command, tree, *more):
    return run("avt", command, "-", *more, stdin=tree + "\n")


def fs(command, structure, *more):
    return run("fs", command, "-", *more, stdin=structure + "\n")


@case("kTreeDepth")
def levels_of_a_tree(n):
    for command in "order", "count":
        avt(command, each("[a№: b", n) + "]" * n)


@case("kUnfoldedValues", 1000)
def thousands_of_values_in_a_drawing(n):
    avt("show", f"[a: first[L:: b: {each('v№', 999, ', ')}], {each('v№[L]', n - 1, ', ')}]")


@case("kRepeatedAttributes", 10_000, slow=True)
def thousands_of_attributes_that_labels_repeat(n):
    avt("count", f"[a: first{{L:: {each('[b№: c]', 1000)}}}, {each('v№{L}', n - 1, ', ')}]")


@case("kWrittenBytes", 43, slow=True)
def thousands_of_lines_in_a_deep_drawing(n):
    avt("show", each("[a№: b", 1000) + each("[c№: d]", 1000 * n) + "]" * 1000)


@case("kAlgebraDepth")
def levels_of_an_expression(n):
    avt("count", "(" * (n - 1) + "[a/b]" + ")" * (n - 1))


@case("kAlgebraSteps", 6, slow=True)
def side_of_a_grid_to_colour(n):
    def differ(one, other):
        return f"[{one}: r[{other}: g, b], g[{other}: r, b], b[{other}: r, g]]"
    avt("count", "".join(differ(f"{x}-{y}", f"{x + 1}-{y}") + differ(f"{x}-{y}", f"{x}-{y + 1}")
                         for x in range(n) for y in range(n)))


@case("kStructureDepth")
def levels_of_a_structure(n):
    fs("unify", "[a=" * n + "b" + "]" * n, "[]")


@case("kStructureDepth")
def levels_of_a_description(n):
    fs("mgsat", "(" * (n - 1) + "noun" + ")" * (n - 1))


@case("kStructureDepth")
def levels_of_a_matrix(n):
    def nested(levels, inmost):
        return "[a=" * levels + inmost + "]" * levels
    fs("show", f"[a={nested(499, '[a->(1)]')}, b=(1){nested(n - 501, 'b')}]")


@case("kStructureNodes", slow=True)
def nodes_of_a_structure(n):
    fs("describe", f"[{each('a№=[]', n - 1, ',')}]")


def with_wide_structure(more=""):
    """`@wide` has a thousand features and two nodes."""
    return load_section("structures", f"Structure wide: [{each('a№=?x', 1000, ', ')}]\n{more}")


@case("kStructureFeatures", 9_900, 10_000, slow=True)
def thousands_of_features_in_an_operation(n):
    fs("subsumes", f"[{each('a№=@wide', n, ', ')}]", "[]", "--kb", with_wide_structure())


@case("kStructureFeatures", 10_000, slow=True)
def thousands_of_features_of_named_structures(n):
    with_wide_structure(each("Structure s№: @wide\n", n - 1))


@case("kWrittenBytes", 269, slow=True)
def megabytes_of_a_structure_written_out(n):
    kb = load_section("structures", f"Structure long: [{'a' * 1_000_000}=b]")
    fs("unify", f"[{each('a№=@long', n, ', ')}]", "[]", "--kb", kb)


@case("kTypes")
def types_of_a_hierarchy(n):
    load_section("structures", "Type t0\n" + each("Type t№+: t№\n", n - 1))
