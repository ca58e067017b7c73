#include "TreeFormat.h"

#include "Newick.h"
#include "Nexus.h"
#include "NodeXml.h"

namespace espalier {

TreeFormat DetectFormat(std::string_view text) {
  text = Stripped(text);
  if (StartsWith(text, "<")) return TreeFormat::NodeXml;
  if (Lower(text.substr(0, 6)) == "#nexus") return TreeFormat::Nexus;
  if (StartsWith(text, "(") || StartsWith(text, "[")) return TreeFormat::Newick;
  if (EndsWith(text, ";") && text.find_first_of(",;\t\r\n") == text.size() - 1) {
    return TreeFormat::Newick;
  }
  return TreeFormat::Table;
}

void ReadTrees(std::string_view text, TreeFormat format, const TreeOptions& options,
               const TreeSink& sink, Warnings& warnings) {
  if (format == TreeFormat::Newick) ReadNewick(text, options.numbersAreNames, sink, warnings);
  if (format == TreeFormat::Nexus) ReadNexus(text, options.numbersAreNames, sink, warnings);
  if (format == TreeFormat::NodeXml) ReadNodeXml(text, sink);
}

}  // namespace espalier
