"""Works each technique in the real GUI, and saves its state, its trace and the files it writes.

What a release saved is never recorded again. For a new release, from the top of the checkout:

    ./run build && PV_PLUGIN_PATH=$PWD/build/lib/espalier PYTHONPATH=Testing/Pipeline:Testing/GUI \\
      xvfb-run -a -s "-screen 0 1600x1000x24" /usr/bin/python3 Testing/Promises/record.py VERSION
"""

import json
import os
import sys
from pathlib import Path

from figures import ROOT
from gui import xdotool
from gui_test import GuiTest

# The trace sees a change of properties only inside such a scope, which the panel also opens.
HELPERS = """
from paraview import smtrace

def edit(proxy, **properties):
    scope = smtrace._create_trace_item_internal('PropertiesModified', [proxy.SMProxy], {})
    SetProperties(proxy, **properties)
    scope.finalize()
    Render(view)

def changed(proxy):
    stock = {'Input', 'Representations', 'ViewSize', 'ViewTime', 'CacheKey', 'ForcedCacheKey'}
    names = sorted(set(proxy.ListProperties()) - stock)
    kept = [name for name in names if not proxy.GetProperty(name).IsValueDefault()]
    values = {name: proxy.GetPropertyValue(name) for name in kept}
    return {name: value for name, value in values.items() if value not in ('(none)', '(automatic)')}
"""


class Session(GuiTest):
    """A technique's method builds its figure, and may return statements that write more files."""

    def compare(self):
        self.show(
            "old = HierarchyReader(FileName='Data/birds_1998.csv')\n"
            "new = HierarchyReader(FileName='Data/birds_2024.csv')\n"
            "merged = MergeTrees(First=old, Second=new, MatchBy='Id', FirstName='Old list')\n"
            "source = StructuralUncertainty(Input=merged)"
        )
        self.click("Sulidae")
        self.gui.key("Down", "Right", "Left", "n")
        self.gui.run("edit(display, Palette='Color Blind Safe', UncertaintyRange=[0.1, 1])")

    def icicle(self):
        self.show("source = HierarchyReader(FileName='Data/birds_2024.csv')")
        self.gui.run("edit(display, ColorColumn='rank', BranchLimit=4)")
        self.click("Anseriformes")
        self.click("Aves", "above")
        self.click("Passeriformes")
        self.click("Parulidae")
        return "SaveData(saved + '/birds.nwk', source); SaveData(saved + '/birds.json', source)"

    def bracket(self):
        self.show(
            "games = MatchesToBracket(Input=DataTableReader(FileName='Data/world_cup_2022.csv'))\n"
            "tree = AdaptiviTree(Input=games, Stage='Games Played', GamesPlayed=4)\n"
            "pool = DataTableReader(FileName='Data/world_cup_2022_picks_simulated.csv')\n"
            "source = ScorePicks(Bracket=tree, Picks=pool, RoundPoints=[1, 2, 4, 8])"
        )
        for label in ("Japan", "Japan", "Morocco"):
            self.click(label)
        self.gui.run("edit(display, PickerName='Zoë', Players=['Favourites'], Sides='One Sided')")
        return "ExportView(saved + '/picks.csv', view)"

    def intervals(self):
        self.show(
            "points = DataTableReader(FileName='Data/tennis_match_simulated.csv')\n"
            "match = TennisMatch(Input=points); match.UpdatePipeline()\n"
            "kept = FilterRows(Input=match, Column='Set', Values=['2'])\n"
            "source = IntervalsToIcicle(Input=kept)"
        )
        self.gui.run(
            "edit(display, Focus='2/5/', Scale='Normalized', Statistic='Mean', ShowLines=1,"
            " TimeRange=['0:40:00', ''])"
        )

    def ternary(self):
        self.show(
            "players = DataTableReader(FileName='Data/football_simulated.csv')\n"
            "players.UpdatePipeline()\n"
            "source = BarycentricProjection(Input=players, Top='Passing', Left='Receiving',"
            " Right='Rushing', Placement='Pull')"
        )
        self.gui.run(
            "edit(display, SetColumn='Position', Sets=['QB', 'RB'], Backdrop='Color',"
            " Shape='Person', HeightColumn='Height', OpacityColumn='Age')"
        )

    def record(self, technique, saved):
        self.setUp()
        gui = self.gui
        try:
            gui.run(HELPERS + "smtrace.start_trace()")
            writing = getattr(self, technique)() or ""
            gui.run(f"edit(view, Title='Saved <{technique}> & é', FontSize=11)")
            gui.drag((6, 300), (26, 315))
            xdotool("click", 4)
            gui.expect("view.Zoom > 1", True)
            (saved / f"{technique}.py").write_text(gui.ask("smtrace.stop_trace()"))
            gui.run(f"saved = '{saved}'\n{writing}")
            gui.run(f"SaveState('{saved}/{technique}.pvsm')")
            gui.run(f"SaveData('{saved}/{technique}.csv', source, Precision=12)")
            facts = gui.ask(
                "dict(type=display.GetXMLName(), view=changed(view), display=changed(display))"
            )
            (saved / f"{technique}.values.json").write_text(json.dumps(facts, indent=2) + "\n")
            self.tearDown()
        finally:
            self.doCleanups()


if __name__ == "__main__":
    os.chdir(ROOT)
    folder = Path("Testing/Promises/Saved", sys.argv[1])
    folder.mkdir(parents=True)
    for name in ("compare", "icicle", "bracket", "intervals", "ternary"):
        Session().record(name, folder)
