"""What `make docs` adds to the Markdown: the README as the first page, MathJax, and the look of examples."""

import re
from pathlib import Path
from typing import Any

import griffe
from mkdocs.structure.files import File, Files

ROOT = Path(__file__).resolve().parents[1]
MATHJAX = ROOT / "build/node_modules/mathjax/es5/tex-svg-full.js"  # a copy, so that the site needs no network


def on_files(files: Files, config: Any) -> None:
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    files.append(File.generated(config, "index.md", content=readme.replace("](docs/", "](")))
    files.append(File.generated(config, "mathjax.js", abs_src_path=str(MATHJAX)))


def on_page_markdown(markdown: str, **_: Any) -> str:
    return markdown.replace("](../README.md", "](index.md")


class Examples(griffe.Extension):
    """Markdown would take the >>> of a doctest for a quotation."""

    def on_instance(self, *, obj: griffe.Object, **_: Any) -> None:
        if obj.docstring:
            obj.docstring.value = re.sub(r"(?m)^>>> .*(\n.+)*", r"```pycon\n\g<0>\n```", obj.docstring.value)
