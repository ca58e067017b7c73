#include "Fault.h"

#include "Packed.h"

namespace espalier {

Fault Fault::OfAllRanks() const {
  return Merged(*this, [](Fault& all, const Fault& more) {
    const std::int64_t sum = all.count + more.count;
    if (more.count > 0 && (all.count == 0 || more.first < all.first)) all = more;
    all.count = sum;
  });
}

void Fault::Report(Warnings& warnings, std::string_view singular, std::string_view plural,
                   std::string_view remedy) const {
  const Fault all = OfAllRanks();
  if (all.count == 0) return;
  warnings.push_back(Concat(Counted(all.count, singular, plural),
                            all.count > 1 ? ", first at row " : ", at row ", all.first, all.detail,
                            remedy.empty() ? "." : ". ", remedy));
}

}  // namespace espalier
