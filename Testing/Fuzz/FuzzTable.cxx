// Any file gives an InputError or a sound table, in both readers. This covers encodings, delimited
// text, the choice of a format, and the step from each parser's tree to the table.

#include "HierarchyReader.h"
#include "InputFile.h"

using namespace espalier;

extern "C" int LLVMFuzzerTestOneInput(const char* bytes, std::size_t size) {
  const std::string path = InputFile(bytes, size);
  Warnings warnings;
  Table table;
  Table tree;
  try {
    table = ReadDataTable(path, {}, warnings);
  } catch (const InputError&) {
  }
  try {
    tree = ReadHierarchy(path, {}, {}, 0, warnings);
  } catch (const InputError&) {
  }
  // These throw, and so end the run, if a table is not sound.
  if (table) CheckedRowCount(table);
  if (tree) ViewHierarchyTable(tree);
  return 0;
}
