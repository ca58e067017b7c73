#include "pqEspalierMenu.h"

#include <pqApplicationCore.h>
#include <pqCoreUtilities.h>
#include <pqHelpReaction.h>
#include <vtkPVPlugin.h>

#include <QAction>
#include <QActionGroup>
#include <QFileInfo>
#include <QMenu>

#include "Examples.h"

using namespace espalier;

pqEspalierMenu::pqEspalierMenu(QObject* parent) : QObject(parent), Actions(new QActionGroup(this)) {
  this->Actions->setExclusive(false);
  auto* plugin = dynamic_cast<vtkPVPlugin*>(parent);
  const QDir share = ShareFolder(QFileInfo(plugin->GetFileName()).canonicalFilePath());

  auto* examples = new QMenu("Examples", pqCoreUtilities::mainWidget());
  this->Actions->addAction(examples->menuAction());
  for (const Example& example : ExamplesIn(share)) {
    QAction* action = examples->addAction(QIcon(":/Espalier/" + example.icon), example.title);
    action->setStatusTip("Open this example in a new tab");
    connect(action, &QAction::triggered, this, [=] { OpenExample(example, share); });
  }
  if (examples->isEmpty()) examples->addAction("None are in " + share.path())->setEnabled(false);

  const QString help = share.filePath("help/Espalier.qch");
  if (!QFileInfo::exists(help)) return;
  pqApplicationCore::instance()->registerDocumentation(help);
  for (const auto& [title, page] : {std::pair{"Tutorial", "Tutorial"}, {"Manual", "index"}}) {
    const QString url = QString("qthelp://Espalier.org/Espalier/%1.html").arg(page);
    connect(this->Actions->addAction(title), &QAction::triggered, this,
            [url] { pqHelpReaction::showHelp(url); });
  }
}
