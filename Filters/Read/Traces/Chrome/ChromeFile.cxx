#include "ChromeFile.h"

#include "ChromeStart.h"
#include "Progress.h"
#include "Scanner.h"

namespace espalier::trace {
namespace {

using Stop = ChromeBlock::Stop;

/// Where the first event from `offset` on seems to start: at a brace after a closing one. That may
/// be inside another event, which only the block before can tell.
std::optional<std::size_t> GuessEvent(const TableText& text, std::size_t offset) {
  constexpr std::size_t Before = 64;
  constexpr std::size_t After = 8192;
  const std::size_t from = offset - std::min(offset, Before);
  std::string part;
  text.Copy(from, std::min(offset + After, text.Size()), part);
  for (std::size_t at = offset - from; (at = part.find('{', at)) != std::string::npos; ++at) {
    const std::size_t last = at == 0 ? at : part.find_last_not_of(", \t\r\n", at - 1);
    if (last != std::string::npos && part[last] == '}') return from + at;
  }
  return std::nullopt;
}

/// Each block is read from a guess, and again where the one before it proves the guess wrong.
std::vector<ChromeBlock> ReadBlocks(const TableText& text, std::size_t start, std::size_t bytes) {
  const Row count = CheckedRows(static_cast<std::int64_t>((text.Size() - start) / bytes + 1));
  const auto edge = [&](Row block) { return start + block * bytes; };
  std::vector<std::optional<ChromeBlock>> guessed(count);
  const auto guess = [&](Row block) {
    if (const auto begin = block == 0 ? start : GuessEvent(text, edge(block)))
      guessed[block] = ReadChromeBlock(text, *begin, edge(block + 1));
  };
  ForEachTask(count, guess, Pace::Reported);
  std::vector<ChromeBlock> blocks;
  std::size_t next = start;
  do {
    CheckAbort();
    const auto block = static_cast<Row>((next - start) / bytes);
    auto& own = guessed[block];
    blocks.push_back(own && own->begin == next ? std::move(*own)
                                               : ReadChromeBlock(text, next, edge(block + 1)));
    own.reset();
    next = blocks.back().end;
  } while (blocks.back().stop == Stop::NextBlock);
  return blocks;
}

void CheckEnd(const ChromeFile& file, ChromeForm form, Warnings& warnings) {
  const ChromeBlock& last = file.blocks.back();
  const auto place = [&] { return file.Place(static_cast<std::int64_t>(last.end)); };
  if (last.stop == Stop::Fault) throw InputError(place(), ": ", last.fault);
  if (last.stop == Stop::CutEvent) {
    warnings.push_back(
        Concat("the file is cut off inside the event at ", place(), ". Those before it are read."));
  } else if (last.stop == Stop::EndOfFile && form == ChromeForm::Object) {
    warnings.emplace_back("the list \"traceEvents\" is not closed, so the file may be cut off.");
  }
  if (last.stop != Stop::Bracket) return;
  std::string rest;
  file.text.Copy(last.end + 1, file.text.Size(), rest);
  const std::string_view mark = form == ChromeForm::Object ? "\"traceEvents\"" : "{";
  if (rest.find(mark) != std::string::npos) {
    throw InputError(place(),
                     ": more events follow the end of the list. Put each trace in its own file.");
  }
}

}  // namespace

ChromeFile::ChromeFile(const TableText& source, std::size_t blockBytes, Warnings& warnings)
    : text(source) {
  const auto start = FindChromeStart([&](std::size_t bytes) {
    std::string part;
    text.Copy(0, std::min(bytes, text.Size()), part);
    return part;
  });
  if (!start) throw InputError("this JSON has no list of trace events.");
  blocks = ReadBlocks(text, start->offset, blockBytes);
  CheckEnd(*this, start->form, warnings);

  Rows firstTexts;
  std::int64_t events = 0;
  texts.emplace_back();
  for (const ChromeBlock& block : blocks) {
    CheckedRows(events += Count(block.events));
    firstTexts.push_back(CheckedRows(Count(texts)) - 1);
    const TextList own(block.characters, block.texts);
    for (Row at = 1; at < own.Size(); ++at) texts.push_back(own[at]);
    others.counters += block.others.counters;
    others.flows += block.others.flows;
    others.totals += block.others.totals;
    others.rest += block.others.rest;
    others.untimed.Add(block.others.untimed.first, block.others.untimed.count);
  }
  ForEachTask(Count(blocks), [&](Row block) {
    for (ChromeEvent& event : blocks[block].events) {
      for (Row* own : {&event.name, &event.category, &event.detail, &event.lane})
        *own += *own == 0 ? 0 : firstTexts[block];
    }
  });
}

std::string ChromeFile::Place(std::int64_t offset) const {
  std::string before;
  text.Copy(0, static_cast<std::size_t>(offset), before);
  return PlaceAt(before, before.size());
}

}  // namespace espalier::trace
