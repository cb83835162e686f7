"""Readers of the two QTI packages that share no code with the writers."""

import cmath
import io
import zipfile
from functools import cache
from pathlib import Path

import pytest
from lxml import etree

SCHEMAS = Path(__file__).resolve().parents[3] / "shared" / "lms" / "schemas"
QTI12, QTI21 = "qti12/domainProfile_4/ims_qtiasiv1p2.xsd", "www.imsglobal.org/xsd/imsqti_v2p1.xsd"


class _Offline(etree.Resolver):
    def resolve(self, url, public_id, context):
        if url.startswith("http://"):
            return self.resolve_filename(str(SCHEMAS / url.removeprefix("http://")), context)
        return None


@cache
def schema(name):
    if not SCHEMAS.is_dir():
        pytest.skip("the IMS schemas may not be redistributed, and ../shared/lms/schemas is absent")
    parser = etree.XMLParser(no_network=True)
    parser.resolvers.add(_Offline())
    return etree.XMLSchema(etree.parse(SCHEMAS / name, parser))


def unpacked(path):
    """The files of a package, which must be exactly those that its manifest lists."""
    with zipfile.ZipFile(path) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    manifest = etree.fromstring(files.pop("imsmanifest.xml"))
    assert {node.get("href") for node in manifest.iterfind(".//{*}file")} == set(files)
    resources = {node.get("identifier") for node in manifest.iterfind(".//{*}resource")}
    assert {node.get("identifierref") for node in manifest.iterfind(".//{*}dependency")} <= resources
    return files


def groups_of(files):
    return etree.fromstring(files["quiz.xml"]).findall("{*}assessment/{*}section/{*}section")


def points_of(groups):
    return [float(group.findtext(".//{*}points_per_item")) for group in groups]


def interactions_of(content):
    """For each part with a key, its interactions in the order in which a student meets them."""
    parts = []
    for block in etree.fromstring(content).find("{*}itemBody"):
        if found := list(block.iter("{*}choiceInteraction", "{*}inlineChoiceInteraction", "{*}textEntryInteraction")):
            parts.append(found)
    return parts


def responses_to(parts, answers):
    responses = {}
    for nodes, answer in zip(parts, answers.values(), strict=True):
        if isinstance(answer, set):
            values = [[nodes[0][number - 1].get("identifier") for number in answer]]
        elif isinstance(answer, int):
            values = [nodes[0][answer - 1].get("identifier")]
        else:
            values = [one.get("identifier") for one in nodes[0] if ("∞" in one.text) == cmath.isinf(answer)]
            values += [] if cmath.isinf(answer) else [answer.real, answer.imag]
        responses.update(zip((node.get("responseIdentifier") for node in nodes), values, strict=False))
    return responses


def canvas_accepts(item, typed):
    """A number is cut to four decimals, as Canvas does."""
    for condition in item.iterfind(".//{*}respcondition[{*}setvar]/{*}conditionvar"):
        if isinstance(typed, set):
            if {node.text for node in condition.iterfind("{*}and/{*}varequal")} == typed:
                return True
        elif isinstance(typed, str):
            if condition.findtext("{*}varequal") == typed:
                return True
        elif float(condition.findtext("{*}vargte")) <= int(typed * 1e4) / 1e4 <= float(condition.findtext("{*}varlte")):
            return True
    return False


def pyslet_item(content):
    """pyslet knows no MathML or upload, and drops the tolerance attribute; the scoring is its own."""
    from pyslet.qtiv2.expressions import Equal
    from pyslet.qtiv2.xml import QTIDocument

    root = etree.fromstring(content)
    etree.strip_elements(root, "{*}math", "{*}img", "{*}modalFeedback", "{*}uploadInteraction")
    for declaration in root.findall("{*}responseDeclaration[@baseType='file']"):
        root.remove(declaration)
    document = QTIDocument()
    tolerances = [node.attrib.pop("tolerance").split() for node in root.iterfind(".//{*}equal")]
    document.read(src=io.BytesIO(etree.tostring(root)))
    for node, tolerance in zip(document.root.find_children_depth_first(Equal), tolerances, strict=True):
        node.tolerance = tolerance
    document.root.render_html = lambda *_: None
    return document.root


def pyslet_outcome(item, responses):
    """The score and the names of the feedback to show."""
    from pyslet.qtiv2.variables import ItemSessionState

    state = ItemSessionState(item)
    state.begin_session()
    state.begin_attempt()
    for name, value in responses.items():
        state[name].set_value(value)
    state.end_attempt()
    return state["SCORE"].value, set(state["FEEDBACK"].get_values())
