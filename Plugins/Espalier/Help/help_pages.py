"""Writes the help browser's pages, and their Qt help project, into the folder that it is given.

They are the manual, the examples, and a page for each proxy, which the panel's ? button opens.
"""

import html
import os
import re
import shutil
import sys
from pathlib import Path
from xml.etree.ElementTree import Element, ElementTree, SubElement

from markdown_it import MarkdownIt
from markdown_it.token import Token
from PIL import Image

from proxies import HEADINGS, Proxy, public_proxies
from reference import PAGE, anchor, description

MANUAL = PAGE.parent
README = MANUAL.parent / "README.md"
# The browser is a QTextBrowser, which does not fit a picture to its window.
PICTURE_WIDTH = 680
STYLE = "pre { background-color: #f2f2f2 } th { background-color: #e6e6e6; text-align: left }"
TABLE = (
    '<table border="1" cellpadding="4"'
    ' style="border-collapse: collapse; border-color: #bbbbbb; margin: 8px 0">'
)


def page_of(source: Path) -> str | None:
    """The help page that shows a file of the project, if one does."""
    if source == README:
        return "index.html"
    if source.parent == MANUAL and source.suffix == ".md":
        return f"{source.stem}.html"
    if source.parent == MANUAL / "Examples":
        return f"example.{source.stem}.html"
    return None


def copy_picture(source: Path, width: int, folder: Path) -> str:
    name = f"{source.stem}.{width}.png"
    with Image.open(source) as picture:
        picture.thumbnail((width, 2 * width), Image.LANCZOS)
        picture.save(folder / name)
    return name


def relink(line: list[Token], origin: Path, width: int, folder: Path) -> None:
    """Points links and pictures at the help's own files. A link to any other file becomes text."""
    for token in line:
        target = str(token.attrs.get("href", token.attrs.get("src", "")))
        if not target or "://" in target or target.startswith("#"):
            continue
        path, mark, section = target.partition("#")
        source = Path(os.path.normpath(origin / path))
        if token.type == "image" and source.is_file():
            token.attrs["src"] = copy_picture(source, width, folder)
        elif page := page_of(source):
            token.attrs["href"] = page + mark + section
        else:
            token.attrs.clear()


def write_page(name: str, markdown: str, origin: Path, folder: Path) -> str:
    """Returns the page's title, which is its first heading."""
    parser = MarkdownIt("commonmark").enable("table")
    tokens = parser.parse(markdown)
    cells = 1
    for at, token in enumerate(tokens):
        if token.type == "heading_open":
            token.attrs["id"] = anchor(tokens[at + 1].content)
        elif token.type == "tr_open":
            end = next(i for i in range(at, len(tokens)) if tokens[i].type == "tr_close")
            cells = sum(each.type == "inline" for each in tokens[at:end])
        elif token.type == "table_close":
            cells = 1
        relink(token.children or [], origin, PICTURE_WIDTH // cells, folder)
    title = next(token.content for token in tokens if token.type == "inline")
    body = parser.renderer.render(tokens, parser.options, {}).replace("<table>", TABLE)
    head = f'<meta charset="utf-8"><title>{html.escape(title)}</title><style>{STYLE}</style>'
    page = f"<html><head>{head}</head><body>\n{body}</body></html>\n"
    (folder / name).write_text(page, encoding="utf-8")
    return title


def proxy_page(proxy: Proxy, texts: dict[Path, str]) -> str:
    """Its part of the reference, and links to the pages of the manual that name it."""
    links = [
        f"[{text.splitlines()[0].lstrip('# ')}]({path.name})"
        for path, text in texts.items()
        if path != PAGE and re.search(rf"\b{proxy.name}\b", text)
    ]
    see_also = f"\nIn the manual: {', '.join(links)}.\n" if links else ""
    advanced = "\n† Under Advanced: the gear in the panel.\n" * ("†" in description(proxy))
    return f"# {proxy.label}\n\n{description(proxy)}{advanced}{see_also}"


def write_help(folder: Path) -> None:
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    project = Element("QtHelpProject", version="1.0")
    SubElement(project, "namespace").text = "Espalier.org"
    SubElement(project, "virtualFolder").text = "Espalier"
    whole = SubElement(project, "filterSection")

    def add(parent: Element, name: str, markdown: str, origin: Path = MANUAL) -> Element:
        title = write_page(name, markdown, origin, folder)
        return SubElement(parent, "section", title=title, ref=name)

    readme = README.read_text(encoding="utf-8")
    top = add(SubElement(whole, "toc"), "index.html", readme, README.parent)
    # In the order of the README's table of pages.
    paths = sorted(MANUAL.glob("*.md"), key=lambda path: (readme.rfind(f"/{path.name})"), path))
    texts = {path: path.read_text(encoding="utf-8") for path in paths}
    sections = {path: add(top, f"{path.stem}.html", text) for path, text in texts.items()}

    proxies = public_proxies()
    for group, heading in HEADINGS.items():
        place = f"{PAGE.stem}.html#{anchor(heading)}"
        section = SubElement(sections[PAGE], "section", title=heading, ref=place)
        for proxy in (proxy for proxy in proxies if proxy.group == group):
            add(section, f"{group}.{proxy.name}.html", proxy_page(proxy, texts))
    for script in (MANUAL / "Examples").glob("*.py"):
        listing = f"# {script.name}\n\n```\n{script.read_text(encoding='utf-8')}```\n"
        write_page(str(page_of(script)), listing, MANUAL, folder)

    files = SubElement(whole, "files")
    for file in sorted(folder.iterdir()):
        SubElement(files, "file").text = file.name
    ElementTree(project).write(folder / "Espalier.qhp", encoding="utf-8", xml_declaration=True)


if __name__ == "__main__":
    write_help(Path(sys.argv[1]))
