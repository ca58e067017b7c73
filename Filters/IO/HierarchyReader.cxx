#include "HierarchyReader.h"

#include <algorithm>
#include <filesystem>

#include "Limits.h"
#include "StackedTrees.h"
#include "TextFile.h"
#include "TreeTable.h"

namespace espalier {
namespace {

/// The start of a file, or nothing if it is faulty. Reading the whole file reports the fault.
std::string PeekText(const std::string& path, const std::string& encoding) {
  try {
    Warnings unheard;
    return ReadTextFile(path, encoding, unheard, 1U << 18U);
  } catch (const InputError&) {
    return {};
  }
}

void CheckFileSize(const std::string& path) {
  std::error_code error;
  const auto bytes = static_cast<std::int64_t>(std::filesystem::file_size(path, error));
  if (error || bytes <= limit::FileBytes) return;
  throw InputError("the file has ", Grouped(bytes), " bytes, and the limit is ",
                   Grouped(limit::FileBytes), ".");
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
      trees.push_back({name.empty() ? Concat("tree ", count) : name, table});
    }
    ++count;
  };
  const TreeFormat format = DetectFormat(text);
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
    ReadTrees(text, format, own, sink, warnings);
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

Names PeekHeaders(const std::string& path, const ReadOptions& reading) {
  std::string text = PeekText(path, reading.encoding);
  return DetectFormat(text) == TreeFormat::Table ? SplitHeader(std::move(text), reading) : Names();
}

bool IsForeignXml(const std::string& path) {
  const std::string text = Lower(PeekText(path, ""));
  return DetectFormat(text) == TreeFormat::NodeXml && text.find("node ") == std::string::npos;
}

}  // namespace espalier
