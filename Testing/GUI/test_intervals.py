"""The interval plot in the real GUI, drawn from a summary."""

from figures import SAMPLES, main
from gui_test import GuiTest

SELECTED = """
def selected():
    picked = source.GetSelectionOutput(0)
    picked.UpdatePipeline()
    labels = picked.GetClientSideObject().GetOutputDataObject(0).GetColumnByName('Label')
    return [labels.GetValue(i) for i in range(labels.GetNumberOfValues())] if labels else []
"""


class Summary(GuiTest):
    def test_a_click_selects_the_true_row_and_zooms_to_the_detail(self):
        gui = self.gui
        path = gui.folder / "steps.csv"
        rows = "first,,1\n" * 3000 + "first,Long,2000\n" + "second,Short,100\n" * 20
        path.write_text("step,label,duration\n" + rows)
        self.show(f"source = IntervalsToIcicle(Input=DataTableReader(FileName={str(path)!r}))")
        gui.run("display.RowLimit = 200; Render(view)" + SELECTED)
        self.assertIn("This is a summary", gui.figure().words())
        self.click("Long", held="ctrl")
        gui.expect("selected()", ["Long"])

        self.click("second")
        gui.expect("display.Focus", "second/")
        gui.settle()
        self.assert_screen_is_the_export()
        figure = gui.figure()
        self.assertEqual(len(figure.all("Short")), 20)
        self.assertNotIn("This is a summary", figure.words())

    def test_the_timeline_is_a_key_away_and_a_click_zooms_to_a_span(self):
        gui = self.gui
        path = str(SAMPLES / "run_before_simulated.json")
        self.show(f"source = IntervalsToIcicle(Input=DataTableReader(FileName={path!r}))")
        self.click("writer")
        gui.expect("display.Focus", "writer/")
        gui.key("t")
        gui.expect("display.Representation", "Timeline")
        gui.settle()
        self.click("write")
        gui.expect("[display.Focus] == list(display.History)", True)
        gui.settle()
        self.assert_screen_is_the_export(has_buttons=True)
        self.assertEqual(len(gui.figure().all("compress")), 1)


main()
