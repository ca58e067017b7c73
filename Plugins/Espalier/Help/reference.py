"""Writes Documentation/Reference.md from the proxies' XML: `./run reference`."""

from pathlib import Path
from xml.etree.ElementTree import Element

from proxies import HEADINGS, Proxy, help_of, public_proxies

PAGE = Path(__file__).resolve().parents[3] / "Documentation" / "Reference.md"
OPENING = """\
# Reference

Every reader, filter, view and representation, with the names that `paraview.simple` gives their
properties. The panel shows them with spaces, and those marked † under Advanced (the gear).
A property that names a column is guessed from the headers where its default is *automatic*.

`./run reference` writes this page from `Plugins/Espalier/Proxies`. Change the help there.
"""


def plain(text: str) -> str:
    """Text that Markdown shows as typed."""
    for mark in "\\*_|<[`":
        text = text.replace(mark, "\\" + mark)
    return text


def takes(element: Element) -> str:
    """What a property can be set to."""
    if element.tag == "InputProperty":
        several = element.get("multiple_input") == "1"
        return "Inputs" if several else "Input"
    if entries := element.findall("EnumerationDomain/Entry"):
        return ", ".join(f"`{entry.get('text')}`" for entry in entries)
    if element.find("BooleanDomain") is not None:
        return "On or off"
    if element.find("ColumnDomain[@guess='levels']") is not None:
        return "Level"
    if element.find("ColumnDomain") is not None:
        return "Column"
    kind = {"StringVectorProperty": "text", "IntVectorProperty": "whole number"}.get(
        element.tag, "number"
    )
    if element.get("repeat_command") == "1":
        kind = "column" if element.attrib["name"].endswith("Columns") else kind
        return f"List of {kind}s"
    count = int(element.get("number_of_elements", "1"))
    kind = f"{count} {kind}s" if count > 1 else kind.capitalize()
    for limits in element.findall("*[@min]") if count == 1 else []:
        kind += f" from {limits.get('min')}" + (
            f" to {most}" if (most := limits.get("max")) else ""
        )
    return kind


def default(element: Element) -> str:
    value = element.get("default_values", "")
    if (entry := element.find(f"EnumerationDomain/Entry[@value='{value}']")) is not None:
        return f"`{entry.get('text')}`"
    if element.find("BooleanDomain") is not None:
        return "on" if value == "1" else "off"
    if (columns := element.find("ColumnDomain")) is not None:
        return "*automatic*" if "guess" in columns.attrib else "none"
    if element.tag == "StringVectorProperty":
        return plain(value.replace(element.get("default_values_delimiter", "\0"), " ").strip())
    return ", ".join(value.split())


def description(proxy: Proxy) -> str:
    """A proxy's help, its files and outputs, and a table of its properties."""
    lines = [plain(help_of(proxy.element)), ""]
    for factory in proxy.element.findall("Hints/*[@extensions]"):
        endings = [f"`.{ending}`" for ending in factory.attrib["extensions"].split()]
        lines += [f"Files: {' '.join(endings)}", ""]
    if ports := proxy.element.findall("OutputPort"):
        lines += ["Outputs: " + ", ".join(f"{p.get('index')} {p.get('name')}" for p in ports), ""]
    lines += ["| Property | Takes | Default | Meaning |", "|---|---|---|---|"]
    for each in proxy.properties:
        name = f"`{each.get('name')}`" + " †" * (each.get("panel_visibility") == "advanced")
        lines.append(f"| {name} | {takes(each)} | {default(each)} | {plain(help_of(each))} |")
    return "\n".join(lines) + "\n"


def anchor(heading: str) -> str:
    """As GitHub makes them."""
    kept = (letter for letter in heading.lower() if letter.isalnum() or letter in " -_")
    return "".join(kept).replace(" ", "-")


def reference() -> str:
    contents, sections = [], []
    proxies = public_proxies()
    for group, heading in HEADINGS.items():
        members = [proxy for proxy in proxies if proxy.group == group]
        links = ", ".join(f"[{proxy.label}](#{anchor(proxy.label)})" for proxy in members)
        contents.append(f"- **{heading}:** {links}\n")
        sections.append(f"## {heading}\n")
        sections += [f"### {proxy.label}\n\n{description(proxy)}" for proxy in members]
    return "\n".join([OPENING, "".join(contents), *sections])


if __name__ == "__main__":
    PAGE.write_text(reference(), encoding="utf-8")
