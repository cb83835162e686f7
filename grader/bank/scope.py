"""Reading the formulas of one problem, in which names are givens, steps, and the keys of cases and options."""

from collections.abc import Collection, Mapping, Sequence
from functools import cache

from grader.bank.problem import Option
from grader.bank.problem_schema import StepSchema
from grader.bank.validation import placed
from grader.errors import InputError
from grader.files.yaml_tree import Keys, YamlTree
from grader.formulas.parse import Definition, parse_formula, scope_of
from grader.formulas.tree import CONDITIONS, Apply, Formula, Name, Number, names_in, substitute, walk
from grader.messages import Message
from grader.physics.lines import LINE_FUNCTIONS

# These mark the key of a named case, and of an option, until they have their values.
_CASE, _OPTION = "'", '"'
_TAKE_OPTIONS = ("if", "set", "==", "!=")


@cache
def _definitions() -> dict[str, Definition]:
    return {name: function.definition for name, function in LINE_FUNCTIONS.items()}


class Scope:
    def __init__(
        self,
        tree: YamlTree,
        names: Collection[str],
        cases: Mapping[str, Sequence[Option]],
        manual: Collection[str],
        is_issued: bool,
    ) -> None:
        """A problem that `is_issued` stays readable, whatever its formulas do with the keys of options."""
        self.tree, self.cases, self.manual, self.is_issued = tree, cases, manual, is_issued
        keys: dict[str, Formula] = {case.key: Name(_CASE + case.key) for own in cases.values() for case in own}
        self.names = keys | scope_of(*names)

    def formula(self, text: str, keys: Keys, step: StepSchema | None = None) -> Formula:
        """`step` is the one whose options the text may name."""
        formula = self._with_marked_options(text, keys, step)
        values = self.option_values(step) if step else {}
        return substitute(formula, {_OPTION + key: Number(value) for key, value in values.items()})

    def condition(self, text: str, keys: Keys, step: StepSchema | None = None) -> Formula:
        formula = self.formula(text, keys, step)
        if not (isinstance(formula, Apply) and formula.operator in (*CONDITIONS, "if")):
            remedy = Message(
                "Write a comparison such as R_T > Z_C. Inside [ ], put one that has a comma in single quotes."
            )
            raise self.tree.error(keys, Message("'{text}' is not a condition", text=text), remedy)
        return formula

    def takes_several(self, step: StepSchema) -> bool:
        if not step.options or step.formula is None:
            return False
        try:
            formula = self._with_marked_options(step.formula, (), step)
        except InputError:  # it is reported where the formula is read
            return "[" in step.formula
        return any(isinstance(node, Apply) and node.operator == "set" for node in walk(formula))

    def option_values(self, step: StepSchema) -> dict[str, int]:
        is_set = self.takes_several(step)
        return {key: 1 << index if is_set else index for index, key in enumerate(step.options)}

    def _with_marked_options(self, text: str, keys: Keys, step: StepSchema | None) -> Formula:
        options: dict[str, Formula] = {key: Name(_OPTION + key) for key in (step.options if step else ())}
        if text in options:
            return options[text]
        listed = [key.strip() for key in text.removeprefix("[").removesuffix("]").split(",")]
        if text.startswith("[") and all(key in options for key in listed):  # a key need not be a name: no-loss, 1
            return Apply("set", tuple(options[key] for key in listed))
        with placed(self.tree, *keys):
            formula = parse_formula(text, self.names | options, _definitions(), has_sets=bool(options))
            if manual := [name for name in names_in(formula) if name in self.manual]:
                fault = Message("uses '{name}', which is marked by hand and has no value", name=manual[0])
                raise InputError(fault, remedy=Message("Compute the value in a step of its own."))
            if not self.is_issued:
                _check_use_of_options(formula)
            return self._with_case_values(formula, options, text)

    def _with_case_values(self, formula: Formula, options: Mapping[str, Formula], text: str) -> Formula:
        """In `end == open`, the key means the value that it has in the given beside it."""
        if not isinstance(formula, Apply):
            if isinstance(formula, Name) and formula.name.startswith(_CASE):
                raise InputError(
                    Message("'{key}' is a case of a given", key=formula.name[1:]),
                    remedy=Message("Compare: name == key."),
                )
            return formula
        if formula.operator in ("==", "!="):
            left, right = formula.operands
            if isinstance(left, Name) and (cases := self.cases.get(left.name)):
                values: dict[str, Formula] = {_CASE + case.key: Number(case.value) for case in cases}
                if shared := [case.key for case in cases if case.key in options and case.key in text]:
                    raise InputError(
                        Message("'{key}' is both a case and an option", key=shared[0]),
                        remedy=Message("Rename one of the keys."),
                    )
                formula = Apply(formula.operator, (left, substitute(right, values)))
        return Apply(formula.operator, tuple(self._with_case_values(part, options, text) for part in formula.operands))


def _check_use_of_options(formula: Formula) -> None:
    """`loss and delay` would be computed with the options' places, and give whichever option stands at the result."""
    for node in walk(formula):
        if not isinstance(node, Apply):
            continue
        operands = node.operands[:1] if node.operator == "if" else node.operands
        outcomes = [outcome for operand in operands for outcome in _outcomes(operand)]
        keys = [one.name[1:] for one in outcomes if isinstance(one, Name) and one.name.startswith(_OPTION)]
        if keys and (node.operator == "if" or node.operator not in _TAKE_OPTIONS):
            fault = Message("computes with the option '{key}' as if it were a number or a condition", key=keys[0])
        elif node.operator == "set" and len(keys) < len(outcomes):
            fault = Message("lists something that is not one of the step's options")
        else:
            continue
        remedy = Message(
            "For several right options write '[first, second]'; to choose, 'first if condition else second'."
        )
        raise InputError(fault, remedy=remedy)


def _outcomes(formula: Formula) -> list[Formula]:
    """What its cases and lists come down to."""
    match formula:
        case Apply("if", (_, *parts)) | Apply("set", [*parts]):
            return [outcome for part in parts for outcome in _outcomes(part)]
    return [formula]
