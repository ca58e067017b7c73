#include "Taxdump.h"

#include <algorithm>
#include <array>

#include "Scanner.h"

namespace espalier {
namespace {

using Fields = std::array<std::string_view, 4>;

bool IsId(std::string_view text) {
  return !text.empty() && std::all_of(text.begin(), text.end(), IsDigit);
}

/// Fills the first fields of a line, and returns how many of them a bar closes.
std::size_t Split(std::string_view line, Fields& fields) {
  std::size_t count = 0;
  for (; count < fields.size(); ++count) {
    const std::size_t bar = line.find("\t|");
    if (bar == std::string_view::npos) break;
    fields.at(count) = Stripped(line.substr(0, bar));
    line.remove_prefix(bar + 2);
  }
  return count;
}

/// Gives `use` the fields and the number of each line.
template <class Use>
void ForEachLine(std::string_view text, std::size_t needed, const Use& use) {
  const Scanner in{text};
  std::string_view rest = text;
  for (std::int64_t number = 1; !rest.empty(); ++number) {
    const std::size_t start = text.size() - rest.size();
    const std::string_view line = TakeLine(rest);
    if (Stripped(line).empty()) continue;
    Fields fields;
    if (Split(line, fields) < needed || Stripped(line).back() != '|') {
      in.Fail(start + line.size(), "expected ", needed,
              " or more fields, each closed by a tab and a bar. Is the file cut off?");
    }
    try {
      if (!IsId(fields[0])) throw UnplacedError(Quoted(fields[0]), " is not a taxonomy id.");
      use(fields, number);
    } catch (const UnplacedError& error) {
      in.Fail(start, error.what());
    }
  }
}

}  // namespace

bool IsTaxdump(std::string_view text) {
  text = Stripped(text);
  Fields fields;
  return Split(TakeLine(text), fields) >= 2 && IsId(fields[0]);
}

bool IsTaxdumpNodes(std::string_view text) {
  text = Stripped(text);
  Fields fields;
  return Split(TakeLine(text), fields) >= 3 && IsId(fields[1]);
}

Taxdump::Taxdump(std::string_view nodes) {
  ForEachLine(nodes, 3, [&](const Fields& fields, std::int64_t line) {
    if (!IsId(fields[1])) throw UnplacedError(Quoted(fields[1]), " is not the id of a parent.");
    const Row row = tree.Add(NoRow);
    rows_.Add(fields[0], row);
    tree.lines.push_back(line);
    tree.attributes.Set(row, "tax_id", fields[0], true);
    tree.attributes.Set(row, "parent_tax_id", fields[1], true);
    tree.attributes.Set(row, "rank", fields[2], true);
  });
  if (tree.Size() == 0) Scanner{nodes}.Fail(nodes.size(), "the file ends with no node in it.");
}

void Taxdump::AddNames(std::string_view names, Warnings& warnings) {
  std::vector<bool> named(tree.Size());
  std::vector<bool> common(tree.Size());
  ForEachLine(names, 4, [&](const Fields& fields, std::int64_t) {
    const bool scientific = fields[3] == "scientific name";
    const bool preferred = fields[3] == "genbank common name";
    if (!scientific && !preferred && fields[3] != "common name") return;
    const Row row = rows_.Find(fields[0]);
    if (row == NoRow || (!scientific && !preferred && common[row])) return;
    (scientific ? named : common)[row] = true;
    tree.attributes.Set(row, scientific ? "name" : "common_name", fields[1], true);
  });
  if (const auto count = std::count(named.begin(), named.end(), false); count > 0) {
    warnings.push_back(Concat(Counted(count, "node has", "nodes have"),
                              " no scientific name, and so an id for a label."));
  }
}

void Taxdump::AddMerged(std::string_view merged) {
  std::map<Row, std::string> formerIds;
  ForEachLine(merged, 2, [&](const Fields& fields, std::int64_t) {
    const Row row = rows_.Find(fields[1]);
    if (row == NoRow) return;
    std::string& ids = formerIds[row];
    ids.append(ids.empty() ? "" : " ").append(fields[0]);
    CheckTextSize(ids.size());
  });
  for (const auto& [row, ids] : formerIds) tree.attributes.Set(row, "merged_ids", ids, true);
}

}  // namespace espalier
