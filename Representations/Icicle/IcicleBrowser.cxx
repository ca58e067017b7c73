#include "IcicleBrowser.h"

#include "Hoptree.h"
#include "IcicleBody.h"

namespace espalier {

IcicleBrowser::IcicleBrowser(std::shared_ptr<const IcicleTree> browsed,
                             std::shared_ptr<const IcicleSizes> sized,
                             std::shared_ptr<const IcicleColors> colored, BrowserOptions options)
    : tree(std::move(browsed)),
      sizes(std::move(sized)),
      colors(std::move(colored)),
      browser(std::move(options)),
      focus(std::max(tree->FindFocus(browser.focus), 0)) {}

std::string IcicleBrowser::SizeText(Row row) const {
  return sizes->column.empty() ? Counted(tree->Leaves(row), "leaf", "leaves")
                               : Rounded(sizes->layout.size[row]);
}

std::vector<std::string> IcicleBrowser::Describe(Row row) const {
  std::vector<std::string> lines;
  const bool leaf = tree->Tree().IsLeaf(row);
  if (!leaf) lines.push_back(Counted(tree->Leaves(row), "leaf", "leaves"));
  if (!leaf && !sizes->column.empty())
    lines.push_back(Concat(sizes->column, " in all: ", SizeText(row)));
  if (row > 0) {
    const double percent = 100 * sizes->layout.size[row] / sizes->layout.size[0];
    lines.push_back((percent > 0 && percent < 0.1 ? "under 0.1" : Fixed(percent, 1)) +
                    "% of the whole");
  }
  const std::string share = colors->ShareText(row);
  const std::string shareName = share.substr(0, share.rfind(' ') + 1);
  if (!share.empty()) lines.push_back(share);
  for (auto& detail : tree->Details(row)) {
    if (share.empty() || !StartsWith(detail, shareName)) lines.push_back(std::move(detail));
  }
  return lines;
}

Band IcicleBrowser::Header(const Style& style, double width) const {
  return DrawHoptree(
      style, *tree, browser, [this](Row row) { return FocusOn(row); }, width);
}

std::unique_ptr<Body> IcicleBrowser::Arrange(const Style& style, Size room) const {
  return std::make_unique<IcicleBody>(*this, style, room);
}

Band IcicleBrowser::Footer(const Style& style, double width) const {
  LegendItem name;
  TextMark label =
      style.type.Text({}, style.type.Shortened(tree->Label(focus), style.Bold(), width),
                      style.Bold(), style.theme.ink);
  name.sampleWidth = label.width;
  name.sample.Add(std::move(label));
  std::vector<LegendItem> items{std::move(name)};
  for (const auto& line : Describe(focus))
    items.push_back({style.type.Shortened(line, style.Normal(), width / 2)});
  return FlowItems(style, std::move(items), width);
}

Band IcicleBrowser::Legend(const Style& style, double width) const {
  std::vector<LegendItem> items{
      WordItem(style, "Height", style.theme.ink, Decoration::None,
               sizes->column.empty() ? "number of leaves" : sizes->column)};
  items.push_back(IcicleBody::GatheredItem(style));
  for (auto& item : colors->Legend(style)) items.push_back(std::move(item));
  return Ruled(style, FlowItems(style, std::move(items), width), width);
}

}  // namespace espalier
