"""The public proxies and properties. The XML says which are ours; the plugin gives the rest."""

import json
from xml.etree import ElementTree

from paraview import make_name_valid, servermanager

from figures import ROOT

# State files hold the proxies of the last group too.
PUBLIC_GROUPS = "sources filters representations views writers exporters espalier_internal".split()


def definitions():
    return {
        (group.get("name"), proxy.get("name")): proxy
        for path in (ROOT / "Plugins/Espalier/Proxies").glob("*.xml")
        for group in ElementTree.parse(path).getroot()
        for proxy in group
        if proxy.tag.endswith("Proxy")
    }


def own_properties(key, defined):
    """With those of its bases, but not ParaView's, nor what only feeds the panel."""
    while (proxy := defined.get(key)) is not None:
        for element in proxy:
            hidden = element.get("information_only") and element.get("panel_visibility") == "never"
            if element.tag.endswith("Property") and not hidden and not element.get("is_internal"):
                yield element.get("name")
        key = proxy.get("base_proxygroup"), proxy.get("base_proxyname")


def describe(prop):
    """The name that scripts use, the type, and the default or the port."""
    kind = prop.GetClassName().removeprefix("vtkSM").removesuffix("Property").removesuffix("Vector")
    words = [make_name_valid(prop.GetXMLLabel()), kind]
    if prop.IsA("vtkSMInputProperty"):
        words.append(f"port {prop.GetPortIndex()}")
    if prop.IsA("vtkSMVectorProperty") and not prop.GetInformationOnly():
        default = [prop.GetElement(i) for i in range(prop.GetNumberOfElements())]
        words += ["list"] * prop.GetRepeatCommand() + [json.dumps(default)]
    return " ".join(words)


def choices(prop):
    if domain := prop.FindDomain("vtkSMEnumerationDomain"):
        for i in range(domain.GetNumberOfEntries()):
            yield domain.GetEntryText(i), domain.GetEntryValue(i)


def names():
    defined = definitions()
    manager = servermanager.ProxyManager().SMProxyManager
    for group, name in defined:
        proxy = group in PUBLIC_GROUPS and manager.GetPrototypeProxy(group, name)
        if not proxy:
            continue
        yield f"proxy {name}", f"{group}.{make_name_valid(proxy.GetXMLLabel())}"
        for port in defined[group, name].iter("OutputPort"):
            yield f"proxy {name} output {port.get('index')}", port.get("name")
        for hint in defined[group, name].iterfind("Hints/*[@extensions]"):
            for extension in hint.get("extensions").split():
                yield f"proxy {name} file .{extension}", ""
        for property_name in own_properties((group, name), defined):
            if prop := proxy.GetProperty(property_name):
                yield f"property {name}.{property_name}", describe(prop)
                for text, value in choices(prop):
                    yield f"property {name}.{property_name} '{text}'", str(value)
