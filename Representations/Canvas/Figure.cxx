#include "Figure.h"

#include <utility>
#include "Geometry.h"
#include "Legend.h"
#include "LegendLayout.h"
#include "Markup.h"
#include "NameForms.h"
#include "Overlays.h"
#include "Reframed.h"
#include "Text.h"
#include "UnknownParts.h"

namespace espalier {
namespace {

/// In font sizes.
constexpr Size LeastSize{40, 33};
/// In points. Viewers of PDF take no more than twice this.
constexpr double TallestBody = 7000;

Band Aligned(Band band, double width, double alignment) {
  for (Mark& mark : band.scene.marks) {
    auto& text = std::get<TextMark>(mark.shape);
    text.at.x += (width - text.width) * alignment;
  }
  return band;
}

Band Message(const Style& style, std::string_view message, double width) {
  Band band;
  for (const std::string_view line : LinesOf(message)) {
    const bool heading = band.height == 0;
    const Font font = heading ? Font{style.fontSize * 4 / 3, true} : style.Normal();
    band.Stack(Paragraph(style, line, font, heading ? style.theme.ink : style.theme.quiet,
                         std::min(width, 44 * style.fontSize), 12),
               style.fontSize / 2);
  }
  return Aligned(std::move(band), width, 0.5);
}

Band Title(const Style& style, const FigureOptions& options, double width) {
  const Color color = options.titleColor.alpha > 0 ? options.titleColor : style.theme.ink;
  const double pitch = style.LineHeight() * options.titleFont.size / style.fontSize;
  Band band;
  for (const Phrase& line : SetLines(style, options.title, options.titleFont, color, width, 3)) {
    line.AddTo(band.scene,
               {(width - line.width) * options.titleAlignment, band.height + pitch / 2});
    band.height += pitch;
  }
  return band;
}

Band Notes(const Style& style, std::vector<std::string> notes, double width) {
  std::vector<std::string> shown;
  for (std::string& note : notes) {
    if (!style.wording.HidesPart("Notes") && !style.wording.HidesText(note))
      shown.push_back(std::move(note));
  }
  return Paragraph(style, Join(shown, " "), style.Small(), style.theme.quiet, width, 6);
}

/// Lines were chosen for type of 12 points.
void ThinLines(Scene& scene, double fontSize) {
  const double share = std::clamp(fontSize / 12, 0.5, 1.0);
  for (Mark& mark : scene.marks) {
    if (auto* path = std::get_if<PathMark>(&mark.shape)) path->pen.width *= share;
    if (auto* box = std::get_if<BoxMark>(&mark.shape)) box->pen.width *= share;
  }
}

/// Rings the targets whose names hold the text.
void MarkHits(Picture& picture, const Style& style, const std::string& text) {
  const std::string wanted = CaseFolded(text);
  for (const Target& target : picture.body.targets) {
    if (CaseFolded(NameOf(target)).find(wanted) != std::string::npos)
      picture.body.Add(
          BoxMark{target.rect.Grown(1, 0), style.theme.hit.Faded(0.25), {style.theme.hit, 2}, 2});
  }
}

bool Touches(const std::vector<Point>& polygon, const Target& target) {
  if (!IsInside(target.rect.Centre(), polygon) && !Crosses(polygon, target.rect)) return false;
  const auto hasCornerIn = [](const std::vector<Point>& corners, const std::vector<Point>& area) {
    return std::any_of(corners.begin(), corners.end(),
                       [&](Point corner) { return IsInside(corner, area); });
  };
  return target.outline.empty() || hasCornerIn(target.outline, polygon) ||
         hasCornerIn(polygon, target.outline);
}

Row CountOutside(const Scene& scene, const Placement& placement, const Rect& room) {
  return static_cast<Row>(
      std::count_if(scene.marks.begin(), scene.marks.end(), [&](const Mark& mark) {
        const auto* text = std::get_if<TextMark>(&mark.shape);
        return text && !text->text.empty() &&
               !room.Grown(1, 1).Contains(placement.Place(text->Bounds()));
      }));
}

/// Thin bars that show which part of a large body is in view.
void AddScrollBars(Scene& scene, const Rect& body, const Rect& window, Color color) {
  constexpr double Thickness = 3;
  const auto thumb = [](double start, double length, double roomStart, double room) {
    const double size = std::max(room * room / length, 12.0);
    const double share = std::clamp((roomStart - start) / (length - room), 0.0, 1.0);
    return std::pair{roomStart + share * (room - size), size};
  };
  if (body.height > window.height + 1) {
    const auto [y, height] = thumb(body.y, body.height, window.y, window.height);
    scene.Add(
        BoxMark{{window.Right() + Thickness, y, Thickness, height}, color, {}, Thickness / 2});
  }
  if (body.width > window.width + 1) {
    const auto [x, width] = thumb(body.x, body.width, window.x, window.width);
    scene.Add(BoxMark{{x, window.Bottom() + 1, width, Thickness}, color, {}, Thickness / 2});
  }
}

}  // namespace

Figure::Figure(std::shared_ptr<const Diagram> diagram, std::string_view message, Style style,
               const FigureOptions& options, Size size)
    : diagram_(std::move(diagram)),
      style_(std::move(style)),
      size_(size),
      search_(options.search),
      remarks_(options.remarks) {
  const double em = style_.fontSize;
  if (!style_.isPage) {
    // Large type is the user's choice, and must not be shrunk back.
    const double unit = std::min(em, 12.0);
    const double growth =
        std::max({1.0, LeastSize.width * unit / size.width, LeastSize.height * unit / size.height});
    size_ = {size.width * growth, size.height * growth};
  }
  const double margin = style_.isPage ? 0.3 * em : em;
  const double gap = style_.isPage ? 0.4 * em : 0.75 * em;
  const double width = std::max(size_.width - 2 * margin, em);
  const auto withGap = [gap](const Band& band) { return band.height > 0 ? band.height + gap : 0; };

  Band top = Title(style_, options, width);
  Band bottom;
  Band side;
  double sideWidth = 0;
  if (diagram_) {
    top.Stack(diagram_->Header(style_, width), em / 2);
    Style footerStyle = style_;
    if (!options.showDetails) footerStyle.wording.hidden.emplace_back("Details");
    bottom = diagram_->Footer(footerStyle, width);
    std::vector<std::string> notes = diagram_->Notes(style_);
    LegendParts parts = diagram_->Legend(style_, width);
    // Where the legend is cut down to what is drawn, the options hold those of the whole one.
    for (std::string& remark :
         style_.drawn ? Warnings() : UnknownParts(style_.wording, parts, notes))
      remarks_.push_back(std::move(remark));
    bottom.Stack(Notes(style_, std::move(notes), width), 0);
    parts = options.showLegend ? ShownParts(style_, std::move(parts)) : LegendParts();
    if (options.legendAtSide) {
      sideWidth = std::min(SideWidth(style_, parts), 0.36 * width);
      side = LegendBeside(style_, parts, sideWidth);
      if (!style_.grows && side.height > size_.height - 2 * margin - withGap(top) - withGap(bottom))
        side = {};
    }
    if (side.height == 0) bottom.Stack(LegendBelow(style_, parts, width), gap * 2 / 3);
  }
  Warnings said = remarks_;
  said.insert(said.end(), options.warnings.begin(), options.warnings.end());
  Band warnings = style_.isStill ? Band() : WarningNotes(style_, said, width);
  // They take no room on a page, which is laid out as it will be printed.
  if (!style_.isPage) bottom.Stack(std::exchange(warnings, {}), em / 2);

  const double frame = 2 * margin + withGap(top) + withGap(bottom);
  window_ = {margin, margin + withGap(top), width - (side.height > 0 ? sideWidth + 1.5 * em : 0)};
  PlaceBody(size_.height - frame);
  if (style_.grows) {
    window_.height = std::max(window_.height, side.height);
    size_.height = frame + window_.height;
  }
  const double bottomY = window_.Bottom() + withGap(bottom) - bottom.height;
  fixed_.Append(std::move(top.scene), {margin, margin});
  fixed_.Append(std::move(bottom.scene), {margin, bottomY});
  fixed_.Append(std::move(side.scene), {margin + width - sideWidth, window_.y});
  if (!diagram_) {
    Band band = Message(style_, message, width);
    fixed_.Append(std::move(band.scene), {margin, window_.Centre().y - band.height / 2});
  }
  fixed_.Append(DrawCaptions(style_, options.captions, window_), {});
  fixed_.Append(std::move(warnings.scene), {margin, margin});
}

void Figure::PlaceBody(double height) {
  const double em = style_.fontSize;
  if (style_.grows) height = diagram_ ? diagram_->WantedHeight(style_, window_.width) : 20 * em;
  window_.height = std::max(style_.grows ? std::min(height, TallestBody) : height, 2 * em);
  if (!diagram_) return;
  body_ = diagram_->Arrange(style_, {window_.width, window_.height});
  if (!style_.grows || body_->stretches) return;
  const double fit = std::clamp(window_.width / body_->size.width, LeastFit, 1.0);
  window_.height = std::min(body_->size.height * fit, TallestBody);
}

Point Figure::ToolBarCorner(double width) const {
  const double line = style_.LineHeight();
  Rect bar{size_.width - style_.fontSize / 2 - width, size_.height - style_.fontSize - line, width,
           line};
  const auto hides = [&bar](const Mark& mark) {
    const auto* text = std::get_if<TextMark>(&mark.shape);
    return text && text->Bounds().Overlaps(bar);
  };
  while (std::any_of(fixed_.marks.begin(), fixed_.marks.end(), hides)) {
    bar.y -= line;
    if (bar.y < window_.Bottom()) return {bar.Right(), window_.Bottom() - line};
  }
  return {bar.Right(), bar.y};
}

Picture Figure::Draw(const Camera& camera) const {
  Picture picture{size_, style_.theme.background, window_, {}, fixed_, style_.isPage};
  if (!body_) return picture;
  const Placement placement = Place(*body_, window_, camera);
  picture.body = body_->Draw(style_, placement, window_);
  if (!search_.empty()) MarkHits(picture, style_, search_);
  if (!style_.isStill) {
    AddScrollBars(picture.fixed, placement.Place({0, 0, body_->size.width, body_->size.height}),
                  window_, style_.theme.line.Faded(0.6));
  }
  if (style_.isPage) {
    ThinLines(picture.body, style_.fontSize);
    ThinLines(picture.fixed, style_.fontSize);
  }
  return picture;
}

Row Figure::CountCropped(const Camera& camera) const {
  const Row overflow = CountOutside(fixed_, {}, {0, 0, size_.width, size_.height});
  if (!body_) return overflow;
  const Rect whole{0, 0, body_->size.width, body_->size.height};
  const Placement placement = Place(*body_, window_, camera);
  if (window_.Grown(1, 1).Contains(placement.Place(whole))) return overflow;
  if (body_->Draw(style_, placement, window_).kinds.count(ReframedKind) > 0) return overflow;
  return overflow + std::max(CountOutside(body_->Draw(style_, {}, whole), placement, window_), 1);
}

std::unique_ptr<Figure> StillFigure(const std::shared_ptr<const Diagram>& diagram,
                                    std::string_view message, Style style, FigureOptions options,
                                    Size size, const Camera& camera) {
  style.isStill = true;
  auto whole = std::make_unique<Figure>(diagram, message, style, options, size);
  const std::set<std::string> before = whole->Draw(camera).body.kinds;
  style.drawn = before;
  options.remarks = whole->Remarks();
  auto brief = std::make_unique<Figure>(diagram, message, std::move(style), options, size);
  // The room that a shorter legend leaves may bring other marks out.
  const std::set<std::string> after = brief->Draw(camera).body.kinds;
  const bool isExplained = std::includes(before.begin(), before.end(), after.begin(), after.end());
  return isExplained ? std::move(brief) : std::move(whole);
}

const Target* TargetAt(const Picture& picture, Point point) {
  const Target* target = picture.fixed.TargetAt(point);
  return target || !picture.window.Contains(point) ? target : picture.body.TargetAt(point);
}

Rows RowsInside(const Picture& picture, const std::vector<Point>& polygon) {
  Rows rows;
  for (const Target& target : picture.body.targets) {
    if (target.row == NoRow) continue;
    if (Touches(polygon, target)) rows.push_back(target.row);
  }
  std::sort(rows.begin(), rows.end());
  rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
  return rows;
}

void CropImages(Picture& picture) {
  for (Mark& mark : picture.body.marks) {
    auto* shown = std::get_if<ImageMark>(&mark.shape);
    if (shown && shown->rect.Overlaps(picture.window))
      shown->image = CropImage(shown->image, shown->rect, picture.window);
  }
}

void DropCutLabels(Picture& picture) {
  auto& marks = picture.body.marks;
  const auto isCut = [window = picture.window.Grown(0.5, 0.5)](const Mark& mark) {
    const auto* text = std::get_if<TextMark>(&mark.shape);
    return text && !window.Contains(text->Bounds());
  };
  marks.erase(std::remove_if(marks.begin(), marks.end(), isCut), marks.end());
}

}  // namespace espalier
