"""The state files of each release, loaded in the real GUI."""

import os
import sys

from figures import ROOT, main
from gui_test import GuiTest

sys.path.append(str(ROOT / "Testing/Promises"))
from saved_work import STATES, assert_figure, recorded  # noqa: E402


class SavedStates(GuiTest):
    def test_each_state_has_its_values_once_the_panel_has_shown_it(self):
        gui = self.gui
        for state in STATES:
            with self.subTest(f"{state.parent.name}/{state.stem}"):
                gui.run("for old in GetViews(): Delete(old)")
                gui.run(f"LoadState({str(state)!r})\nview, = GetViews()")
                gui.run("display, = view.Representations")
                gui.run("SetActiveView(view); SetActiveSource(display.Input); Render(view)")
                gui.settle()
                assert_figure(self, state, gui.figure())
                for proxy in ("view", "display"):
                    for name, value in recorded(state)[proxy].items():
                        self.assertEqual(gui.ask(f"{proxy}.{name}"), value, name)


# The state files name their inputs from there.
os.chdir(ROOT)
main()
