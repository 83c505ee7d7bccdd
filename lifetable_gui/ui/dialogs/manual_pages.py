"""The manual's Markdown files. A topic's English page is `data.md`, and its translation `data.id.md`."""

import re
from dataclasses import dataclass
from pathlib import Path

from lifetable_gui.bundled import MANUAL

INDEX = "index"


@dataclass(frozen=True)
class Page:
    topic: str
    code: str = "en"

    @classmethod
    def named(cls, file_name: str) -> "Page":
        return cls(*file_name.removesuffix(".md").split(".", 1))

    @classmethod
    def best_for(cls, topic: str, code: str) -> "Page":
        """English where there is no translation. So too for Malay: Indonesian's decimal comma would mislead."""
        return page if (page := cls(topic, code)).path.exists() else cls(topic)

    @property
    def path(self) -> Path:
        return MANUAL / (f"{self.topic}.md" if self.code == "en" else f"{self.topic}.{self.code}.md")

    def text(self) -> str:
        return self.path.read_text(encoding="utf-8")

    def heading_number(self, anchor: str) -> int | None:
        """Which heading a link's `#anchor` means. The number holds in every translation of the page."""
        prose = re.sub(r"(?ms)^```.*?^```", "", self.text())
        headings = re.findall(r"(?m)^#+ (.+)", prose)
        anchors = [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]
        return anchors.index(anchor) if anchor in anchors else None


def topics(code: str = "en") -> dict[str, str]:
    """Each topic's title, in the order of the index."""
    return {INDEX: "Lifetable"} | _listed_in(Page(INDEX)) | _listed_in(Page.best_for(INDEX, code))


def _listed_in(index: Page) -> dict[str, str]:
    entries = re.findall(r"(?m)^- \[([^]]+)\]\(([\w.-]+)\)", index.text())
    return {Page.named(file_name).topic: title for title, file_name in entries}
