"""Each problem's answers by a route independent of its YAML: scikit-rf, ABCD matrices, or the forward problem.

An oracle takes the givens (SI; real ones as floats, named cases as keys) and returns the value of every asked step.
A second parameter receives the product's answers, for an oracle that puts them back into the forward problem or
starts a root search from them. Where a problem has several solutions, each is tried, and they say which is meant.
"""

ORACLES = {}


def oracle(problem_id):
    def register(function):
        assert problem_id not in ORACLES
        ORACLES[problem_id] = function
        return function

    return register
