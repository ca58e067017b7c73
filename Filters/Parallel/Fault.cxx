#include "Fault.h"

#include "Packed.h"

namespace espalier {

Fault Fault::OfAllRanks() const {
  return {SumOfRanks(count), LeastOfRanks(count > 0 ? first : INT64_MAX)};
}

void Fault::Report(Warnings& warnings, std::string_view singular, std::string_view plural,
                   std::string_view remedy) const {
  const Fault all = OfAllRanks();
  if (all.count == 0) return;
  warnings.push_back(Concat(Counted(all.count, singular, plural),
                            all.count > 1 ? ", first at row " : ", at row ", all.first, ". ",
                            remedy));
}

}  // namespace espalier
