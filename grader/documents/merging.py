"""One PDF from the pages of many, in time and memory that a faculty's worth of sheets can afford."""

import hashlib
from collections.abc import Iterable, Sequence
from pathlib import Path

import pikepdf
from pikepdf import Object, Page

from grader.documents.pdf_files import fingerprint_in, opened
from grader.documents.stamps import STAMP_KEY
from grader.documents.subsets import rename_subset, subset_identity
from grader.errors import InputError
from grader.files.writing import replacing
from grader.messages import Message


def joint_fingerprint(fingerprints: Iterable[str]) -> str:
    return hashlib.sha256(" ".join(fingerprints).encode("utf-8", "replace")).hexdigest()[:32]


def merge_for_duplex(path: Path, parts: Sequence[Path], title: str) -> None:
    """Each part starts on the front of a leaf."""
    fingerprint = joint_fingerprint(map(fingerprint_in, parts))
    if not parts or fingerprint_in(path) == fingerprint:
        return
    binder = Binder()
    for part in parts:
        if (source := opened(part)) is None:
            fault = Message("was removed or damaged while the sheets were merged")
            raise InputError(fault, part, remedy=Message("Build again."))
        with source:
            binder.add(source.pages)
        binder.fill_leaf()
    binder.save(path, fingerprint, title)


class Binder:
    """Takes pages that WeasyPrint made. A font, picture or stamp that several documents have is stored once."""

    def __init__(self) -> None:
        self._pdf = pikepdf.new()
        self._pages: list[Object] = []  # pikepdf's own list takes longer over each page the longer it gets
        self._shared: dict[bytes, Object] = {}

    def add(self, pages: Iterable[Page]) -> None:
        """Their document may be closed afterwards, and must not be saved."""
        resources_of: dict[tuple[int, int], Object] = {}
        for page in pages:
            resources = page.obj.Resources
            if resources.objgen not in resources_of:
                resources_of[resources.objgen] = self._copy_resources(resources)
            page.obj.Resources = pikepdf.Dictionary()
            copy = self._pdf.copy_foreign(page.obj)
            copy.Resources = resources_of[resources.objgen]
            self._append(copy)

    def fill_leaf(self) -> None:
        """Add a blank page if the last one is a front."""
        if len(self._pages) % 2:
            blank = pikepdf.Dictionary(Type=pikepdf.Name.Page, MediaBox=self._pages[-1].MediaBox, Resources={})
            self._append(self._pdf.make_indirect(blank))

    def save(self, path: Path, fingerprint: str, title: str) -> None:
        with self._pdf as pdf:
            pdf.Root.Pages.Kids, pdf.Root.Pages.Count = pikepdf.Array(self._pages), len(self._pages)
            pdf.Root.Lang = "bg"
            pdf.trailer.ID = pikepdf.Array([fingerprint, fingerprint])
            pdf.docinfo.Title = title
            with replacing(path) as scratch, scratch.open("wb") as file:
                pdf.save(file, fix_metadata_version=False)

    def _append(self, page: Object) -> None:
        page.Parent = self._pdf.Root.Pages
        self._pages.append(page)

    def _copy_resources(self, resources: Object) -> Object:
        shared = {}
        for kind in ("/Font", "/XObject"):
            for name, resource in resources[kind].items():
                if identity := _identity(resource):
                    if identity not in self._shared:
                        if kind == "/Font":
                            rename_subset(resource, identity)
                        self._shared[identity] = self._pdf.copy_foreign(resource)
                    shared[kind, name] = self._shared[identity]
        for kind, name in shared:
            del resources[kind][name]
        copy = self._pdf.copy_foreign(resources)
        for (kind, name), resource in shared.items():
            copy[kind][name] = resource
        return copy


def _identity(resource: Object) -> bytes:
    """What tells a font's subset, a picture or a stamp from any other; empty for the rest."""
    if "/DescendantFonts" in resource:
        return subset_identity(resource)
    if resource.get("/Subtype") == "/Image":
        facts = [image.read_raw_bytes() for image in (resource, resource.get("/SMask")) if image is not None]
    elif STAMP_KEY in resource:
        facts = [bytes(resource[STAMP_KEY])]
    else:
        return b""
    return hashlib.sha256(b"".join(facts)).digest()
