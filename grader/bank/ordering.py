"""The order in which a problem's steps can be computed."""

from collections.abc import Mapping

from grader.bank.problem import Step
from grader.files.yaml_tree import YamlTree
from grader.formulas.tree import names_in
from grader.messages import Message


def in_solving_order(steps: Mapping[str, Step], tree: YamlTree) -> dict[str, Step]:
    """The author's order, except that a step comes after those it uses."""
    ordered: dict[str, Step] = {}

    def visit(name: str, path: tuple[str, ...]) -> None:
        if name in path:
            cycle = " → ".join((*path[path.index(name) :], name))
            remedy = Message("Compute one of these steps from givens or other steps.")
            raise tree.error(
                ("steps", path[-1], "formula"), Message("the steps form a cycle: {cycle}", cycle=cycle), remedy
            )
        if name in steps and name not in ordered:
            for route in (*steps[name].routes, *steps[name].alternatives):
                for other in names_in(route):
                    visit(other, (*path, name))
            ordered[name] = steps[name]

    for name in steps:
        visit(name, ())
    return ordered
