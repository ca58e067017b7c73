#pragma once

// Finding the installed examples, and opening one in the GUI.

#include <QDir>
#include <QList>
#include <QString>

namespace espalier {

struct Example {
  QString file;   ///< its name in share/espalier/examples
  QString title;  ///< the first line of its docstring, which starts with the technique and a colon
  QString icon;   ///< that of the technique
};

/// The folder share/espalier of the tree that holds this Espalier.so.
QDir ShareFolder(const QString& plugin);

/// In the order of their titles.
QList<Example> ExamplesIn(const QDir& share);

/// Adds the example's pipeline and a tab for its views, as one step of undo. Where it cannot, a
/// dialog says why.
void OpenExample(const Example& example, const QDir& share);

}  // namespace espalier
