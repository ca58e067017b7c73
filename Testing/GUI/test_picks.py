"""Making picks in the real GUI, by click and by drag."""

from PIL import ImageChops

import controls as c
from figures import SAMPLES, main
from gui_test import GuiTest

WORLD_CUP = f"""
games = DataTableReader(FileName={str(SAMPLES / 'world_cup_2022.csv')!r})
source = AdaptiviTree(Input=MatchesToBracket(Input=games), Stage='Games Played')
"""


class Picking(GuiTest):
    def test_clicks_and_drags_make_consistent_picks_that_can_be_undone(self):
        gui = self.gui
        self.show(WORLD_CUP)
        self.click("Japan")
        gui.expect("list(display.Picks)", ["Japan", "Round of 16"])
        self.click("Japan")
        gui.expect("list(display.Picks)", ["Japan", "Quarter-finals"])

        figure = gui.figure()
        gui.drag(figure.one("Brazil").point, (figure.one("Final").x, 300))
        gui.expect("list(display.Picks)", ["Japan", "Round of 16", "Brazil", "Final"])
        gui.expect("list(view.Pan)", [0, 0])
        self.click("South Korea")
        gui.expect("list(display.Picks)", ["Japan", "Round of 16", "South Korea", "Round of 16"])
        gui.key("ctrl+z")
        gui.expect("list(display.Picks)", ["Japan", "Round of 16", "Brazil", "Final"])
        self.assert_screen_is_the_export()

    def test_hover_lights_the_whole_line_and_the_time_buttons_step_through_games(self):
        gui = self.gui
        self.show(WORLD_CUP + "source.Stage = 'Animation Time'")
        gui.run("scene = GetAnimationScene(); scene.UpdateAnimationUsingDataTimeSteps()")
        gui.run("GetAnimationScene().GoToLast()")
        gui.leave()
        plain = gui.view_pixels()
        figure = gui.figure()
        x, y = figure.one("Argentina").point
        gui.move(x, y)
        gui.settle()
        far = (int(figure.one("Final").x), int(y) - 2, int(figure.one("Final").x) + 5, int(y) + 2)
        self.assertIsNotNone(ImageChops.difference(gui.view_pixels(), plain).crop(far).getbbox())
        self.assertEqual(figure.one("France").color, "#808080")
        gui.run("scene.GoToPrevious()")
        self.assertEqual(gui.figure().one("France").color, "#000000")

    def test_a_tournament_is_chosen_from_a_drop_down(self):
        gui = self.gui
        path = gui.folder / "season.csv"
        path.write_text("year,winner,loser\n2023,Ajax,Celtic\n2024,Dynamo,Ajax\n")
        self.show(
            f"games = DataTableReader(FileName={str(path)!r}); games.UpdatePipeline()\n"
            "source = MatchesToBracket(Input=games, Tournament='2023')"
        )
        c.search_panel(gui, "Which tournament")
        c.choose(gui, "Tournament", "2024")
        c.apply(gui)
        gui.expect("str(source.Tournament)", "'2024'")
        self.assertIn("Dynamo", gui.figure().labels())


main()
