"""The symbols that authors may name in LaTeX, each with its command. The bundled fonts have them all."""


def _commands(listing: str) -> dict[str, str]:
    return {entry[0]: f"\\{entry[1:]} " for entry in listing.split()}


LETTERS = _commands(
    """αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ϑvartheta ιiota κkappa λlambda μmu νnu ξxi πpi
    ρrho σsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi
    ΩOmega ∞infty ∂partial ∇nabla ℓell"""
)
OPERATORS = _commands(
    """·cdot ×times ÷div ±pm ∓mp ∗ast ≤leq ≥geq ≠neq ≈approx ≡equiv ∼sim ∝propto ≪ll ≫gg ∈in ∥parallel ⊥perp →to
    ←leftarrow ↔leftrightarrow ⇒Rightarrow ⇔Leftrightarrow ∠angle ′prime ∘circ …ldots ⋯cdots ∑sum ∏prod ∫int ⌊lfloor
    ⌋rfloor ⌈lceil ⌉rceil ⟨langle ⟩rangle ‖Vert"""
)
ACCENTS = _commands("˙dot ¨ddot ¯bar ˆhat ˜tilde →vec")
SPACES = {"\u2009": "\\,", "\u00a0": "\\;", "\u2003": "\\quad "}
FUNCTIONS = frozenset(
    """sin cos tan cot tg cotg ctg sinh cosh tanh coth tgh cotgh sh ch th cth arcsin arccos arctan arctg arccotg arcosh
    arsinh artgh arccosh exp ln lg log arg Re Im min max lim det mod""".split()  # noqa: SIM905
)
COMBINING = dict(zip(ACCENTS, "\u0307\u0308\u0304\u0302\u0303\u20d7", strict=True))
