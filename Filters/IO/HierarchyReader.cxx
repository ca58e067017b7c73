#include "HierarchyReader.h"

#include <numeric>
#include <utility>

#include "NewColumns.h"
#include "NodeXml.h"
#include "NodesFromParents.h"
#include "TextFile.h"

namespace espalier {
namespace {

std::string_view Start(std::string_view text) {
  return text.substr(std::min(text.find_first_not_of(" \t\r\n"), text.size()), 8);
}

bool IsXml(std::string_view text) {
  return StartsWith(Start(text), "<");
}

/// The start of a file, or nothing if it is faulty. Reading the whole file reports the fault.
std::string PeekText(const std::string& path, const std::string& encoding) {
  try {
    Warnings unheard;
    return ReadTextFile(path, encoding, unheard, 1U << 18U);
  } catch (const InputError&) {
    return {};
  }
}

PlaceOfRow PlaceByLine(const std::vector<std::int64_t>& lines) {
  return [&lines](Row row) { return Concat("line ", lines[row]); };
}

void RefuseOtherFormats(std::string_view text) {
  const std::string start = Lower(Start(text));
  const char* format = nullptr;
  if (StartsWith(start, "(") || StartsWith(start, "[&")) format = "Newick";
  if (StartsWith(start, "{") || StartsWith(start, "[{") || StartsWith(start, "[\n"))
    format = "JSON";
  if (StartsWith(start, "#nexus")) format = "NEXUS";
  if (!format) return;
  throw InputError("this looks like ", format,
                   ". HierarchyReader takes CSV, TSV, and XML with nested node elements.");
}

vtkSmartPointer<vtkTable> FromXml(std::string_view text, ColumnTypes types,
                                  const HierarchyOptions& options, int treeIndex,
                                  Warnings& warnings) {
  const HierarchyColumns& named = options.columns;
  const XmlTree xml = ReadNodeXml(text, treeIndex);
  const Names& headers = xml.attributes.headers;
  const auto choose = [&](const char* property, const std::string& value, Synonyms synonyms) {
    std::string name = IsAutomatic(value) ? GuessColumn(headers, property, {synonyms})
                                          : ResolveColumn(headers, property, value);
    if (!name.empty()) types.textColumns.push_back(name);
    return name;
  };
  const std::string idName = choose("IdColumn", named.id, {"id"});
  std::string labelName = choose("LabelColumn", named.label, {"name"});
  if (labelName.empty()) labelName = choose("LabelColumn", named.label, {"label"});
  if (idName.empty() && labelName.empty()) {
    throw InputError("line ", xml.attributes.lines.front(),
                     ": the node elements have neither an id nor a name attribute. Add one, or set "
                     "LabelColumn.");
  }
  const auto table = TypedColumns(xml.attributes, types, warnings);
  const PlaceOfRow place = PlaceByLine(xml.attributes.lines);
  const bool flat = std::count(xml.parents.begin(), xml.parents.end(), NoRow) == Count(xml.parents);
  const auto namesParent = [](const std::string& header) {
    return StartsWith(Simplified(header), "parent");
  };
  if (flat &&
      (!IsAutomatic(named.parent) || std::any_of(headers.begin(), headers.end(), namesParent))) {
    return TableToHierarchy(table, options, place, warnings);
  }

  Rows numbers(xml.parents.size());
  std::iota(numbers.begin(), numbers.end(), 0);
  const TextColumn ids(idName.empty() ? NewColumn("", numbers).Get()
                                      : RequireColumn(table, idName));
  const TextColumn labels =
      labelName.empty() ? TextColumn() : TextColumn(RequireColumn(table, labelName));
  NodeList nodes = NodesFromParentRows(ids.Values(), xml.parents, place);
  nodes.Relabel(labels.Values());
  if (idName.empty()) nodes.idKind = IdKind::Generated;
  return MakeHierarchyTable(std::move(nodes), table, place);
}

vtkSmartPointer<vtkTable> FromDelimited(std::string text, const ReadOptions& reading,
                                        const HierarchyOptions& options, Warnings& warnings) {
  Cells cells = SplitTable(std::move(text), reading, warnings);
  ColumnTypes types = reading.types;
  if (!IsReadyHierarchy(cells.headers, options.columns)) {
    const HierarchyColumns columns = ChooseHierarchyColumns(cells.headers, options.columns);
    Names& texts = types.textColumns;
    texts.insert(texts.end(), columns.levels.begin(), columns.levels.end());
    for (const auto& name : {columns.id, columns.parent, columns.label, columns.path}) {
      if (!name.empty()) texts.push_back(name);
    }
  }
  const auto table = TypedColumns(cells, types, warnings);
  const std::vector<std::int64_t> lines = std::exchange(cells, {}).lines;
  return TableToHierarchy(table, options, PlaceByLine(lines), warnings);
}

}  // namespace

vtkSmartPointer<vtkTable> ReadHierarchy(const std::string& path, const ReadOptions& reading,
                                        const HierarchyOptions& options, int treeIndex,
                                        Warnings& warnings) {
  std::string text = ReadTextFile(path, reading.encoding, warnings);
  if (IsXml(text)) {
    return FromXml(text, reading.types, options, treeIndex, warnings);
  }
  RefuseOtherFormats(text);
  CheckTreeIndex(treeIndex, 1);
  return FromDelimited(std::move(text), reading, options, warnings);
}

Names PeekHeaders(const std::string& path, const ReadOptions& reading) {
  std::string text = PeekText(path, reading.encoding);
  return IsXml(text) ? Names() : SplitHeader(std::move(text), reading);
}

bool IsForeignXml(const std::string& path) {
  const std::string text = Lower(PeekText(path, ""));
  return IsXml(text) && text.find("node ") == std::string::npos;
}

}  // namespace espalier
