#include "Examples.h"

#include <pqActiveObjects.h>
#include <pqApplicationCore.h>
#include <pqCoreUtilities.h>
#include <pqFileDialogModel.h>
#include <pqPipelineSource.h>
#include <pqPluginManager.h>
#include <pqServer.h>
#include <pqServerManagerModel.h>
#include <pqUndoStack.h>
#include <vtkPVPluginsInformation.h>

#include <QJsonArray>
#include <QJsonDocument>
#include <QMessageBox>
#include <algorithm>

namespace espalier {
namespace {

QByteArray Contents(const QString& path) {
  QFile file(path);
  return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

/// The path of the server's Espalier.so, or a blank if it has not loaded one.
QString PluginOn(pqServer* server) {
  auto* plugins = pqApplicationCore::instance()->getPluginManager()->loadedExtensions(server, true);
  for (unsigned int i = 0; i < plugins->GetNumberOfPlugins(); ++i) {
    if (plugins->GetPluginLoaded(i) && qstrcmp(plugins->GetPluginName(i), "Espalier") == 0)
      return plugins->GetPluginFileName(i);
  }
  return {};
}

void Refuse(const QString& reason) {
  QMessageBox::information(pqCoreUtilities::mainWidget(), "Espalier cannot open the example",
                           reason);
}

/// The share folder whose samples the server can read, or a blank once the user is told why not.
QString ShareOn(pqServer* server, const QDir& own) {
  QStringList folders{own.path()};
  if (server->isRemote()) {
    const QString plugin = PluginOn(server);
    if (plugin.isEmpty()) {
      Refuse("The server has not loaded Espalier. Load it under Tools > Manage Plugins.");
      return {};
    }
    folders.prepend(ShareFolder(plugin).path());
    folders.removeDuplicates();
  }
  pqFileDialogModel files(server);
  for (const QString& folder : folders) {
    if (QString found; files.dirExists(folder + "/data", found)) return folder;
  }
  Refuse(QString("The samples are not in %1/data on %2. Install the whole of Espalier there.")
             .arg(folders.join("/data or "), server->isRemote() ? "the server" : "this computer"));
  return {};
}

}  // namespace

QDir ShareFolder(const QString& plugin) {
  return {QDir::cleanPath(plugin + "/../../../../share/espalier")};
}

QList<Example> ExamplesIn(const QDir& share) {
  const QDir folder(share.filePath("examples"));
  QList<Example> examples;
  for (const QString& file : folder.entryList({"*.py"}, QDir::Files)) {
    QString title = QString::fromUtf8(Contents(folder.filePath(file))).section('\n', 0, 0);
    title.remove('"');
    if (title.endsWith('.')) title.chop(1);
    examples.append({file, title, title.section(':', 0, 0).remove(' ')});
  }
  std::sort(examples.begin(), examples.end(),
            [](const Example& a, const Example& b) { return a.title < b.title; });
  return examples;
}

void OpenExample(const Example& example, const QDir& share) {
  pqServer* server = pqActiveObjects::instance().activeServer();
  QObject* python = pqApplicationCore::instance()->manager("PYTHON_MANAGER");
  if (!server) return Refuse("ParaView is not connected to a server.");
  if (!python) return Refuse("The examples are scripts, and this ParaView has no Python.");
  const QString served = ShareOn(server, share);
  if (served.isEmpty()) return;

  const QString script = "/examples/" + example.file;
  const QJsonArray arguments{share.path() + script, served + script, example.title};
  const QByteArray code = Contents(":/Espalier/open_example.py") + "open_example(*" +
                          QJsonDocument(arguments).toJson(QJsonDocument::Compact) + ")\n";
  const pqServerManagerModel* model = pqApplicationCore::instance()->getServerManagerModel();
  const auto ownSources = model->findItems<pqPipelineSource*>();
  BEGIN_UNDO_SET("Open Example");
  // By name, so that the plugin also builds against a ParaView with no Python.
  QMetaObject::invokeMethod(python, "executeCode", Q_ARG(QByteArray, code));
  // A panel takes it for an edit when a drop-down comes to show its guess, and would ask for Apply.
  for (pqPipelineSource* source : model->findItems<pqPipelineSource*>()) {
    if (!ownSources.contains(source)) source->setModifiedState(pqProxy::UNMODIFIED);
  }
  END_UNDO_SET();
  pqApplicationCore::instance()->render();
}

}  // namespace espalier
