#pragma once

#include "IcicleBrowser.h"
#include "IcicleCells.h"

namespace espalier {

/// The focus fills the height, its levels follow to the right, and a back bar on the left goes up.
class IcicleBody : public Body {
 public:
  IcicleBody(const IcicleBrowser& browser, const Style& style, Size room);

  Scene Draw(const Style& style, const Placement& placement, const Rect& window) const override;
  std::optional<Action> OnKey(std::string_view key) const override;
  std::vector<Button> Buttons() const override;

  static LegendItem GatheredItem(const Style& style);

 private:
  void AddBackBar(Scene& scene, const Style& style, const Rect& window) const;
  void AddNode(Scene& scene, const Style& style, const IcicleCell& cell, const Rect& rect) const;
  void AddGathered(Scene& scene, const Style& style, const IcicleCell& cell,
                   const Rect& rect) const;

  const IcicleBrowser& browser_;
  double backBarWidth_;
  Row levels_;
};

}  // namespace espalier
