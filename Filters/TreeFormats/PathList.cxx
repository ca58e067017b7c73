#include "PathList.h"

#include <algorithm>

#include "Scanner.h"

namespace espalier {
namespace {

constexpr std::size_t None = std::string_view::npos;

Texts Fields(std::string_view line) {
  Texts fields;
  for (std::size_t start = 0; start <= line.size();) {
    const std::size_t end = std::min(line.find('\t', start), line.size());
    fields.push_back(Trimmed(line.substr(start, end - start)));
    start = end + 1;
  }
  while (fields.size() > 1 && fields.back().empty()) fields.pop_back();
  return fields;
}

/// A spreadsheet may put quotes round the whole path, or round each step.
std::string Unquoted(std::string_view path) {
  std::string plain(path);
  if (StartsWith(path, "\"") && EndsWith(path, "\"")) {
    plain.erase(std::remove(plain.begin(), plain.end(), '"'), plain.end());
  }
  return plain;
}

bool HasRank(std::string_view text) {
  const std::size_t mark = text.find("__");
  return mark != None && mark > 0 && mark <= 3 && std::isalpha(static_cast<unsigned char>(text[0]));
}

/// The fields of the first lines that hold anything.
std::vector<Texts> Sample(std::string_view text) {
  std::vector<Texts> rows;
  for (text.remove_prefix(AfterHashLines(text)); !text.empty() && rows.size() < 500;) {
    const std::string_view line = TakeLine(text);
    if (!Stripped(line).empty()) rows.push_back(Fields(line));
  }
  return rows;
}

/// The first field that holds a rank in the most rows, or else a separator; numbers do not count.
std::size_t PathField(const std::vector<Texts>& rows) {
  std::vector<int> scores(1, 0);
  for (const Texts& fields : rows) {
    scores.resize(std::max(scores.size(), fields.size()));
    for (std::size_t i = 0; i < fields.size(); ++i) {
      if (ParseNumber(fields[i])) continue;
      scores[i] += 4 * int{HasRank(fields[i])} +
                   2 * int{fields[i].find_first_of("/\\;|>") != None} +
                   int{fields[i].find_first_of(".:") != None};
    }
  }
  return std::max_element(scores.begin(), scores.end()) - scores.begin();
}

Texts SamplePaths(std::string_view text) {
  const std::vector<Texts> rows = Sample(text);
  const std::size_t field = PathField(rows);
  Texts paths;
  for (const Texts& fields : rows) paths.push_back(field < fields.size() ? fields[field] : "");
  return paths;
}

}  // namespace

bool IsLineageList(std::string_view text) {
  const Texts paths = SamplePaths(text);
  return !paths.empty() && HasRank(paths[0]) && paths[0].find(',') == None &&
         std::any_of(paths.begin(), paths.end(),
                     [](std::string_view path) { return path.find_first_of(";|") != None; });
}

bool IsPathList(std::string_view text, std::string_view chosen) {
  const Texts paths = SamplePaths(text);
  const auto having = [&](std::string_view part) {
    return std::count_if(paths.begin(), paths.end(),
                         [&](std::string_view path) { return path.find(part) != None; });
  };
  if (!chosen.empty()) return having(chosen) > 0;
  if (paths.empty() || having(",") == Count(paths)) return false;
  const bool onlyPaths = Sample(text).front().size() == 1;
  for (const std::string_view separator : {";", "|", ">", "::", "/", "\\", "."}) {
    const auto count = having(separator);
    if (count == 0 || 3 * count < Count(paths)) continue;
    const auto top = [&](std::string_view path) {
      return Trimmed(path.substr(0, path.find(separator)));
    };
    // No header has slashes in most names, or starts as a later row does.
    const bool slash = separator == "/" || separator == "\\";
    if (slash && (onlyPaths || paths[0].find(separator) != None)) return true;
    if (std::any_of(paths.begin() + 1, paths.end(),
                    [&](std::string_view path) { return top(path) == top(paths[0]); })) {
      return true;
    }
  }
  return false;
}

void ReadPathList(std::string_view text, const TreeSink& sink) {
  const std::vector<Texts> sample = Sample(text);
  const Scanner in{text};
  const std::size_t pathField = PathField(sample);

  ParsedTree tree{Shape::Paths};
  Texts headers;
  std::string_view rest = text;
  for (std::int64_t number = 1; !rest.empty(); ++number) {
    const std::size_t start = text.size() - rest.size();
    const std::string_view line = TakeLine(rest);
    if (line.find_first_not_of(" \t;|") == None) continue;
    if (tree.Size() == 0 && StartsWith(Stripped(line), "#")) {
      const Texts names = Fields(line.substr(line.find('#') + 1));
      if (!sample.empty() && names.size() >= sample.front().size()) headers = names;
      continue;
    }
    const Texts fields = Fields(line);
    try {
      if (fields.size() <= pathField) throw UnplacedError("this line has no path.");
      const Row row = tree.Add(NoRow);
      tree.lines.push_back(number);
      tree.attributes.Set(row, "path", Unquoted(fields[pathField]), true);
      for (std::size_t i = 0; i < fields.size(); ++i) {
        if (i == pathField) continue;
        const bool named = i < headers.size() && !headers[i].empty() && headers[i] != "path";
        tree.attributes.Set(row, named ? Concat(headers[i]) : Concat("Column ", i + 1), fields[i]);
      }
    } catch (const UnplacedError& error) {
      in.Fail(start, error.what());
    }
  }
  if (tree.Size() == 0) in.Fail(text.size(), "the file ends with no path in it.");
  sink(tree);
}

}  // namespace espalier
