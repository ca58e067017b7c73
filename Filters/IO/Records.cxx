#include "Records.h"

#include <algorithm>

namespace espalier {

RecordReader::RecordReader(std::string& text, char delimiter, bool trim)
    : text_(text), delimiter_(delimiter), trim_(trim) {
  // The string's own terminator ends the last cell, so the inner loop needs no other bound.
  for (const char end : {delimiter, '\n', '\r', '\0'})
    ends_[static_cast<unsigned char>(end)] = true;
}

std::string_view RecordReader::PeekLine() const {
  const std::string_view rest = std::string_view(text_).substr(std::min(next_, text_.size()));
  return rest.substr(0, rest.find_first_of("\r\n"));
}

void RecordReader::SkipLine() {
  next_ += PeekLine().size();
  EndLine();
}

void RecordReader::EndLine() {
  if (AtEnd()) return;
  // A CR LF file that was converted once more ends its lines with CR CR LF.
  std::size_t end = next_;
  while (text_[end] == '\r' && end < next_ + 2) ++end;
  next_ = text_[end] == '\n' ? end + 1 : next_ + 1;
  ++line_;
}

std::size_t RecordReader::PastSpaces(std::size_t at) const {
  while (text_[at] == ' ') ++at;
  return at;
}

void RecordReader::Read(std::vector<Cell>& cells) {
  cells.clear();
  for (;; ++next_) {
    const std::size_t first = PastSpaces(next_);
    if (delimiter_ == ' ') {
      next_ = first;
      if (EndsCell(first)) break;
    }
    if (text_[first] == '"') {
      next_ = first;
      cells.push_back(ReadQuoted());
    } else {
      cells.push_back(ReadPlain());
    }
    if (text_[next_] != delimiter_) break;
  }
  EndLine();
}

Cell RecordReader::ReadPlain() {
  const char* const data = text_.data();
  std::size_t end = next_;
  while (!ends_[static_cast<unsigned char>(data[end])]) ++end;
  std::string_view cell(data + next_, end - next_);
  next_ = end;
  const auto mayBeSpace = [](char c) { return static_cast<signed char>(c) <= ' '; };
  if (trim_ && !cell.empty() && (mayBeSpace(cell.front()) || mayBeSpace(cell.back()))) {
    cell = Trimmed(cell);
  }
  return MakeCell(cell.data() - data, cell.size(), line_);
}

Cell RecordReader::ReadQuoted() {
  const std::size_t start = next_ + 1;
  std::size_t close = text_.find('"', start);
  bool doubled = false;
  for (; close != std::string::npos && text_[close + 1] == '"';
       close = text_.find('"', close + 2)) {
    doubled = true;
  }
  const std::string_view inside = std::string_view(text_).substr(start, close - start);
  const bool oneLine = inside.find_first_of("\r\n") == std::string_view::npos;
  const bool closed = close != std::string::npos;
  const std::size_t after = !closed ? close : delimiter_ == ' ' ? close + 1 : PastSpaces(close + 1);
  if (!closed || !EndsCell(after)) {
    // Programs that never quote write cells such as: "Candidatus" Pelagibacter
    if (closed && oneLine && inside.find(delimiter_) == std::string_view::npos) return ReadPlain();
    throw InputError(
        "line ", line_, ": the quote that opens ", Quoted(PeekLine().substr(1, 40)),
        " is not closed at the end of its cell. Close it, and double any quote inside.");
  }

  const std::int64_t line = line_;
  for (std::size_t i = 0; !oneLine && i < inside.size(); ++i) {
    line_ += inside[i] == '\n' || (inside[i] == '\r' && text_[start + i + 1] != '\n');
  }
  std::size_t end = close;
  if (doubled) {
    end = start;
    for (std::size_t from = start; from < close; ++end) {
      text_[end] = text_[from];
      from += text_[from] == '"' ? 2 : 1;
    }
  }
  next_ = after;
  return MakeCell(start, end - start, line);
}

}  // namespace espalier
