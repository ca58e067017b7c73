"""From a file to a first figure through the Espalier menu, and the view's own menus."""

import controls as c
from figures import SAMPLES, main
from gui import commands, xdotool
from gui_test import GuiTest, needs_qt_parts

COUNTS = "[len(GetSources()), len(GetViews()), len(GetLayouts())]"
JOBS = {
    "Compare Two Trees": (["birds_1998.csv", "birds_2024.csv"], "Accipitriformes"),
    "Compare Amounts": (
        ["pond_spring_simulated.kreport", "pond_summer_simulated.kreport"],
        "Cyanobacteria",
    ),
    "Browse a Tree": (["carnivores_simulated.nwk"], "Panthera_leo"),
    "Phylogram": (["carnivores_dated_simulated.nwk"], "Time before present"),
    "Bracket": (["world_cup_2022.csv"], "Argentina"),
    "Tennis Plot": (["solver_simulated.csv"], "Duration (s)"),
    "Timeline": (["run_before_simulated.json"], "rank 1"),
    "Ternary Plot": (["applicants_simulated.csv"], "Verbal"),
}
MOST_CLICKS = 6
MESH = """
mesh = Sphere()
for name, formula in dict(a="X+1", b="Y+1", c="Z+1", heat="X*99+50").items():
    mesh = Calculator(Input=mesh, ResultArrayName=name, Function="coords" + formula)
mesh = PassArrays(Input=mesh, PointDataArrays=["a", "b", "c", "heat"])
on_mesh = Show(mesh)
ColorBy(on_mesh, ("POINTS", "heat"))
Render()
"""


