#include "HierarchyReader.h"

#include <filesystem>

#include "FormatChoice.h"
#include "Limits.h"
#include "StackedTrees.h"
#include "SubTree.h"
#include "Taxdump.h"
#include "TextFile.h"
#include "TreeTable.h"

namespace espalier {
namespace {

void CheckFileSize(const std::string& path) {
  std::error_code error;
  const auto bytes = static_cast<std::int64_t>(std::filesystem::file_size(path, error));
  if (error || bytes <= limit::FileBytes) return;
  throw InputError("the file has ", Grouped(bytes), " bytes, and the limit is ",
                   Grouped(limit::FileBytes), ".");
}

/// Reads nodes.dmp with the names.dmp and merged.dmp beside it, whichever of them was opened.
void ReadTaxdump(const std::string& path, std::string text, const TreeSink& sink,
                 Warnings& warnings) {
  const std::filesystem::path opened(path);
  const auto beside = [&](const char* stem, const auto& use) {
    // In "nodes_2013.dmp" or "my.nodes.dmp", only the stem differs.
    std::string name = opened.filename().string();
    const std::size_t at = name.find("nodes");
    name = at == std::string::npos ? Concat(stem, ".dmp") : name.replace(at, 5, stem);
    const std::filesystem::path other = opened.parent_path() / name;
    std::error_code error;
    if (!std::filesystem::exists(other, error)) return false;
    Within(name, warnings, [&](Warnings& own) { use(ReadTextFile(other.string(), "", own), own); });
    return true;
  };
  std::optional<Taxdump> dump;
  const auto takeNodes = [&](std::string nodes, Warnings&) {
    dump.emplace(text = std::move(nodes));
  };
  if (!IsTaxdump(text) || IsTaxdumpNodes(text) || !beside("nodes", takeNodes)) dump.emplace(text);
  if (!beside("names",
              [&](const std::string& names, Warnings& own) { dump->AddNames(names, own); })) {
    warnings.emplace_back("there is no names.dmp beside this file, so the labels are the ids.");
  }
  beside("merged", [&](const std::string& merged, Warnings&) { dump->AddMerged(merged); });
  sink(dump->tree);
}

/// The tree at `treeIndex`, or all of them. The whole file is checked either way.
std::vector<NamedTree> ReadChosen(const std::string& path, const ReadOptions& reading,
                                  const HierarchyOptions& options, const TreeOptions& own,
                                  int treeIndex, Warnings& warnings) {
  CheckFileSize(path);
  std::string text = ReadTextFile(path, reading.encoding, warnings);
  std::vector<NamedTree> trees;
  int count = 0;
  const auto offer = [&](const std::string& name, const auto& makeTable) {
    if (treeIndex == AllTrees || treeIndex == count) {
      // What is true of one tree of a file is mostly true of all, so the first speaks for them.
      Warnings unheard;
      auto table = makeTable(trees.empty() ? warnings : unheard);
      if (!own.root.empty()) table = SubTree(table, own.root, warnings);
      trees.push_back({name.empty() ? Concat("tree ", count) : name, table});
    }
    ++count;
  };
  const TreeFormat format = ChooseFormat(text, path, reading, options);
  if (format == TreeFormat::Table) {
    offer("", [&](Warnings& heard) {
      return CellsToHierarchy(SplitTable(std::move(text), reading, heard), reading.types, options,
                              heard);
    });
  } else {
    const auto sink = [&](ParsedTree& tree) {
      offer(tree.name,
            [&](Warnings& heard) { return TreeTable(tree, reading.types, options, heard); });
    };
    if (format == TreeFormat::Taxdump) {
      ReadTaxdump(path, std::move(text), sink, warnings);
    } else {
      ReadTrees(text, format, own, sink, warnings);
    }
  }
  if (trees.empty()) {
    throw InputError("TreeIndex is ", treeIndex, ", but the file has ", Counted(count, "tree"),
                     ", and the first is 0.");
  }
  for (const NamedTree& tree : trees) SetFieldNumber(tree.table, "TreeCount", count);
  return trees;
}

}  // namespace

vtkSmartPointer<vtkTable> ReadHierarchy(const std::string& path, const ReadOptions& reading,
                                        const HierarchyOptions& options, int treeIndex,
                                        Warnings& warnings, const TreeOptions& format) {
  const auto trees = ReadChosen(path, reading, options, format, treeIndex, warnings);
  return treeIndex == AllTrees ? StackTrees(trees) : trees.front().table;
}

std::vector<NamedTree> ReadAllHierarchies(const std::string& path, const ReadOptions& reading,
                                          const HierarchyOptions& options, Warnings& warnings,
                                          const TreeOptions& format) {
  return ReadChosen(path, reading, options, format, AllTrees, warnings);
}

}  // namespace espalier
