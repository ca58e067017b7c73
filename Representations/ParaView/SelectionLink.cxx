#include "SelectionLink.h"

#include <vtkCommand.h>
#include <vtkPVView.h>
#include <vtkRenderWindowInteractor.h>
#include <vtkSMProxyManager.h>
#include <vtkSMUndoStackBuilder.h>
#include <vtkSMViewProxy.h>

#include <algorithm>
#include <set>
#include <utility>

namespace espalier {

/// While one lives, the link does not hear its own changes, and undo does not record them. It
/// records Brush, from which they follow.
class SelectionLink::Change {
 public:
  explicit Change(SelectionLink& link)
      : link_(link), wasChanging_(std::exchange(link.isChanging_, true)) {
    if (undo_) undo_->SetIgnoreAllChanges(true);
  }
  Change(const Change&) = delete;
  ~Change() {
    link_.isChanging_ = wasChanging_;
    if (undo_) undo_->SetIgnoreAllChanges(wasIgnoring_);
  }

 private:
  SelectionLink& link_;
  bool wasChanging_;
  vtkSMUndoStackBuilder* undo_ = vtkSMProxyManager::IsInitialized()
                                     ? vtkSMProxyManager::GetProxyManager()->GetUndoStackBuilder()
                                     : nullptr;
  bool wasIgnoring_ = undo_ && undo_->GetIgnoreAllChanges();
};

SelectionLink::~SelectionLink() {
  Watch({});
}

void SelectionLink::Watch(const LinkedPorts& ports) {
  Release();
  for (const Member& member : members_) {
    if (member.port) member.port.source->RemoveObserver(member.observer);
  }
  members_.clear();
  ports_ = ports;
  for (const OutputPort& port : ports.all) {
    members_.push_back({port, port.source->AddObserver(vtkCommand::SelectionChangedEvent, this,
                                                       &SelectionLink::OnSelection)});
  }
}

void SelectionLink::Update(const OutputPort& rows, const Names& strokes,
                           const std::string& setColumn) {
  if (isChanging_) return;
  if (const LinkedPorts ports(rows); !(ports.all == ports_.all)) Watch(ports);
  if (members_.empty()) return;
  const Change change(*this);
  if (strokes.empty()) {
    if (!strokes_.empty()) Release();
    for (int at = 0; lead_ < 0 && at < static_cast<int>(members_.size()); ++at) {
      if (members_[at].port.Selection()) Follow(at);
    }
  } else if (strokes != strokes_ || setColumn != setColumn_) {
    strokes_ = strokes;
    setColumn_ = setColumn;
    Put(members_.front(), ports_.Brushed(strokes, setColumn));
    Follow(0);
  }
}

SelectionLink::Lead SelectionLink::Leader() const {
  if (!strokes_.empty()) return Lead::ByBrush;
  return lead_ < 0 ? Lead::None : lead_ == 0 ? Lead::InRows : Lead::InOrigin;
}

void SelectionLink::OnSelection(vtkObject* source, unsigned long, void* index) {
  if (isChanging_) return;
  const OutputPort port{vtkSMSourceProxy::SafeDownCast(source), *static_cast<unsigned int*>(index)};
  const auto at =
      static_cast<int>(std::find(ports_.all.begin(), ports_.all.end(), port) - ports_.all.begin());
  if (at == static_cast<int>(members_.size())) return;
  vtkSMSourceProxy* const selection = port.Selection();
  if (RootOf(selection) == root_) return;
  {
    const Change change(*this);
    // ParaView's Python functions take the data's port for the selection's, which is always 0.
    if (selection && port.index != 0) port.source->SetSelectionInput(port.index, selection, 0);
    if (!selection && at != lead_ && std::exchange(isFresh_, false)) {
      Spread();
    } else {
      if (!std::exchange(strokes_, {}).empty()) dropBrush_();
      selection ? Follow(at) : Clear();
    }
  }
  RenderViews();
  // After a new selection the GUI clears the one before, which may be on a port that now follows.
  if (selection) isFresh_ = vtkPVView::GetUseGenericOpenGLRenderWindow();
}

void SelectionLink::Follow(int lead) {
  lead_ = lead;
  root_ = RootOf(members_[lead].port.Selection());
  Spread();
}

// Another figure of the same mesh may have been first on some ports.
void SelectionLink::Spread() {
  Member& rows = members_.front();
  const OutputPort& lead = members_[lead_].port;
  if (!lead.Selection()) return;
  if (RootOf(rows.port.Selection()) != root_) Put(rows, ports_.RowsFor(lead, lead.Selection()));
  for (Member& member : members_) {
    if (member.port && rows.port.Selection() && RootOf(member.port.Selection()) != root_)
      Put(member, ports_.ElementsFor(member.port, rows.port.Selection()));
  }
  isUnseen_ = true;
}

void SelectionLink::Put(Member& member, const SourceProxy& selection) {
  member.made = selection;
  member.port.source->SetSelectionInput(member.port.index, selection, 0);
}

void SelectionLink::Clear() {
  for (const Member& member : members_) {
    if (member.port.Selection() && RootOf(member.port.Selection()) == root_)
      member.port.source->CleanSelectionInputs(member.port.index);
  }
  Release();
}

void SelectionLink::Release() {
  const Change change(*this);
  for (Member& member : members_) {
    const SourceProxy made = std::exchange(member.made, nullptr);
    if (!made || !member.port || !member.port.source->GetSession()) continue;
    if (member.port.Selection() == made)
      member.port.source->CleanSelectionInputs(member.port.index);
    isUnseen_ = true;
  }
  lead_ = -1;
  root_.clear();
  strokes_.clear();
  isFresh_ = false;
}

void SelectionLink::Rendered() {
  isFresh_ = false;
  if (isUnseen_) RenderViews();
}

// The GUI draws again only the views of what the user has selected in.
void SelectionLink::RenderViews() {
  isUnseen_ = false;
  std::set<vtkSMViewProxy*> views;
  for (const OutputPort& port : ports_.all) {
    for (unsigned int i = 0; port && i < port.source->GetNumberOfConsumers(); ++i) {
      vtkSMProxy* const shown = port.source->GetConsumerProxy(i);
      for (unsigned int k = 0; shown && k < shown->GetNumberOfConsumers(); ++k)
        views.insert(vtkSMViewProxy::SafeDownCast(shown->GetConsumerProxy(k)));
    }
  }
  for (vtkSMViewProxy* const view : views) {
    if (view && view->GetInteractor()) view->GetInteractor()->Render();
  }
}

}  // namespace espalier
