#include "Jobs.h"

#include <pqActiveObjects.h>
#include <pqCoreUtilities.h>
#include <pqFileDialog.h>
#include <pqOutputPort.h>
#include <pqPipelineSource.h>
#include <pqView.h>
#include <vtkPVDataInformation.h>
#include <vtkSMProxy.h>

#include <QMessageBox>
#include <algorithm>

#include "InformationKind.h"
#include "Scripts.h"
#include "SelectedPorts.h"

namespace espalier {
namespace {

/// The end of a finished figure is no input, so that a second job asks for a file.
bool Fits(const Job& job, pqOutputPort* port) {
  vtkPVDataInformation* const data = port->getDataInformation();
  if (port->getPortNumber() != 0) return false;
  if (!data->DataSetTypeIsA("vtkTable"))
    return job.function == "ternary" && data->GetNumberOfPoints() > 0;
  if (KindIn(data) == TableKind::Plain) return data->GetNumberOfRows() > 0;
  const QList<pqView*> views = port->getViews();
  const bool isDrawn = std::any_of(views.begin(), views.end(), [](pqView* view) {
    return qstrcmp(view->getProxy()->GetXMLName(), "DiagramView") == 0;
  });
  return job.takesTrees && KindIn(data) == TableKind::Hierarchy && (job.inputs > 1 || !isDrawn);
}

/// In the order in which they were made, so that the older tree is the first.
QJsonArray SelectedInputs(const Job& job) {
  QJsonArray ids;
  for (pqOutputPort* port : SelectedPorts()) {
    if (!Fits(job, port)) return {};
    ids.append(static_cast<qint64>(port->getSource()->getProxy()->GetGlobalID()));
  }
  return ids.size() == job.inputs ? ids : QJsonArray();
}

/// Empty if the user cancels.
QJsonArray AskForFiles(const Job& job, pqServer* server) {
  QJsonArray paths;
  while (paths.size() < job.inputs) {
    const char* const wanted = job.inputs == 1   ? ""
                               : paths.isEmpty() ? " (the older, or both)"
                                                 : " (the newer)";
    pqFileDialog dialog(server, pqCoreUtilities::mainWidget(), job.title + wanted + ':', QString(),
                        "All Files (*)", false);
    dialog.setObjectName("EspalierJobDialog");
    dialog.setFileMode(job.inputs == 1 ? pqFileDialog::ExistingFile : pqFileDialog::ExistingFiles);
    if (dialog.exec() != QDialog::Accepted) return {};
    for (const QStringList& group : dialog.getAllSelectedFiles()) {
      for (const QString& path : group) paths.append(path);
    }
    if (paths.size() <= job.inputs) continue;
    QMessageBox::information(pqCoreUtilities::mainWidget(), job.title,
                             QString("Choose no more than %1.").arg(job.inputs));
    paths = {};
  }
  return paths;
}

}  // namespace

QList<Job> Jobs() {
  return {{"Compare Two Trees", "compare", "MergeTrees", 2, true},
          {"Compare Amounts", "amounts", "CompareAmounts", 2, true},
          {"Browse a Tree", "icicle", "TableToHierarchy", 1, true},
          {"Phylogram", "phylogram", "EditTree", 1, true},
          {"Bracket", "bracket", "AdaptiviTree"},
          {"Tennis Plot", "intervals", "TennisMatch"},
          {"Timeline", "timeline", "IntervalsToIcicle"},
          {"Ternary Plot", "ternary", "BarycentricProjection"}};
}

void RunJob(const Job& job, const QDir& python) {
  pqServer* const server = pqActiveObjects::instance().activeServer();
  if (!server) return;
  QJsonArray inputs = SelectedInputs(job);
  if (inputs.isEmpty()) inputs = AskForFiles(job, server);
  if (!inputs.isEmpty()) RunJob(job, python, inputs);
}

void RunJob(const Job& job, const QDir& python, const QJsonArray& inputs) {
  const QByteArray code =
      "def run_espalier_job(folder, *arguments):\n"
      "    import sys\n"
      "    sys.path += [folder] * (folder not in sys.path)\n"
      "    from espalier._jobs import run_job\n"
      "    run_job(*arguments)\n";
  if (!RunScript(job.title, code, "run_espalier_job",
                 {python.path(), job.function, job.title, inputs})) {
    QMessageBox::information(
        pqCoreUtilities::mainWidget(), job.title,
        "This ParaView has no Python. Use File > Open, and then Filters > Espalier.");
  }
}

}  // namespace espalier
