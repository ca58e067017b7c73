#pragma once

// The pens and marks of a bracket, which its body and its legend share.

#include "Diagram.h"
#include "ScorePicks.h"

namespace espalier {

Color AliveColor(const Theme& theme);
Color OutColor(const Theme& theme);
Pen AlivePen(const Theme& theme);
Pen OutPen(const Theme& theme);
Pen FuturePen(const Theme& theme);
/// A line that crosses a round with no game, so that a bye does not read as a win.
Pen ByePen(const Theme& theme);

Color CorrectColor(const Theme& theme);
Color WrongColor(const Theme& theme);
Color ValueColor(const Theme& theme);

PathMark UpsetMark(Point centre, double size);
PathMark ChampionMark(const Theme& theme, Point centre, double size);

/// Solid green for a correct pick, red with a cross for a wrong one, and green dots for an open
/// one.
void AddPickBar(Scene& scene, const Theme& theme, const Rect& bar, Verdict verdict);

/// A picked name in the classic coding: boxed green, struck red, struck grey, or plain.
void AddPickedName(Scene& scene, const Theme& theme, TextMark name, Verdict verdict);

}  // namespace espalier
