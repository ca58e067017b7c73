#pragma once

#include "BracketFrame.h"

namespace espalier {

/// All of one copy of the bracket that lies between its names and under its headings.
void AddRounds(Scene& scene, const BracketDiagram& diagram, const BracketFrame& frame,
               const Panel& panel, const Style& style);

/// One copy of the bracket for each panel, in the grid that lets the names be largest.
class BracketBody : public Body {
 public:
  BracketBody(const BracketDiagram& diagram, const Style& style, Size room);

  static double HeightForAllNames(const BracketDiagram& diagram, const Style& style, double width);

  Scene Draw(const Style& style, const Placement& placement, const Rect& window) const override;
  std::optional<Action> OnKey(std::string_view key) const override;
  std::vector<Button> Buttons() const override;

 private:
  void ChooseGrid(const Style& style, Row panels);
  Scene DrawPanel(const Style& style, const Panel& panel, const Rect& rect,
                  const Rect& window) const;

  const BracketDiagram& diagram_;
  double standingsWidth_;
  std::optional<BracketPlan> plan_;
  Row panels_ = 1;
  Row columns_ = 1;
  Size panelSize_;
};

}  // namespace espalier
