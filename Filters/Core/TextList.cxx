#include "TextList.h"

#include "HugePages.h"

namespace espalier {

Texts TextList::Copy() const {
  Texts texts = RoomFor<std::string_view>(size_);
  for (Row row = 0; row < size_; ++row) texts.push_back((*this)[row]);
  return texts;
}

}  // namespace espalier
