#include "NodeXml.h"

#include <expat.h>

#include <exception>
#include <map>
#include <memory>

namespace espalier {
namespace {

class NodeParser {
 public:
  explicit NodeParser(int treeIndex) : wanted_(treeIndex) {
    if (!parser_) throw std::bad_alloc();
    XML_SetUserData(parser_.get(), this);
    XML_SetElementHandler(
        parser_.get(),
        [](void* self, const char* name, const char** attributes) {
          static_cast<NodeParser*>(self)->Guarded(&NodeParser::Open, name, attributes);
        },
        [](void* self, const char* name) {
          static_cast<NodeParser*>(self)->Guarded(&NodeParser::Close, name);
        });
  }

  XmlTree Parse(std::string_view text) {
    constexpr std::size_t Chunk = 1U << 24U;
    // An XML declaration must come first, but people leave blank lines above it.
    for (; !text.empty() && text[0] != '<'; text.remove_prefix(1)) linesAbove_ += text[0] == '\n';
    for (bool last = false; !last;) {
      const std::string_view chunk = text.substr(0, Chunk);
      text.remove_prefix(chunk.size());
      last = text.empty();
      const auto status =
          XML_Parse(parser_.get(), chunk.data(), static_cast<int>(chunk.size()), last);
      if (failure_) std::rethrow_exception(failure_);
      if (status == XML_STATUS_OK) continue;
      const XML_Error error = XML_GetErrorCode(parser_.get());
      throw InputError("line ", Line(), ", column ", XML_GetCurrentColumnNumber(parser_.get()) + 1,
                       ": the XML cannot be read: ",
                       error == XML_ERROR_NO_ELEMENTS ? "it ends early" : XML_ErrorString(error),
                       ".");
    }
    CheckTreeIndex(wanted_, std::max(trees_, 1));
    if (tree_.parents.empty()) {
      throw InputError(
          "the XML has no node elements. A tree is written as nested "
          "<node id=\"...\" name=\"...\">.");
    }
    return std::move(tree_);
  }

 private:
  /// An exception must not pass through expat, which is C.
  template <class Method, class... Arguments>
  void Guarded(Method method, const char* name, Arguments... arguments) {
    if (failure_) return;
    try {
      const std::string_view qualified(name);
      (this->*method)(Lower(qualified.substr(qualified.find(':') + 1)), arguments...);
    } catch (...) {
      failure_ = std::current_exception();
      XML_StopParser(parser_.get(), XML_FALSE);
    }
  }

  std::int64_t Line() const {
    return linesAbove_ + static_cast<std::int64_t>(XML_GetCurrentLineNumber(parser_.get()));
  }

  void Open(const std::string& element, const char** attributes) {
    if (element == "tree" && open_.empty()) ++trees_;
    if (element == "edge") {
      throw InputError("line ", Line(),
                       " has an edge element, so this is a graph format. A tree is written as "
                       "nested node elements.");
    }
    if (element != "node") return;
    if (std::max(trees_, 1) - 1 != wanted_) {
      open_.push_back(NoRow);
      return;
    }
    Cells& cells = tree_.attributes;
    tree_.parents.push_back(open_.empty() ? NoRow : open_.back());
    open_.push_back(cells.RowCount());
    cells.lines.push_back(Line());
    for (auto& column : cells.columns) column.push_back({});
    for (; *attributes; attributes += 2) {
      const auto [entry, added] = columns_.try_emplace(attributes[0], cells.columns.size());
      if (added) cells.AddColumn(attributes[0]);
      const std::string_view value = Trimmed(attributes[1]);
      cells.columns[entry->second].back() = MakeCell(cells.text.size(), value.size(), Line());
      cells.text += value;
    }
  }

  void Close(const std::string& element) {
    if (element == "node") open_.pop_back();
  }

  std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser_{XML_ParserCreate("UTF-8"),
                                                                  XML_ParserFree};
  int wanted_;
  int trees_ = 0;
  std::int64_t linesAbove_ = 0;
  XmlTree tree_;
  Rows open_;
  std::map<std::string, std::size_t> columns_;
  std::exception_ptr failure_;
};

}  // namespace

XmlTree ReadNodeXml(std::string_view text, int treeIndex) {
  return NodeParser(treeIndex).Parse(text);
}

void CheckTreeIndex(int treeIndex, int trees) {
  if (treeIndex >= 0 && treeIndex < trees) return;
  throw InputError("TreeIndex is ", treeIndex, ", but the file has ", Counted(trees, "tree"),
                   ", and the first is 0.");
}

}  // namespace espalier
