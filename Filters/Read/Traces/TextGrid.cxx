#include "TextGrid.h"

#include <cmath>

#include "Scanner.h"

namespace espalier::trace {
namespace {

constexpr std::string_view Chronological = "\"Praat chronological TextGrid text file\"";

/// Praat reads only numbers, texts in quotes and flags in angle brackets that stand free. All else
/// is comment, so the long form and the short one are the same to it.
class Values {
 public:
  explicit Values(std::string_view text) : in_{text} {}

  bool AtEnd() {
    while (!in_.AtEnd()) {
      const char c = in_.Peek();
      if (c == '"' || c == '<' || IsDigit(c) || c == '-' || c == '+') break;
      if (c == '!') {
        in_.at = std::min(in_.text.find_first_of("\r\n", in_.at), in_.text.size());
      } else if (IsSpace(c)) {
        ++in_.at;
      } else {
        PassComment();
      }
    }
    start_ = in_.at;
    return in_.AtEnd();
  }

  std::string Text(std::string_view what) {
    if (AtEnd() || !in_.Take('"')) Refuse(what);
    std::string text;
    for (;; text += '"') {
      const std::size_t end = in_.text.find('"', in_.at);
      if (end == std::string_view::npos) Fail("this quote is never closed. Is the file cut off?");
      text += in_.text.substr(in_.at, end - in_.at);
      in_.at = end + 1;
      if (!in_.Take('"')) return text;
    }
  }

  Ticks Time(std::string_view what) {
    AtEnd();
    std::string_view word = Word();
    if (StartsWith(word, "+")) word.remove_prefix(1);
    if (EndsWith(word, "s")) word.remove_suffix(1);
    // Rounded as a double first, since Praat writes 0.3 as 0.29999999999999999 too.
    const auto seconds = ParseNumber(word);
    if (!seconds) Refuse(what);
    if (!(std::abs(*seconds) < 4e9)) RefuseLongTime();
    return std::llround(*seconds * 1e9);
  }

  std::int64_t Whole(std::string_view what) {
    const Ticks count = Time(what);
    if (count < 0 || count % Second != 0) Refuse(what);
    return count / Second;
  }

  /// Whether the flag, which old files lack, says that there are no tiers.
  bool IsAbsent() { return !AtEnd() && in_.Peek() == '<' && Word() == "<absent>"; }

  void Progressed() const { in_.Progressed(); }

  template <class... Parts>
  [[noreturn]] void Fail(const Parts&... parts) const {
    in_.Fail(start_, parts...);
  }
  [[noreturn]] void Refuse(std::string_view what) const {
    Fail("expected ", what, ", but found ", Scanner{in_.text, start_}.Next(), ".");
  }

 private:
  std::string_view Word() {
    while (!in_.AtEnd() && !IsSpace(in_.Peek()) && in_.Peek() != '!') ++in_.at;
    return in_.text.substr(start_, in_.at - start_);
  }

  /// Programs other than Praat write xmin=0 and item [ 1 ].
  void PassComment() {
    for (bool isIndex = false; !in_.AtEnd();) {
      const char c = in_.Peek();
      if (IsSpace(c) && (!isIndex || c != ' ')) return;
      ++in_.at;
      if (c == '=') return;
      isIndex = c == '[' || (isIndex && c != ']');
    }
  }

  Scanner in_;
  std::size_t start_ = 0;  ///< of the latest value
};

class GridReader {
 public:
  explicit GridReader(std::string_view text) : in_(text) {}

  TraceRows Read(bool isChronological) {
    try {
      in_.Text("the type of the file");
      if (!isChronological) in_.Text("\"TextGrid\"");
      ReadDomain();
      const std::int64_t tiers = in_.IsAbsent() ? 0 : in_.Whole("the number of tiers");
      for (std::int64_t tier = 0; tier < tiers; ++tier) {
        ReadTier();
        if (isChronological) continue;
        for (auto left = in_.Whole("the size of the tier"); left > 0; --left)
          ReadItem(Count(hasPoints_) - 1);
      }
      while (isChronological && !in_.AtEnd()) {
        const std::int64_t tier = in_.Whole("the number of a tier");
        if (tier < 1 || tier > tiers) in_.Refuse("the number of a tier");
        ReadItem(static_cast<Row>(tier - 1));
      }
      if (!in_.AtEnd()) in_.Fail("the file goes on after its last tier. Is a size too small?");
    } catch (const UnplacedError& error) {
      in_.Fail(error.what());
    }
    return std::move(rows_);
  }

 private:
  void ReadDomain() {
    in_.Time("a start time");
    in_.Time("an end time");
  }

  void ReadTier() {
    constexpr std::string_view Classes = R"("IntervalTier" or "TextTier")";
    const std::string kind = in_.Text(Classes);
    if (!IsOneOf(kind, {"IntervalTier", "TextTier"})) in_.Refuse(Classes);
    hasPoints_.push_back(kind == "TextTier");
    const std::string name = in_.Text("the name of the tier, in quotes");
    rows_.AddLane(Stripped(name).empty() ? Concat("Tier ", hasPoints_.size())
                                         : Concat(Stripped(name)));
    ReadDomain();
  }

  void ReadItem(Row tier) {
    if (++items_ % 4096 == 0) in_.Progressed();
    const Ticks start = in_.Time("a time");
    const Ticks end = hasPoints_[tier] ? start : in_.Time("an end time");
    if (end < start) in_.Fail("this interval ends before it starts.");
    const std::string text = in_.Text("a text in quotes");
    if (hasPoints_[tier] || !Stripped(text).empty()) rows_.Add(Stripped(text), {start, end}, tier);
  }

  Values in_;
  TraceRows rows_;
  std::vector<bool> hasPoints_;
  std::int64_t items_ = 0;
};

}  // namespace

bool IsTextGrid(std::string_view start) {
  start = Stripped(start).substr(0, 200);
  return StartsWith(start, Chronological) ||
         (start.find("\"ooTextFile") < 20 && start.find("\"TextGrid\"") != std::string_view::npos);
}

Table ReadTextGrid(std::string_view text, const ReadOptions&, Warnings&) {
  const TraceRows rows = GridReader(text).Read(StartsWith(Stripped(text), Chronological));
  if (rows.Size() == 0)
    throw InputError("this TextGrid has no point, and no interval with a text.");
  Table table = rows.InSeconds();
  Describe(table, false, {});
  return table;
}

}  // namespace espalier::trace
