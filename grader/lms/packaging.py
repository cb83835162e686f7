"""XML documents, and the zip files that hold them."""

import io
import re
import zipfile
from collections.abc import Iterable
from html import escape

_NOT_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_PACKED_ALREADY = (".png", ".jpeg", ".pdf")


def tag(name: str, /, *content: str, **attributes: object) -> str:
    """An element round markup. Text goes through `leaf`."""
    pairs = "".join(f' {key}="{escape(clean(str(value)))}"' for key, value in attributes.items())
    return f"<{name}{pairs}>{''.join(content)}</{name}>" if content else f"<{name}{pairs}/>"


def leaf(name: str, text: str, /, **attributes: object) -> str:
    return tag(name, escape(clean(text), quote=False), **attributes)


def clean(markup: str) -> str:
    return _NOT_XML.sub("", markup)


def document(root: str) -> bytes:
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{root}\n'.encode()


def resource(identifier: str, kind: str, file: str, *more: str) -> str:
    return tag("resource", tag("file", href=file), *more, identifier=identifier, type=kind, href=file)


def manifest(identifier: str, namespace: str, schema: tuple[str, str], resources: Iterable[str]) -> dict[str, bytes]:
    """The list of a package's files, under its name. `schema` is a name and a version."""
    root = tag(
        "manifest",
        tag("metadata", leaf("schema", schema[0]), leaf("schemaversion", schema[1])),
        tag("organizations"),
        tag("resources", *resources),
        identifier=f"{identifier}-manifest",
        xmlns=f"http://www.imsglobal.org/xsd/{namespace}",
    )
    return {"imsmanifest.xml": document(root)}


def zipped(files: Iterable[tuple[str, bytes]]) -> bytes:
    """Undated, so that the same files give the same bytes."""
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, data in files:
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o644 << 16
            archive.writestr(
                entry, data, zipfile.ZIP_STORED if name.endswith(_PACKED_ALREADY) else zipfile.ZIP_DEFLATED
            )
    return content.getvalue()
