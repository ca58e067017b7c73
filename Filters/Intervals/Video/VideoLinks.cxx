#include "VideoLinks.h"

#include <cmath>

#include "InputError.h"
#include "Time.h"

namespace espalier {
namespace {

bool IsAt(std::string_view host, std::string_view domain) {
  return host == domain || EndsWith(host, Concat('.', domain));
}

/// The "name=value" parts that say nothing of a moment, each followed by an ampersand.
std::string WithoutMoment(std::string_view parts) {
  std::string kept;
  for (const std::string_view part : SplitAt(parts, '&')) {
    const std::string_view name = part.substr(0, part.find('='));
    if (!part.empty() && name != "t" && name != "start" && name != "time_continue")
      kept += Concat(part, '&');
  }
  return kept;
}

/// Takes what follows `mark` off the text.
std::string CutAt(std::string& text, char mark) {
  const std::size_t at = text.find(mark);
  if (at == std::string::npos) return {};
  std::string rest = text.substr(at + 1);
  text.resize(at);
  return rest;
}

}  // namespace

std::string VideoTemplate(std::string_view address) {
  std::string link;
  // A template reads braces as the name of a column.
  for (const char c : Trimmed(address)) link += c == '{' ? "%7B" : c == '}' ? "%7D" : Concat(c);
  const std::string lower = Lower(link);
  const std::size_t from = StartsWith(lower, "https://") ? 8 : StartsWith(lower, "http://") ? 7 : 0;
  const std::string host = lower.substr(from, lower.find_first_of(":/?#", from) - from);
  if (from == 0 || host.empty()) {
    throw InputError("Video is ", Quoted(address),
                     ". It must be a web address that starts with http:// or https://.");
  }
  const std::string moment = Concat('{', VideoTimeColumn, '}');
  const std::string fragment = CutAt(link, '#');
  if (IsAt(host, "youtube.com") || IsAt(host, "youtu.be") || IsAt(host, "youtube-nocookie.com")) {
    const std::string query = WithoutMoment(CutAt(link, '?'));
    const bool isEmbedded = link.find("/embed/") != std::string::npos;
    return Concat(link, '?', query, isEmbedded ? "start=" + moment : Concat("t=", moment, 's'));
  }
  return Concat(link, '#', WithoutMoment(fragment), "t=", moment,
                IsAt(host, "vimeo.com") ? "s" : "");
}

double ParseVideoOffset(std::string_view text) {
  std::string_view size = Trimmed(text);
  if (size.empty()) return 0;
  const double sign = size.front() == '-' ? -1 : 1;
  if (sign < 0) size.remove_prefix(1);
  if (const auto number = ParseNumber(size); number && std::isfinite(*number))
    return sign * *number;
  if (const auto written = ParseTime(size); written && written->kind != TimeKind::Date)
    return sign * written->time.InSeconds();
  throw InputError("VideoOffset is ", Quoted(text), ". Write seconds, or a clock such as 12:30.");
}

}  // namespace espalier
