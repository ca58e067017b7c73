#include "TableText.h"

#include <unistd.h>

#include <algorithm>
#include <filesystem>

namespace espalier {

TableText::TableText(std::string path, const ReadOptions& options, Warnings& warnings)
    : path_(std::move(path)),
      decoded_{{}, options, false, {{"Encoding", "UTF-8", options.encoding.empty()}}} {
  if (IsZipFile(path_) || !OpenAsUtf8(options.blockBytes)) Decode(warnings);
}

bool TableText::OpenAsUtf8(std::size_t smallBytes) {
  std::error_code error;
  size_ = std::filesystem::file_size(path_, error);
  const bool utf8 = Options().encoding.empty() || Lower(Options().encoding) == "utf-8";
  if (error || size_ <= std::max<std::size_t>(smallBytes, 3) || !utf8) return false;
  file_.reset(std::fopen(path_.c_str(), "rb"));
  if (!file_) return false;
  std::string part;
  Copy(0, 4, part);
  // What gzip packed, or is in UTF-16, shows no format until it is decoded.
  if (StartsWith(part, "\x1F\x8B") || part.find('\0') != std::string::npos) return false;
  Copy(size_ - 1, size_, part);
  // DOS ended files with Ctrl-Z.
  if (part == "\x1A") --size_;
  for (Copy(0, 3, part); part == "\xEF\xBB\xBF"; Copy(0, std::min<std::size_t>(size_, 3), part)) {
    skipped_ += 3;
    size_ -= 3;
  }
  return true;
}

void TableText::Decode(Warnings& warnings) {
  file_.reset();
  decoded_ = ReadFileText(path_, Options(), warnings);
  size_ = decoded_.text.size();
}

void TableText::Copy(std::size_t begin, std::size_t end, std::string& part) const {
  if (!file_) {
    part.assign(decoded_.text, begin, end - begin);
    return;
  }
  part.resize(end - begin);
  for (std::size_t done = 0; done < part.size();) {
    const ssize_t count = pread(fileno(file_.get()), part.data() + done, part.size() - done,
                                static_cast<off_t>(skipped_ + begin + done));
    if (count == 0) throw InputError("the file changed while it was being read.");
    if (count > 0) {
      done += static_cast<std::size_t>(count);
    } else if (errno != EINTR) {
      throw InputError("the file cannot be read: ", std::generic_category().message(errno), ".");
    }
  }
}

std::size_t TableText::NextLine(std::size_t offset) const {
  std::string part;
  char previous = 0;
  for (std::size_t step = 512; offset < size_; step = std::min<std::size_t>(2 * step, 1U << 20U)) {
    Copy(offset, std::min(offset + step, size_), part);
    for (const char c : part) {
      if (previous == '\n' || (previous == '\r' && c != '\r' && c != '\n')) return offset;
      previous = c;
      ++offset;
    }
  }
  return size_;
}

}  // namespace espalier
