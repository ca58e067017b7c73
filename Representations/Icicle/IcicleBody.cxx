#include "IcicleBody.h"

#include "Unicode.h"

namespace espalier {
namespace {

/// In points.
constexpr double ThinnestCell = 3;
constexpr double Gutter = 1;
/// In font sizes.
constexpr double NarrowestColumn = 11;

enum Part : Key { Rest = 1, Share, Label, SizeLabel, Gathered, PartCount };

Key KeyOf(Row row, Part part) {
  return static_cast<Key>(row) * PartCount + part;
}

/// Grey lines, which suggest many thin cells.
void AddHatching(Scene& scene, const Theme& theme, const Rect& rect, const Rect& gap, Key key) {
  scene.Add(BoxMark{rect, Mix(theme.background, theme.ink, 0.05)}, key);
  const Color color = Mix(theme.background, theme.ink, 0.2);
  for (int line = 0; line * ThinnestCell + 1 <= rect.height; ++line) {
    const Rect stripe{rect.x, rect.y + line * ThinnestCell, rect.width, 1};
    if (!stripe.Overlaps(gap)) scene.Add(BoxMark{stripe, color});
  }
}

/// A small arrowhead that points right, or with a negative size left.
PathMark Arrow(Point tip, double size, Color color) {
  return {{tip, tip + Point{-size, -0.7 * size}, tip + Point{-size, 0.7 * size}}, {}, color};
}

void AddSelection(Scene& scene, const Style& style, const IcicleCell& cell, const Rect& rect,
                  bool lastLevel) {
  const auto next = std::lower_bound(style.selected.begin(), style.selected.end(), cell.row);
  if (next == style.selected.end() || *next >= cell.end) return;
  // A dotted outline holds selected rows that have no cell of their own.
  const bool itself = cell.gathered == 0 && *next == cell.row;
  if (itself || cell.gathered > 0 || lastLevel)
    scene.Add(BoxMark{rect, {}, {style.theme.selection, 2, !itself}});
}

}  // namespace

IcicleBody::IcicleBody(const IcicleBrowser& browser, const Style& style, Size room)
    : browser_(browser), backBarWidth_(browser.focus > 0 ? 2 * style.fontSize : 0) {
  size = room;
  stretches = true;
  const auto fitting =
      static_cast<Row>((room.width - backBarWidth_) / (NarrowestColumn * style.fontSize));
  const Hierarchy& tree = browser.tree->Tree();
  const Row below =
      browser.tree->Deepest(browser.focus, tree.end[browser.focus]) - tree.depth[browser.focus];
  levels_ = std::min(std::max(fitting, 2), below + 1);
}

LegendItem IcicleBody::GatheredItem(const Style& style) {
  LegendItem item{"too small to draw apart", {}, 1.4 * style.fontSize};
  AddHatching(item.sample, style.theme,
              {0, -0.45 * style.fontSize, item.sampleWidth, 0.9 * style.fontSize}, {}, 0);
  return item;
}

void IcicleBody::AddBackBar(Scene& scene, const Style& style, const Rect& window) const {
  const Row parent = browser_.tree->Parent(browser_.focus);
  const double em = style.fontSize;
  const Rect bar{window.x, window.y, backBarWidth_ - 3 * Gutter, window.height - Gutter};
  scene.Add(BoxMark{bar, style.theme.panel, {}, 2}, KeyOf(parent, Rest));
  scene.Add(Arrow({bar.Centre().x - 0.3 * em, bar.y + em}, -0.55 * em, style.theme.quiet));
  const std::string_view name = browser_.tree->Label(parent);
  TextMark label =
      style.type.Text(bar.Centre(), style.type.Shortened(name, style.Normal(), bar.height - 4 * em),
                      style.Normal(), style.theme.ink);
  label.upward = true;
  label.at.y += label.width / 2;
  scene.Add(std::move(label));
  scene.targets.push_back({bar, Says("Back to " + Printable(name)), browser_.FocusOn(parent)});
}

void IcicleBody::AddNode(Scene& scene, const Style& style, const IcicleCell& cell,
                         const Rect& rect) const {
  const Row row = cell.row;
  const IcicleColors::Fill fill = browser_.colors->Of(style.theme, row);
  scene.Add(BoxMark{rect, fill.rest}, KeyOf(row, Rest));
  if (fill.share > 0)
    scene.Add(BoxMark{{rect.x, rect.y, rect.width * fill.share, rect.height}, fill.part},
              KeyOf(row, Share));
  const auto toolTip = [&browser = browser_, row] {
    return Concat(Printable(browser.tree->Label(row)), '\n', Join(browser.Describe(row), "\n"));
  };
  scene.targets.push_back({rect, toolTip, cell.level > 0 ? browser_.FocusOn(row) : Action(), row});

  const double em = style.fontSize;
  if (rect.height < 0.95 * em) return;
  const Color ink = InkOn(fill.rest);
  const bool leaf = browser_.tree->Tree().IsLeaf(row);
  const bool continues = !leaf && cell.level + 1 == levels_;
  if (continues)
    scene.Add(Arrow({rect.Right() - 0.3 * em, rect.Centre().y}, 0.4 * em, ink.Faded(0.5)));
  const double room = rect.width - (continues ? 1.4 : 0.8) * em;
  if (const auto [first, last] = browser_.tree->EndLeaves(row); !first.empty()) {
    // A clade with no name shows its size and, quietly, the leaves at its two ends.
    std::vector<std::string> lines{browser_.SizeText(row)};
    if (rect.height >= 3.8 * em) lines.insert(lines.end(), {Concat(first), Concat("to ", last)});
    Point at{rect.x + 0.4 * em, rect.Centre().y - 0.6 * em * (Count(lines) - 1)};
    for (const std::string& line : lines) {
      const bool top = &line == lines.data();
      const Font font = top && rect.height >= 1.2 * em ? style.Normal() : style.Small();
      scene.Add(style.type.Text(at, style.type.Shortened(line, font, room), font, ink.Faded(0.65)),
                top ? KeyOf(row, SizeLabel) : 0);
      at.y += 1.2 * em;
    }
    return;
  }
  const bool twoLines = rect.height >= 2.7 * em && (!leaf || !browser_.sizes->column.empty());
  const Point at{rect.x + 0.4 * em, rect.Centre().y - (twoLines ? 0.55 * em : 0)};
  const Font font = rect.height < 1.2 * em ? style.Small()
                    : cell.level == 0      ? style.Bold()
                                           : style.Normal();
  scene.Add(
      style.type.Text(at, style.type.Shortened(browser_.tree->Label(row), font, room), font, ink),
      KeyOf(row, Label));
  if (!twoLines) return;
  scene.Add(style.type.Text(at + Point{0, 1.2 * em},
                            style.type.Shortened(browser_.SizeText(row), style.Small(), room),
                            style.Small(), ink.Faded(0.65)),
            KeyOf(row, SizeLabel));
}

void IcicleBody::AddGathered(Scene& scene, const Style& style, const IcicleCell& cell,
                             const Rect& rect) const {
  const Row parent = browser_.tree->Parent(cell.row);
  const std::string text = Concat('+', Grouped(cell.gathered), " more");
  TextMark label = style.type.Text({rect.x + 0.4 * style.fontSize, rect.Centre().y}, text,
                                   {style.Small().size, false, true}, style.theme.quiet);
  const bool labelled = rect.Contains(label.Bounds().Grown(0, 1));
  AddHatching(scene, style.theme, rect, labelled ? label.Bounds() : Rect(),
              KeyOf(cell.row, Gathered));
  if (labelled) scene.Add(std::move(label));
  const bool canZoom = parent != browser_.focus;
  const auto toolTip = [&tree = *browser_.tree, count = cell.gathered, parent, canZoom] {
    return Concat(Grouped(count), " small children of ", Printable(tree.Label(parent)), '\n',
                  canZoom ? "Click to zoom in." : "Turn the mouse wheel to see them.");
  };
  scene.targets.push_back({rect, toolTip, canZoom ? browser_.FocusOn(parent) : Action()});
}

Scene IcicleBody::Draw(const Style& style, const Placement& placement, const Rect& window) const {
  Scene scene;
  if (browser_.focus > 0) AddBackBar(scene, style, window);
  const double columnWidth = (size.width - backBarWidth_) / levels_;
  const IcicleSpan span{placement.origin.y, size.height * placement.scaleY, window.y,
                        window.Bottom()};
  Scene selection;
  for (const IcicleCell& cell : VisibleCells(*browser_.tree, browser_.sizes->layout, browser_.focus,
                                             levels_, span, ThinnestCell)) {
    const double top = std::max(cell.top, window.y);
    const double height = std::min(cell.bottom, window.Bottom()) - top;
    if (height <= 0) continue;
    Rect rect{window.x + backBarWidth_ + cell.level * columnWidth, top, columnWidth - Gutter,
              height - std::min(Gutter, height / 4)};
    if (cell.gathered > 0) {
      // It reaches as far to the right as the deepest node in it would.
      const Row below =
          browser_.tree->Deepest(cell.row, cell.end) - browser_.tree->Tree().depth[cell.row];
      rect.width += std::min(below, levels_ - 1 - cell.level) * columnWidth;
      AddGathered(scene, style, cell, rect);
    } else {
      AddNode(scene, style, cell, rect);
    }
    AddSelection(selection, style, cell, rect, cell.level + 1 == levels_);
  }
  scene.Append(std::move(selection), {});
  return scene;
}

std::optional<Action> IcicleBody::OnKey(std::string_view key) const {
  const Hierarchy& tree = browser_.tree->Tree();
  const Row focus = browser_.focus;
  const Row parent = tree.parent[focus];
  Row next = NoRow;
  if (key == "Home") next = 0;
  if (key == "Left" || key == "BackSpace") next = parent;
  if (key == "Right" && !tree.IsLeaf(focus)) next = focus + 1;
  if (key == "Down" && parent != NoRow && tree.end[focus] < tree.end[parent])
    next = tree.end[focus];
  if (key == "Up" && parent != NoRow && focus > parent + 1) {
    for (next = focus - 1; tree.parent[next] != parent;) next = tree.parent[next];
  }
  return next == NoRow ? std::nullopt : std::optional(browser_.FocusOn(next));
}

std::vector<Button> IcicleBody::Buttons() const {
  return {{"Home", "Root", "Back to the root\nKey: Home"}};
}

}  // namespace espalier
