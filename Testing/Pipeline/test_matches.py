"""The figure of a match: its sport, mean pauses, links, scores in print and axis."""

import re
import subprocess

from paraview import simple

import espalier
from figures import SAMPLES, main
from pipeline import PipelineTest, columns


class Matches(PipelineTest):
    def match(self, rows, **properties):
        points = simple.TennisMatch(Input=self.table(rows.replace("|", "\n")), **properties)
        return simple.IntervalsToIcicle(Input=points)

    def test_the_call_finds_volleyball_with_no_settings(self):
        figure = espalier.intervals(SAMPLES / "volleyball_simulated.csv")
        self.assertEqual(columns(figure.source.Input)["SetCaption"][0], "Set 1   25:23")

    def test_each_sport_has_one_band_under_its_own_word(self):
        for sport, points, word, other in (
            ("Volleyball", 25, "Set", "Game"),
            ("Table Tennis", 11, "Game", "Set"),
        ):
            self.show(self.match("winner" + "|1" * points + "|2" * points, Sport=sport))
            figure = self.figure()
            self.assertIn(word, figure.labels())
            self.assertNotIn(other, figure.labels())
            self.assertIn(f"Scored as {sport.lower()}: {word.lower()}s to {points}", figure.words())

    def test_mean_pauses_have_bars_in_proportion_and_follow_the_filters(self):
        rows = "start,end,winner|0,5,A|15,20,A|50,55,B|65,70,A"
        display = self.show(self.match(rows, Sport="Badminton"), Means="Pauses")
        figure = self.figure()
        self.assertLessEqual({"20 s (n = 2)", "10 s (n = 1)"}, set(figure.labels()))
        left = figure.one("Mean pause").x
        longer, shorter = (box[2] for box in figure.boxes() if abs(box[0] - left) < 1)
        self.assertAlmostEqual(longer / shorter, 2, delta=0.01)
        display.TimeRange = ["20", ""]
        self.assertIn("30 s (n = 1)", self.figure().labels())

    def test_a_summary_has_the_means_of_all_the_rows(self):
        rows = "phase,duration\n" + "a,1\na,2\nb,5\n" * 200
        result = simple.IntervalsToIcicle(Input=self.table(rows))
        self.show(result, Means="Categories", RowLimit=100)
        self.assertLessEqual({"1.5 (n = 400)", "5 (n = 200)"}, set(self.figure().labels()))

    def test_points_link_to_the_video_in_each_kind_of_file(self):
        video = "https://www.youtube.com/watch?v=abc"
        match = self.match("time,winner|0:00,1|0:30,1|0:50,1", Video=video, VideoOffset="1:00")
        display = self.show(match)
        for name in ("a.svg", "a.html"):
            self.assertIn(f'"{video}&amp;t=90s"', self.export(name).read_text())
        links = subprocess.check_output(["pdfinfo", "-url", self.export("a.pdf")], text=True)
        self.assertEqual(re.findall(r"t=(\d+)s", links), ["60", "90", "110"])
        display.LinkTemplate = "https://example.org/{Point}"
        self.assertNotIn("youtube", self.figure().source)
        display.LinkTemplate = ""
        self.assertIn("youtube", self.figure().source)
        match.Input.Video = ""
        self.assertNotIn("youtube", self.figure().source)

    def test_the_longest_five_sets_show_every_game_score_at_180_mm(self):
        rows = ["server,winner"]
        for winner in (1, 2, 1, 2, 1):
            for game in [1, 2] * 5 + [winner] * 2:
                rows += [f"{len(rows) // 4 % 2 + 1},{game}"] * 4
        self.show(self.match("|".join(rows)))
        self.view.PageSize = [180, 0]
        scores = [label for label in self.figure().labels() if re.fullmatch(r"[1-7]:\d", label)]
        self.assertEqual(len(scores), 60)

    def test_long_ticks_stay_clear_of_the_axis_title(self):
        self.show(simple.IntervalsToIcicle(Input=self.table("step,duration\n1,4e7\n2,2e7\n")))
        figure = self.figure()
        title = figure.one("Duration (the file's units)")
        ticks = [text for text in figure.drawn if re.fullmatch(r"[\d,]{9,}", text.text)]
        self.assertGreater(len(ticks), 4)
        self.assertGreater(min(tick.x for tick in ticks), title.x + title.size / 2)

    def test_the_axis_breaks_between_many_short_columns_and_a_few_long_ones(self):
        lengths = [10] * 5 + [5] + [200] * 4
        rows = "".join(f"{step},a,{length}\n" for step, length in enumerate(lengths))
        result = simple.IntervalsToIcicle(Input=self.table("step,phase,duration\n" + rows))
        display = self.show(result)
        for display.CutOutliers, share in ((True, 0.62), (False, 0.05)):
            figure = self.figure()
            heights = [box[3] for box in figure.boxes(fill="#77aadd")]
            self.assertAlmostEqual(heights[0] / heights[-1], share, delta=0.01)
            self.assertAlmostEqual(heights[5] / heights[0], 0.5, delta=0.02)
            self.assertEqual("coarser beyond 10" in figure.words(), share > 0.5)


main()
