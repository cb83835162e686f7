"""From HTML to PDF, through WeasyPrint."""

import atexit
import gc
import hashlib
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from threading import Lock
from typing import Any

from grader.documents.anchors import Anchor, anchors_of
from grader.documents.assets import ROOT_URL, STYLE_SHEETS, assets_digest, has_bundled_layout, load_asset
from grader.documents.font_folders import font_configuration
from grader.documents.libraries import load_weasyprint, warn_of_slowness
from grader.errors import InputError
from grader.files.course import Course
from grader.interrupts import interrupts_deferred

_RENDERING = Lock()  # the fonts are shared, and the server has threads


def ensure_pdf_support() -> None:
    """Raise an InputError that says what to install, unless PDFs can be made."""
    if not load_weasyprint():
        warn_of_slowness()


@dataclass(frozen=True)
class Press:
    """A course's styles and pictures, as they are now."""

    course: Course
    digest: str
    recurring: Sequence[str] = field(default=(), compare=False)  # the blocks that are worth making stamps of

    @classmethod
    def of(cls, course: Course) -> "Press":
        return cls(course, assets_digest(course))

    def fingerprint(self, html: str) -> str:
        return hashlib.sha256(f"{self.digest}{html}".encode("utf-8", "replace")).hexdigest()[:32]

    def pdf(self, html: str) -> bytes:
        """The PDF carries its fingerprint as its identifier."""
        load_weasyprint()
        with _RENDERING, interrupts_deferred():  # WeasyPrint takes Ctrl-C in a figure for a broken picture
            return _renderer(self).pdf(html, self.fingerprint(html), self.recurring)

    def warm_up(self) -> None:
        with _RENDERING:
            _renderer(self)


class _Renderer:
    """Fonts and style sheets are read once: that saves a quarter of each document's time."""

    def __init__(self, press: Press) -> None:
        from weasyprint import CSS

        from grader.documents.stamps import Stamper

        course = press.course
        self.refusals: list[InputError] = []
        self.fetcher = _fetcher(course, self.refusals)
        self.fonts = font_configuration()
        self.styles = [
            CSS(string=load_asset(course, url)[0], base_url=url, url_fetcher=self.fetcher, font_config=self.fonts)
            for url in (ROOT_URL + name for name in STYLE_SHEETS)
        ]
        self._raise_refusal()
        # A course's own layout may set a block at another width than its stamp has, or scale a figure.
        self.stamper = Stamper(self._render, press.digest) if has_bundled_layout(course) else None

    def pdf(self, html: str, identifier: str, recurring: Sequence[str]) -> bytes:
        from grader.documents.scan_marks import Order, marked

        order = Order.in_html(html)
        if self.stamper:
            self.stamper.prepare(html, recurring)
        content, anchors = (self.stamper.pdf if self.stamper else self._render)(html, identifier, order is None)
        return marked(content, order, anchors) if order else content

    def _render(self, html: str, identifier: str, compress: bool = True) -> tuple[bytes, dict[str, Anchor]]:
        from weasyprint import HTML

        from grader.documents.inlays.placing import Inlays

        inlays = Inlays(html, compress) if self.stamper else None
        source = HTML(
            string=inlays.html if inlays else html, base_url=f"{ROOT_URL}documents/", url_fetcher=self.fetcher
        )
        document = source.render(font_config=self.fonts, stylesheets=self.styles)
        document.metadata.attachments = []
        for page in document.pages:
            page.links = [link for link in page.links if link[0] != "attachment"]
        content: bytes = document.write_pdf(
            pdf_identifier=identifier.encode(), uncompressed_pdf=not compress, finisher=inlays and inlays.finish
        )
        self._raise_refusal()
        return content, anchors_of(document.pages)

    def _raise_refusal(self) -> None:
        """WeasyPrint only logs what it cannot load, and a class should not be printed without its logo."""
        if self.refusals:
            first = self.refusals[0]
            self.refusals.clear()
            raise first


@lru_cache(maxsize=2)
def _renderer(press: Press) -> _Renderer:
    return _Renderer(press)


@atexit.register
def _release_fonts() -> None:
    """WeasyPrint removes its temporary font files when they are collected, which fails noisily any later."""
    if _renderer.cache_info().currsize:
        _renderer.cache_clear()
        gc.collect()


def _fetcher(course: Course, refusals: list[InputError]) -> Any:
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    class TemplateFetcher(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: object = None) -> Any:
            if url.startswith("data:"):
                return super().fetch(url)
            try:
                content, media_type = load_asset(course, url)
            except InputError as error:
                refusals.append(error)
                raise
            return URLFetcherResponse(url, content, {"Content-Type": media_type})

    return TemplateFetcher(allowed_protocols=("data",))
