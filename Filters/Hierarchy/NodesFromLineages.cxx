#include "NodesFromLineages.h"

#include <algorithm>
#include <tuple>

#include "TextIndex.h"

namespace espalier {
namespace {

/// A name under a parent, at a level.
using Step = std::tuple<Row, Row, std::string_view>;

struct HashStep {
  std::size_t operator()(const Step& step) const {
    const auto& [parent, level, name] = step;
    return std::hash<std::string_view>()(name) + parent * 0x9E3779B97F4A7C15ULL + level;
  }
};

class LineageTrie {
 public:
  LineageTrie() { nodes.idKind = IdKind::Path; }

  /// The node for a step. If it is new, `makeId` gives its id.
  template <class MakeId>
  Row Descend(Row parent, Row level, std::string_view name, MakeId&& makeId) {
    const auto [entry, added] = steps_.try_emplace(Step{parent, level, name}, nodes.Size());
    if (added) {
      nodes.Add(makeId(), name, parent, NoRow);
      nodes.rowCounts.push_back(0);
    }
    return entry->second;
  }

  void EndRow(Row row, Row node) {
    if (nodes.rowCounts[node]++ == 0) {
      nodes.sourceRows[node] = row;
    } else if (repeats_++ == 0) {
      firstRepeat_ = {row, node};
    }
  }

  NodeList Finish(const PlaceOfRow& place, Warnings& warnings) {
    if (repeats_ > 0) {
      const auto [row, node] = firstRepeat_;
      warnings.push_back(Concat(
          Counted(repeats_, "row ends", "rows end"), " at the same node as an earlier row, first ",
          place(row), " at ", Quoted(nodes.ids[node]),
          ". A node keeps the columns of its first row, and RowCount counts them all."));
    }
    return std::move(nodes);
  }

  NodeList nodes;

 private:
  tsl::robin_map<Step, Row, HashStep> steps_;
  Row repeats_ = 0;
  std::pair<Row, Row> firstRepeat_;
};

std::string Escaped(std::string_view name) {
  std::string escaped;
  for (const char c : name) {
    if (c == '/' || c == '\\') escaped += '\\';
    escaped += c;
  }
  return escaped;
}

bool IsBlankLevel(std::string_view name) {
  return name.empty() || name == "NA" || name == "N/A" || name == "#N/A" || name == "NULL";
}

}  // namespace

NodeList NodesFromLevels(const std::vector<Level>& levels, const PlaceOfRow& place,
                         Warnings& warnings) {
  LineageTrie trie;
  NodeList& nodes = trie.nodes;
  TextIndex ids;
  for (Row row = 0; row < Count(*levels.front().values); ++row) {
    Row node = NoRow;
    for (Row level = 0; level < Count(levels); ++level) {
      const std::string_view name = Trimmed((*levels[level].values)[row]);
      if (IsBlankLevel(name)) continue;
      node = trie.Descend(node, level, name, [&] {
        std::string id =
            node == NoRow ? Escaped(name) : Concat(nodes.ids[node], '/', Escaped(name));
        // A skipped level can put one name twice under a parent.
        while (ids.Find(id) != NoRow) id += Concat(" (", levels[level].name, ')');
        const std::string_view kept = nodes.Keep(std::move(id));
        ids.Add(kept, nodes.Size());
        nodes.levels.push_back(levels[level].name);
        return kept;
      });
    }
    if (node == NoRow) {
      throw InputError(place(row), ": every level is blank. Name one, or remove the row.");
    }
    trie.EndRow(row, node);
  }
  return trie.Finish(place, warnings);
}

NodeList NodesFromPaths(const Texts& paths, std::string_view separator, const PlaceOfRow& place,
                        Warnings& warnings) {
  LineageTrie trie;
  for (Row row = 0; row < Count(paths); ++row) {
    const std::string_view path = Trimmed(paths[row]);
    Row node = NoRow;
    for (std::size_t start = 0; start < path.size();) {
      const std::size_t end = std::min(path.find(separator, start), path.size());
      const std::string_view name = Trimmed(path.substr(start, end - start));
      if (start == 0 && end == 0) {
        // A leading separator is itself the root, as in "/usr".
        node = trie.Descend(node, 0, path.substr(0, separator.size()),
                            [&] { return path.substr(0, separator.size()); });
      } else if (!name.empty()) {
        node = trie.Descend(node, 0, name, [&] { return Trimmed(path.substr(0, end)); });
      }
      start = end + separator.size();
    }
    if (node == NoRow) {
      throw InputError(place(row), ": the path is blank. Fill it in, or remove the row.");
    }
    trie.EndRow(row, node);
  }
  return trie.Finish(place, warnings);
}

std::string GuessSeparator(const Texts& paths) {
  std::string_view best;
  std::ptrdiff_t mostPaths = 0;
  for (const std::string_view separator : {"/", "\\", ";", "|", ">", "::", "."}) {
    auto count = std::count_if(paths.begin(), paths.end(), [&](std::string_view path) {
      return path.find(separator) != std::string_view::npos;
    });
    // File names have dots too, so a dot needs a wide lead.
    if (separator == "." && !best.empty()) count /= 10;
    if (count > mostPaths) {
      best = separator;
      mostPaths = count;
    }
  }
  return std::string(best);
}

}  // namespace espalier
