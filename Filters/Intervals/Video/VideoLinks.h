#pragma once

#include <string>
#include <string_view>

namespace espalier {

/// The column that holds each row's moment in the video, in whole seconds.
constexpr const char* VideoTimeColumn = "VideoTime";

/// The fact that holds the LinkTemplate which a figure uses if it is given none.
constexpr const char* LinkTemplateFact = "LinkTemplate";

/// The link template that opens a video at that moment: YouTube's, Vimeo's, or else a W3C media
/// fragment. A moment in `address` is replaced. Throws InputError.
std::string VideoTemplate(std::string_view address);

/// In seconds, from a number or a clock with an optional minus; 0 for a blank. Throws InputError.
double ParseVideoOffset(std::string_view text);

}  // namespace espalier