@needs_qt_parts
class Jobs(GuiTest):
    def run_job(self, title, *paths):
        c.point_in_menu(self.gui, "Espalier", title)
        c.press(self.gui)
        for path in paths:
            c.name_in_dialog(self.gui, title, path)
        self.gui.expect("GetActiveView().GetXMLName()", "DiagramView")
        self.gui.run("view = GetActiveView(); display = GetDisplayProperties()")

    def test_each_reaches_its_figure_in_six_clicks(self):
        for count, (title, (names, label)) in enumerate(JOBS.items(), 1):
            commands.clear()
            self.run_job(title, *(SAMPLES / name for name in names))
            # A name is typed here, where a user may click it.
            self.assertLessEqual(commands.count("click") + len(names), MOST_CLICKS, title)
            self.gui.expect("[len(GetViews()), len(GetLayouts())]", [count, count])
            self.assertIn(label, self.gui.figure().labels())

    def test_a_phylogeny_opens_as_a_phylogram_and_a_clicked_pair_as_its_comparison(self):
        gui = self.gui
        path = SAMPLES / "carnivores_simulated.nwk"
        self.show(f"source = HierarchyReader(FileName={str(path)!r})")
        self.assertEqual(gui.ask("display.GetXMLName()"), "PhylogramRepresentation")
        self.click("Lynx lynx")
        gui.key("c")
        gui.expect("len(display.Collapsed)", 1)
        self.assertIn("Felis + Lynx (2)", gui.figure().labels())

        gui.run("display = Show(RankTreePairs(Input=source), view); Render()")
        distance = max(gui.figure().labels()[:20], key=int)
        self.click(distance)
        gui.expect("GetActiveSource().GetXMLName()", "StructuralUncertainty")
        gui.run("view = GetActiveView()")
        self.assertIn(f"distance {distance} on 19", gui.figure().words())

    def select_two_trees(self):
        gui = self.gui
        for name in JOBS["Compare Two Trees"][0]:
            gui.run(f"HierarchyReader(FileName={str(SAMPLES / name)!r}).UpdatePipeline()")
        c.select_source(gui, 0)
        xdotool("keydown", "ctrl")
        c.select_source(gui, 1)
        xdotool("keyup", "ctrl")

    def test_merge_trees_takes_two_selected_trees(self):
        gui = self.gui
        self.select_two_trees()
        c.point_at_filter(gui, "Merge Trees")
        c.press(gui)
        gui.expect("len(GetSources())", 3)
        for side, name in zip(("First", "Second"), JOBS["Compare Two Trees"][0]):
            gui.expect(f"GetActiveSource().{side}.FileName", str(SAMPLES / name))
        c.apply(gui)
        gui.expect("GetActiveView().GetXMLName()", "DiagramView")
        # With one tree selected, ParaView's own entry is back.
        c.select_source(gui, 0)
        c.point_at_filter(gui, "Merge Trees")
        xdotool("click", 1)
        c.dialog(gui, "Change Input")
        gui.key("Escape")

    def test_a_group_of_files_opens_as_a_series(self):
        gui = self.gui
        (gui.folder / "run").mkdir()
        for step in range(3):
            (gui.folder / "run" / f"owls{step}.nwk").write_text(f"(Bubo,Strix{step});")
        gui.key("ctrl+o")
        c.dialog(gui, "Open File")
        gui.type(str(gui.folder / "run"))
        gui.press("pqFileDialog:.*:Navigate/$")
        # The header comes first.
        c.click_row(gui, "pqFileDialog:.*:Files/$", 1)
        gui.press("pqFileDialog:.*:OK/$")
        c.apply(gui)
        gui.expect("list(GetActiveSource().TimestepValues)", [0, 1, 2])

    def test_selected_trees_are_compared_as_one_step_of_undo(self):
        gui = self.gui
        self.select_two_trees()
        gui.run("from paraview import smtrace; smtrace.start_trace()")
        c.point_in_menu(gui, "Espalier", "Compare Two Trees")
        c.press(gui)
        gui.expect(COUNTS, [4, 1, 1])
        xdotool("windowfocus", gui.window)
        gui.key("ctrl+z")
        gui.expect(COUNTS, [2, 1, 1])
        gui.expect("GetViews()[0].GetXMLName()", "RenderView")
        trace = gui.ask("smtrace.stop_trace()")
        self.assertRegex(trace, r"MergeTrees\(.*First=hierarchyReader1,\s+Second=hierarchyReader2")
        self.assertIn("CreateView('DiagramView')", trace)

    def test_a_repair_is_a_note_and_the_view_has_a_search_and_a_menu(self):
        gui = self.gui
        path = gui.folder / "owls.csv"
        path.write_text("id,parent,n\nowls,,1\nBubo,owls,2\nStrix,owls,3\nTyto,owls\n")
        self.run_job("Browse a Tree", path)
        self.assertEqual(gui.windows("Output Messages"), [])
        xdotool("windowfocus", gui.window)
        gui.find_view()
        foot = gui.view_pixels().crop((0, gui.size[1] - 60, *gui.size))
        yellow = sum(count for count, (red, _, blue) in foot.getcolors(9999) if red - blue > 30)
        self.assertGreater(yellow, 5000)
        gui.move(*gui.figure().one("Strix").point)
        gui.key("ctrl+f")
        gui.type("bub")
        gui.key("Return")
        gui.expect("display.Search", "bub")
        xdotool("click", 3)
        gui.press("QMenu:EspalierViewMenu/entry", "Focus")
        gui.expect("display.Focus", "Strix")
        self.opening_words = gui.log()
        for line in self.opening_words.split("\n"):
            self.assertRegex(line, "^$|1 row has fewer cells")

    def test_a_click_on_a_count_steps_through_those_nodes(self):
        gui = self.gui
        self.run_job("Compare Two Trees", *(SAMPLES / n for n in JOBS["Compare Two Trees"][0]))
        gui.find_view()
        seen = []
        for _ in range(3):
            self.click("second only", "below")
            seen.append(gui.ask("display.Focus"))
        self.assertEqual(len(set(seen)), 3)
        self.assertIn("Astur", " ".join(seen))

    def test_quick_launch_finds_ternary_and_the_tool_bar_colours_it(self):
        gui = self.gui
        gui.run(MESH)
        gui.key("ctrl+space")
        gui.type("ternary")
        gui.key("Return")
        gui.expect("GetActiveView().GetXMLName()", "DiagramView")
        gui.run("view = GetActiveView(); display = GetDisplayProperties()")
        xdotool("windowfocus", gui.window)
        self.assertIn("Set Top, Left and Right", gui.figure().words())
        for corner, part in (("Top", "a"), ("Left", "b"), ("Right", "c")):
            c.choose(gui, corner, part)
        c.apply(gui)
        gui.press("variableToolbar/.*ComboBox:Variables/$")
        gui.type("heat")
        gui.key("Return")
        gui.expect("display.ColorColumn", "heat")
        gui.expect("display.LookupTable == on_mesh.LookupTable", True)
        gui.run("on_mesh.LookupTable.RGBPoints = [0, 1, 0, 1, 1e9, 1, 0, 1]")
        self.assertIn('fill="#ff00ff"', gui.figure().source)


main()
