"""A random UTAG and its FTAG give the same sentences, each as often.

The judge follows the definition of a UTAG, and knows no top or bottom: it builds every derived tree, gives a foot
the specifications of the node that it replaced, and only then unifies them all as PATR does.
"""
import collections
import itertools
import random
import unittest

from tree_grammars import counts, shown_again, strings, tree_grammar

LONGEST = 5
Node = collections.namedtuple("Node", "kind label constraint specifications children", defaults=("", (), ()))


def random_specifications(rng, children):
    def path():
        return (rng.randint(0, children), *rng.choices("fg", k=rng.choice((0, 1, 1, 1, 1, 1, 2))))

    def atoms():
        return frozenset(rng.sample("123", rng.choice((1, 1, 2))))
    return tuple((path(), rng.choice((path, atoms))()) for _ in range(rng.choice((0, 1, 1, 2))))


def random_inner(rng, label, children):
    rng.shuffle(children)
    constraint = rng.choices(("", "NA", "OA", "SA(t3)"), (12, 3, 1, 2))[0]
    return Node("inner", label, constraint, random_specifications(rng, len(children)), tuple(children))


def random_tree(rng, label, is_auxiliary):
    leaves = [Node("word", rng.choice("ab"))]
    if is_auxiliary:
        leaves.append(Node("foot", label, "", random_specifications(rng, 0)))
    if rng.random() < 0.3:
        leaves.append(Node("substitution", "x", "", random_specifications(rng, 0)))
    rng.shuffle(leaves)
    below = rng.randint(0, len(leaves))
    inner = [random_inner(rng, rng.choice("sx"), leaves[:below])] if below else []
    return random_inner(rng, label, inner + leaves[below:])


def written(node):
    def side(value):
        if isinstance(value, tuple):
            return f"({' '.join(map(str, value))})"
        return min(value) if len(value) == 1 else f"({' '.join(sorted(value))})"
    if node.kind == "word":
        return f'"{node.label}"'
    mark = {"foot": "*", "substitution": "!"}.get(node.kind, "")
    pairs = (f"({side(left)} {side(right)})" for left, right in node.specifications)
    return f"({' '.join((node.label + mark, node.constraint, *pairs, *map(written, node.children)))})"


class Dag:
    def __init__(self, atoms=None):
        self.atoms, self.arcs, self.merged_into = atoms, {}, None

    def find(self):
        return self.merged_into.find() if self.merged_into else self

    def unify(self, other):
        one, other = self.find(), other.find()
        if one is other:
            return True
        other.merged_into = one
        if other.atoms is not None:
            one.atoms = other.atoms if one.atoms is None else one.atoms & other.atoms
        if one.atoms is not None:
            return bool(one.atoms) and not one.arcs and not other.arcs
        return all(one.unify_at(name, value) for name, value in list(other.arcs.items()))

    def unify_at(self, name, value):
        own = self.find()
        return own.atoms is None and own.arcs.setdefault(name, value).unify(value)


def satisfiable(node, own):
    constituents = [own, *(Dag() for _ in node.children)]
    for left, right in node.specifications:
        value = Dag(None if isinstance(right, tuple) else right)
        for number, *features in (left, right) if isinstance(right, tuple) else (left,):
            end = value
            for feature in reversed(features):
                end, below = Dag(), end
                end.arcs[feature] = below
            if not constituents[number].unify(end):
                return False
    return all(map(satisfiable, node.children, constituents[1:]))


def words(node):
    return [node.label] if node.kind == "word" else [word for child in node.children for word in words(child)]


def has_foot(node):
    return node.kind == "foot" or any(map(has_foot, node.children))


def with_foot_replaced(node, site):
    if node.kind == "foot":
        return site._replace(specifications=site.specifications + node.specifications)
    return node._replace(children=tuple(with_foot_replaced(child, site) for child in node.children))


def derive(trees, node, spare):
    """Each derivation's tree, and how many of the spare words are left."""
    def instances(is_auxiliary, budget, inherited=()):
        for name, tree in trees.items():
            if tree.label == node.label and has_foot(tree) == is_auxiliary and len(words(tree)) <= budget:
                if not node.constraint.startswith("SA") or name in node.constraint:
                    root = tree._replace(specifications=tree.specifications + inherited)
                    yield from derive(trees, root, budget - len(words(tree)))
    if node.kind == "substitution":
        # The node and the root become one before anything adjoins there.
        return list(instances(False, spare, node.specifications))
    partial = [((), spare)]
    for child in node.children:
        partial = [((*done, tree), left) for done, budget in partial for tree, left in derive(trees, child, budget)]
    results = []
    for children, budget in partial:
        site = node._replace(children=children)
        if node.constraint != "OA":
            results.append((site, budget))
        if node.kind == "inner" and node.constraint != "NA":
            results += [(with_foot_replaced(tree, site), left) for tree, left in instances(True, budget)]
    return results


def random_grammar(rng):
    trees = {}
    for i, (label, is_auxiliary) in enumerate(zip("ssxssx", (False, False, False, True, True, True))):
        candidates = (random_tree(rng, label, is_auxiliary) for _ in itertools.count())
        trees[f"t{i}"] = next(tree for tree in candidates if is_consistent(tree))
    return trees


def is_consistent(node):
    """Each list by itself. A tree whose lists clash only with one another needs an adjunction."""
    alone = node._replace(children=tuple(Node("word", "") for _ in node.children))
    return satisfiable(alone, Dag()) and all(map(is_consistent, node.children))


class Translation(unittest.TestCase):
    def test_a_utag_and_its_ftag_give_the_same_language(self):
        kept = refused = 0
        for seed in range(40):
            trees = random_grammar(random.Random(seed))
            text = "\n".join(f"{'Auxiliary' if has_foot(tree) else 'Initial'} {name} {written(tree)}"
                             for name, tree in trees.items())
            candidates = [tree for tree, _ in derive(trees, Node("substitution", "s"), LONGEST)]
            expected = collections.Counter(" ".join(words(tree)) for tree in candidates if satisfiable(tree, Dag()))
            kept += sum(expected.values())
            refused += len(candidates) - sum(expected.values())
            with self.subTest(seed=seed, grammar=text):
                kb = tree_grammar(text)
                self.assertEqual(counts(kb, strings("ab", LONGEST)), dict(expected))
                self.assertEqual(counts(shown_again(kb), strings("ab", LONGEST)), dict(expected))
        self.assertGreater(min(kept, refused), 500, "the features should decide often, and both ways")
