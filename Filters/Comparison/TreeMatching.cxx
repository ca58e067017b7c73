#include "TreeMatching.h"

#include <tbb/parallel_invoke.h>

#include <algorithm>
#include <deque>

#include "CladeNames.h"
#include "TableToHierarchy.h"

namespace espalier {
namespace {

bool IsPhylogeny(const HierarchyTable& input) {
  return input.idKind == IdKind::Generated && FindColumn(input.table, "BranchLength");
}

bool IsRooted(const HierarchyTable& input) {
  const std::string said = FieldText(input.table, "Rooted");
  return said.empty() ? !IsPhylogeny(input) : said != "0";
}

std::pair<std::string, std::string> AliasColumns(const Names& headers) {
  if (headers.size() < 2) throw InputError("two columns are needed, with a spelling in each.");
  if (headers.size() == 2) return {headers[0], headers[1]};
  const std::string old =
      GuessColumn(headers, "the old names",
                  {{"old", "oldid", "oldtaxid", "oldname", "from", "former", "alias", "synonym"}});
  const std::string current = GuessColumn(
      headers, "the new names",
      {{"new", "newid", "newtaxid", "newname", "to", "current", "accepted", "acceptedname"},
       {"name"}});
  if (!old.empty() && !current.empty()) return {old, current};
  throw InputError("the columns are ", QuotedList(headers),
                   ". Call two of them \"old\" and \"new\", or keep only two.");
}

/// NCBI ends each line of merged.dmp with a bar, which leaves columns of bars or of nothing.
Names ColumnsWithNames(vtkTable* table) {
  Names headers = ColumnNames(table);
  const auto isEmpty = [&](const std::string& header) {
    const TextColumn cells(RequireColumn(table, header));
    return std::all_of(cells.Values().begin(), cells.Values().end(),
                       [](auto cell) { return Trimmed(cell).empty() || Trimmed(cell) == "|"; });
  };
  if (CheckedRowCount(table) > 0 && headers.size() > 2)
    headers.erase(std::remove_if(headers.begin(), headers.end(), isEmpty), headers.end());
  return headers;
}

/// Nothing unless the input is a sound hierarchy table whose ids are generated.
std::optional<InputTree> WithoutIds(vtkDataObject* input, std::string_view role) {
  auto* table = vtkTable::SafeDownCast(input);
  if (!table || FieldText(table, "IdKind") != "generated" ||
      !HasHierarchyColumns(ColumnNames(table)) || table->GetNumberOfRows() == 0) {
    return std::nullopt;
  }
  try {
    CheckedRowCount(table);
    Hierarchy tree = MakeHierarchy(ReadRows(RequireColumn(table, "ParentRow")));
    if (tree.depth != ReadRows(RequireColumn(table, "Depth"))) return std::nullopt;
    TextColumn labels(RequireColumn(table, "Label"));
    return InputTree({table, std::move(tree), {}, std::move(labels), IdKind::Generated},
                     InputName(role, input));
  } catch (const InputError&) {
    // InputHierarchy says what is wrong, and with which input.
    return std::nullopt;
  }
}

}  // namespace

InputTree::InputTree(HierarchyTable source, std::string called)
    : HierarchyTable(std::move(source)), name(std::move(called)), isRooted(IsRooted(*this)) {}

bool InputTree::NeedsClades() const {
  const bool generated = idKind == IdKind::Generated;
  if (!generated && (idKind == IdKind::Path || !AreCounts(ids))) return false;
  const Texts names = RealNames(tree, labels.Values());
  Row inner = 0;
  Row unnamed = 0;
  Row numberedTips = 0;
  bool blank = false;
  for (Row node = 0; node < tree.Size(); ++node) {
    if (tree.IsLeaf(node)) {
      numberedTips += !generated && labels[node] == ids[node];
      continue;
    }
    ++inner;
    // Where a table gives no label, the id stands in.
    unnamed += generated ? names[node].empty() : labels[node].empty() || labels[node] == ids[node];
    blank = blank || labels[node].empty();
  }
  if (!generated) return numberedTips == 0 && 2 * unnamed > inner;
  if (blank || 2 * unnamed > inner) return true;
  if (!IsPhylogeny(*this)) return false;
  TextIndex seen(names.size());
  return std::any_of(labels.Values().begin(), labels.Values().end(),
                     [&](std::string_view label) { return seen.Add(label, 0) != NoRow; });
}

void InputTree::SpellIds() {
  if (ids.Size() == 0) ids = TextColumn(RequireColumn(table, "Id"));
}

Tips InputTree::NamedTips() const {
  Tips tips{name, tree.Size()};
  tips.nodes.resize(tree.Size() + 1);
  Row count = 0;
  for (Row node = 0; node < tree.Size(); ++node) {
    tips.nodes[count] = node;
    count += tree.IsLeaf(node);
  }
  tips.nodes.resize(count);
  const Texts& names = labels.Values();
  const auto isNameless = [&](Row tip) { return names[tip].empty(); };
  tips.nodes.erase(std::remove_if(tips.nodes.begin(), tips.nodes.end(), isNameless),
                   tips.nodes.end());
  tips.nameless = count - Count(tips.nodes);
  tips.names.reserve(tips.nodes.size());
  for (const Row tip : tips.nodes) tips.names.push_back(names[tip]);
  return tips;
}

std::pair<InputTree, InputTree> ReadInputPair(vtkDataObject* first, vtkDataObject* second,
                                              Warnings& warnings) {
  std::optional<InputTree> a;
  std::optional<InputTree> b;
  Warnings ofSecond;
  const auto read = [](vtkDataObject* input, const char* role, Warnings& own) {
    std::optional<InputTree> tree = WithoutIds(input, role);
    return tree ? std::move(*tree)
                : InputTree(InputHierarchy(input, role, own), InputName(role, input));
  };
  Concurrently([&] { a = read(first, "First", warnings); },
               [&] { b = read(second, "Second", ofSecond); });
  warnings.insert(warnings.end(), ofSecond.begin(), ofSecond.end());
  return {std::move(*a), std::move(*b)};
}

Rerooting ChooseRerooting(Rooted rooted, const InputTree& first, const InputTree& second) {
  if (rooted == Rooted::Yes || (rooted == Rooted::Automatic && first.isRooted && second.isRooted))
    return Rerooting::None;
  if (first.isRooted) return Rerooting::Second;
  return second.isRooted ? Rerooting::First : Rerooting::Either;
}

Spellings ReadSpellings(const MatchOptions& options, vtkTable* aliases,
                        const std::vector<vtkTable*>& trees) {
  std::deque<TextColumn> columns;
  std::pair<std::string, std::string> headers;
  Texts names;
  Texts others;
  if (aliases) {
    Warnings none;
    headers = Within(InputName("Aliases", aliases), none,
                     [&](Warnings&) { return AliasColumns(ColumnsWithNames(aliases)); });
    names = columns.emplace_back(RequireColumn(aliases, headers.first)).Values();
    others = columns.emplace_back(RequireColumn(aliases, headers.second)).Values();
    // A file with no header has its first pair there.
    names.push_back(headers.first);
    others.push_back(headers.second);
  }
  for (vtkTable* tree : trees) {
    if (!FindColumn(tree, "merged_ids")) continue;
    const TextColumn& ids = columns.emplace_back(RequireColumn(tree, "Id"));
    const TextColumn& lists = columns.emplace_back(RequireColumn(tree, "merged_ids"));
    for (Row row = 0; row < lists.Size(); ++row) {
      for (std::string_view rest = lists[row]; !rest.empty();) {
        names.push_back(rest.substr(0, rest.find(' ')));
        others.push_back(ids[row]);
        rest.remove_prefix(std::min(names.back().size() + 1, rest.size()));
      }
    }
  }
  Spellings spellings(options.ignoreCase, options.underscoreAsSpace);
  spellings.SetAliases(names, others);
  return spellings;
}

Matching MatchSpellings(const InputTree& first, const InputTree& second, MatchBy by,
                        const Spellings& spellings, Warnings& warnings) {
  const auto respell = [&](const TextColumn& before, const TextColumn& after, MatchBy unused) {
    return by == unused ? Respelt() : Respell(before, after, spellings);
  };
  const Respelt ids = respell(first.ids, second.ids, MatchBy::Label);
  const Respelt labels = respell(first.labels, second.labels, MatchBy::Id);
  Matching matching = MatchNodes(
      {first.name, ids.Or(first.ids), labels.Or(first.labels), first.idKind == IdKind::Given},
      {second.name, second.ids, second.labels, second.idKind == IdKind::Given}, by, warnings);
  const std::string& remark = (matching.by == MatchBy::Label ? labels : ids).remark;
  if (!remark.empty()) warnings.push_back(remark);
  return matching;
}

}  // namespace espalier
