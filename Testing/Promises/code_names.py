"""The public names of the C++ library, the Python package and the command, from the build tree."""

import argparse
import inspect
import re
import sys


def public_statements(body):
    """The declarations in a class's public sections, without comments or inline bodies."""
    body = re.sub(r"(?m)//.*|^#.*", "", body)
    public = " ".join(re.findall(r"(?s)public:(.*?)(?=protected:|private:|\Z)", body))
    public = re.sub(r"(?s)(\)(?: const)?(?: override)?) \{.*?\}(?=\s*\n)", r"\1;", public)
    return [" ".join(statement.split()) for statement in public.split(";") if statement.strip()]


def members(statement):
    if re.match(r"vtkTypeMacro|.*= delete|.*espalier::", statement):
        return
    if found := re.fullmatch(r"vtk(Set|Get)(?:Clamp)?Macro\((\w+), ([^,]+).*\)", statement):
        verb, name, kind = found.groups()
        yield (f"Set{name}({kind})", "void") if verb == "Set" else (f"Get{name}()", kind)
    elif found := re.fullmatch(r"enum \w* ?\{(.*)\}", statement):
        value = -1
        for entry in found[1].strip(" ,").split(","):
            name, _, given = entry.partition("=")
            value = int(given) if given else value + 1
            yield name.strip(), str(value)
    elif found := re.fullmatch(r"(.+) (\w+)\((.*)\)(?: const)?(?: override)?", statement):
        types = [re.sub(r" \w+$", "", parameter) for parameter in found[3].split(", ")]
        yield f"{found[2]}({', '.join(types)})", found[1]
    else:
        yield statement, ""


def cxx_names(build):
    for header in (build / "include/espalier").glob("*.h"):
        pattern = rf"(?ms)^class \w+ {header.stem} : public \w+ \{{(.*?)^\}};"
        yield f"class {header.stem}", ""
        for statement in public_statements(re.search(pattern, header.read_text())[1]):
            for member, meaning in members(statement):
                yield f"class {header.stem}::{member}", meaning


def python_names(package):
    for name in package.__all__:
        thing = getattr(package, name)
        yield f"python espalier.{name}", ""
        for place, field in enumerate(getattr(thing, "_fields", ())):
            yield f"python espalier.{name}.{field}", f"field {place}"
        if inspect.isfunction(thing):
            for place, parameter in enumerate(inspect.signature(thing).parameters.values()):
                if parameter.kind == parameter.VAR_KEYWORD:
                    yield f"python espalier.{name}(**)", "properties"
                    continue
                is_placed = parameter.kind <= parameter.POSITIONAL_OR_KEYWORD
                meaning = f"argument {place}" if is_placed else parameter.kind.description
                if parameter.default is not parameter.empty:
                    meaning += f", default {parameter.default!r}"
                yield f"python espalier.{name}({parameter.name})", meaning


def command_names(parser, command="espalier"):
    place = 0
    for action in parser._actions:
        if isinstance(action, argparse._SubParsersAction):
            for name, subparser in action.choices.items():
                yield from command_names(subparser, f"{command} {name}")
            continue
        takes = {None: "1 value", "?": "0 or 1 value"}.get(action.nargs, f"{action.nargs} values")
        for flag in action.option_strings:
            yield f"command {command} {flag}", takes
        if not action.option_strings:
            place += 1
            yield f"command {command} argument {place}", f"{action.dest}, {takes}"


def names(build):
    sys.path.insert(0, str(build / "lib/espalier/python"))
    import espalier._arguments

    yield from cxx_names(build)
    yield from python_names(espalier)
    yield from command_names(espalier._arguments._parser())
