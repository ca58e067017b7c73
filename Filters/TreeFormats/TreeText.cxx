#include "TreeText.h"

#include <rapidjson/ostreamwrapper.h>
#include <rapidjson/writer.h>

#include <algorithm>

#include "Annotations.h"
#include "Scanner.h"

namespace espalier {
namespace {

/// Calls `open` before the children of each node, and `close` after them.
template <class Open, class Close>
void Walk(const Hierarchy& tree, const Open& open, const Close& close) {
  for (Row node = 0; node < tree.Size(); ++node) {
    open(node);
    for (Row done = node; done != NoRow && tree.end[done] == node + 1; done = tree.parent[done]) {
      close(done);
    }
  }
}

std::string InQuotes(std::string_view text, char quote) {
  std::string quoted(1, quote);
  for (const char c : text) quoted.append(c == quote ? 2 : 1, c);
  return quoted + quote;
}

std::string QuotedIfNeeded(std::string_view text, char quote) {
  const auto needsQuotes = [](char c) {
    return IsSpace(c) || std::string_view("()[]{}<>'\":;,=&#").find(c) != std::string_view::npos;
  };
  return std::any_of(text.begin(), text.end(), needsQuotes) ? InQuotes(text, quote)
                                                            : std::string(text);
}

const WrittenColumn* Find(const WrittenTree& written, std::string_view name) {
  const auto found = std::find_if(written.columns.begin(), written.columns.end(),
                                  [&](const WrittenColumn& column) { return column.name == name; });
  return found == written.columns.end() ? nullptr : &*found;
}

/// The column, if it holds only numbers that Newick can.
const WrittenColumn* FindNumbers(const WrittenTree& written, std::string_view name) {
  const WrittenColumn* const column = Find(written, name);
  const auto fits = [](std::string_view cell) { return cell.empty() || FiniteNumber(cell); };
  return column && column->isNumber && std::all_of(column->cells.begin(), column->cells.end(), fits)
             ? column
             : nullptr;
}

}  // namespace

void WriteNewick(const WrittenTree& written, bool annotate, std::ostream& out) {
  const Hierarchy& tree = written.tree;
  const WrittenColumn* const lengths = FindNumbers(written, "BranchLength");
  const WrittenColumn* const supports = FindNumbers(written, "Support");
  const auto open = [&](Row node) {
    if (node > 0 && tree.parent[node] != node - 1) out << ',';
    if (!tree.IsLeaf(node)) out << '(';
  };
  const auto close = [&](Row node) {
    const bool inner = !tree.IsLeaf(node);
    const std::string_view label = written.labels[node];
    const std::string_view support = supports ? supports->cells[node] : "";
    const bool supportIsLabel = inner && label.empty() && !(FiniteNumber(support) > 1000);
    if (inner) out << ')';
    out << (supportIsLabel ? std::string(support) : QuotedIfNeeded(label, '\''));
    if (tree.Size() == 1 && label.empty()) out << "''";

    Names notes;
    if (inner && LooksLikeSupport(label)) notes.push_back("Label=" + InQuotes(label, '"'));
    if (!supportIsLabel && !support.empty()) notes.push_back(Concat("Support=", support));
    if (!written.ids.empty()) notes.push_back("Id=" + InQuotes(written.ids[node], '"'));
    for (const WrittenColumn& column : written.columns) {
      const std::string_view cell = column.cells[node];
      if (cell.empty() || &column == lengths || &column == supports) continue;
      notes.push_back(Concat(QuotedIfNeeded(column.name, '"'), '=',
                             column.isNumber ? std::string(cell) : InQuotes(cell, '"')));
    }
    if (annotate && !notes.empty()) out << "[&" << Join(notes, ",") << ']';
    if (lengths && !lengths->cells[node].empty()) out << ':' << lengths->cells[node];
  };
  if (annotate && written.rooted) out << (*written.rooted ? "[&R] " : "[&U] ");
  Walk(tree, open, close);
  out << ";\n";
}

void WriteJson(const WrittenTree& written, std::ostream& out) {
  rapidjson::OStreamWrapper stream(out);
  rapidjson::Writer<rapidjson::OStreamWrapper> json(stream);
  const auto text = [&](std::string_view value) {
    json.String(value.empty() ? "" : value.data(), static_cast<unsigned>(value.size()));
  };
  // Where a column has the usual key and other values, the reader prefers the second key.
  const auto keyFor = [&](const char* usual, const char* own, const Texts& values) {
    const WrittenColumn* const column = Find(written, usual);
    return !column ? usual : column->cells == values && !column->isNumber ? "" : own;
  };
  const std::string_view labelKey = keyFor("name", "Label", written.labels);
  const std::string_view idKey = written.ids.empty() ? "" : keyFor("id", "Id", written.ids);

  const auto open = [&](Row node) {
    json.StartObject();
    for (const auto& [key, values] :
         {std::pair(labelKey, &written.labels), {idKey, &written.ids}}) {
      if (key.empty()) continue;
      text(key);
      text((*values)[node]);
    }
    for (const WrittenColumn& column : written.columns) {
      // The root has every column, so that their order and the empty ones are kept.
      const std::string_view cell = column.cells[node];
      if (cell.empty() && node > 0) continue;
      text(Simplified(column.name) == "children" ? column.name + " (input)" : column.name);
      if (column.isNumber && cell.empty()) {
        json.Null();
      } else if (column.isNumber) {
        // JSON has no infinity, and this is how JavaScript and Python write it.
        const std::string_view number = cell == "inf"    ? "Infinity"
                                        : cell == "-inf" ? "-Infinity"
                                                         : cell;
        json.RawValue(number.data(), number.size(), rapidjson::kNumberType);
      } else {
        text(cell);
      }
    }
    if (written.tree.IsLeaf(node) && node > 0) return;
    text("children");
    json.StartArray();
  };
  const auto close = [&](Row node) {
    if (!written.tree.IsLeaf(node) || node == 0) json.EndArray();
    json.EndObject();
  };
  Walk(written.tree, open, close);
  out << '\n';
}

}  // namespace espalier
