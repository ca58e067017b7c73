#ifndef vtkScorePicks_h
#define vtkScorePicks_h

#include "vtkColumnsAlgorithm.h"
#include "vtkEspalierAdaptersModule.h"

#ifndef __VTK_WRAP__
#include "Simulation.h"
#endif

/// Scores the picks on port 1 against the bracket on port 0. Output 0 is the bracket with its
/// overlay, and output 1 the standings.
class VTKESPALIERADAPTERS_EXPORT vtkScorePicks : public vtkColumnsAlgorithm {
 public:
  static vtkScorePicks* New();
  vtkTypeMacro(vtkScorePicks, vtkColumnsAlgorithm);

  void AddRoundPoints(double points);
  void ClearRoundPoints() { this->Assign(this->RoundPoints, std::vector<double>()); }
  void SetSimulations(int count) { this->Assign(this->Options.count, count); }
  void SetRandomSeed(int seed) { this->Assign(this->Options.seed, seed); }

 protected:
  vtkScorePicks();

  espalier::Tables Execute(const espalier::Inputs& inputs, espalier::Context& context) override;

 private:
  std::vector<double> RoundPoints;
  espalier::Simulation Options;
};

#endif
