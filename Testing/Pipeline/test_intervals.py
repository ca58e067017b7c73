"""IntervalsToIcicle and TennisMatch on small tables."""

import html
import math
import re

from paraview import simple

from figures import SAMPLES, main
from pipeline import PipelineTest, columns, fetch


class Intervals(PipelineTest):
    def intervals(self, rows, **properties):
        return simple.IntervalsToIcicle(Input=self.table(rows.replace("|", "\n")), **properties)

    def durations(self, rows, **properties):
        return columns(self.intervals(rows, **properties))["Duration"]

    def test_groups_and_intervals_come_in_time_order(self):
        result = self.intervals("step,phase,start,end|b,x,5,9|a,y,2,5|b,y,9,9|a,x,0,2")
        table = columns(result)
        self.assertEqual(table["Label"], ["All", "a", "x", "y", "b", "x", "y"])
        self.assertEqual(table["ParentRow"], [-1, 0, 1, 1, 0, 4, 4])
        self.assertEqual(table["Duration"], [9, 5, 2, 3, 4, 4, 0])
        self.assertEqual(table["Offset"], [0, 0, 0, 2, 5, 0, 4])
        self.assertEqual(table["Count"], [4, 2, 1, 1, 2, 1, 1])
        summary = list(zip(*columns(result, 1).values()))
        self.assertEqual(summary[0], (0, "All", "All", "(all)", 9, 4, 2.25, 0, 4))
        self.assertEqual(summary[1], (0, "All", "All", "x", 6, 2, 3, 2, 4))
        self.assertEqual(summary[-1], (4, "step", "b", "y", 0, 1, 0, 0, 0))

    def test_none_names_a_group_and_na_does_not(self):
        rows = "dose,duration|None,1|High,2|NA,4"
        result = self.intervals(rows, LevelColumns=["dose"], CategoryColumn="dose")
        table = columns(result)
        groups = {label for label, depth in zip(table["Label"], table["Depth"]) if depth == 1}
        self.assertLessEqual({"None", "High"}, groups)
        self.assertNotIn("NA", groups)
        self.assert_one("Warning", "may be its group's total, at row 2")

    def test_each_way_of_writing_times(self):
        for rows, expected in (
            ("start,end|0:59,61:00.5", 3601.5),
            ("start,duration|25:00:00,1:02:03", 3723),
            ("start,end|2024-03-31T01:30:00+01:00,2024-03-31T03:30:00+0200", 3600),
            ("start,end|2024-02-28,2024-03-01 00:01", 2 * 86400 + 60),
            ("start,end|541,485", 56),
            ("duration|3|4", 7),
            ("start,duration_min|2024-03-01,2", 120),
            ("time,wall_time|0.1,2|0.1,3", 5),
            ("subject,onset|a,0|a,10|b,50|b,52", 12),
            ("time|0:10|0:25|31:00", 1850),
        ):
            with self.subTest(rows):
                self.assertEqual(self.durations(rows)[0], expected)

    def test_times_of_day(self):
        self.assertEqual(self.durations("start,end|9:00,12:30", HoursAndMinutes=True)[0], 12600)
        self.assertEqual(self.durations("time|23:59:30|00:00:00|00:01:00"), [90, 30, 60, 0])
        self.assert_one("Warning", "1 place where the clock passes midnight", "row 1")
        self.assertEqual(self.durations("start,end|23:10:00,00:40:00|00:40:00,00:41:00")[0], 5460)
        self.assert_one("Warning", "1 place where the clock passes midnight")

    def test_what_cannot_be_known_is_said(self):
        for rows, phrase in (
            ("a,b|0,1", "each row counts 1"),
            ("step,iter,duration|1,,10|1,a,4|1,b,6", "total"),
            ("start,duration|1.7e18,0", "more digits"),
        ):
            self.durations(rows)
            self.assert_one("Warning", phrase)

    def test_subjects_that_start_together_have_their_own_clocks(self):
        self.assertEqual(self.durations("subject,time|a,0|a,10|b,0|b,4"), [14, 10, 10, 0, 4, 4, 0])

    def test_equal_epochs_merge_whether_they_are_numbered_or_timed(self):
        for starts in ((1, 2, 3), (0, 30, 60)):
            rows = "start,stage|{},W|{},W|{},N1".format(*starts)
            self.assertEqual(self.durations(rows, EpochLength=30), [90, 60, 30])

    def test_a_row_for_a_group_is_not_counted_twice(self):
        table = columns(self.intervals("era,period,start,end|M,,0,10|M,T,0,4|M,J,4,10"))
        self.assertEqual(table["Label"], ["All", "M", "T", "J"])
        self.assertEqual(table["Duration"], [10, 10, 4, 6])

    def test_faults_of_the_clock_are_reported_once_and_change_nothing_else(self):
        self.assertEqual(self.durations("start,end|0,1|2,3|5,6"), [3, 1, 1, 1])
        self.assert_one("Warning", "2 intervals start after a gap", "row 1")
        self.assertEqual(self.durations("start,end|0,3|2,4"), [5, 3, 2])
        self.assert_one("Warning", "1 interval overlaps", "row 1")
        self.assertEqual(self.durations("start,end|0,3|3,1|3,5"), [5, 3, 0, 2])
        self.assert_one("Warning", "ends before it starts", "row 1")
        self.durations("time|0|10|7|20")
        self.assert_one("Warning", "steps back", "row 2")

    def test_bad_times_are_refused_with_their_row(self):
        for rows, *phrases in (
            ("start,end|0:00,0:10|0:10,0:75", "row 1", '"0:75"'),
            ("start,end|0,|1,", '"end" holds no time'),
            ("start|2023-02-30", "row 0", "2023-02-30"),
            ("start|2023-02-03|12:00:00", "row 1", "date"),
            ("start_s,duration_Ma|0,5", "duration_Ma", "Convert"),
        ):
            with self.subTest(rows):
                self.assert_refused(self.intervals(rows), *phrases)


def games(*winners):
    return "".join(str(winner) * 4 for winner in winners)


LOVE_SETS = games(*[1] * 6, *[2] * 6)
SIX_ALL = games(*[1, 2] * 6)


class Tennis(PipelineTest):
    def match(self, rows, **properties):
        return simple.TennisMatch(Input=self.table(rows.replace("|", "\n")), **properties)

    def result(self, winners, **properties):
        table = columns(self.match("|".join(["winner", *winners]), **properties))
        return table["AllCaption"][0].split("   ", 1)[1]

    def test_winners_alone_give_each_kind_of_ending(self):
        for winners, expected in (
            (LOVE_SETS + SIX_ALL + "12" * 6 + "11", "6:0  0:6  7:6"),
            (LOVE_SETS + SIX_ALL + games(1, 2, 2, 2), "6:0  0:6  7:9"),
            (LOVE_SETS + "12" * 9 + "22", "6:0  0:6  0:1"),
            (LOVE_SETS + games(1, 1) + "12", "6:0  0:6  2:0   (not finished)"),
        ):
            with self.subTest(expected):
                rule = {"FinalSet": "Tie-break"} if "finished" in expected else {}
                self.assertEqual(self.result(winners, **rule), expected)

    def test_times_as_files_have_them(self):
        for rows, ends in (
            ("start_ms,winner|0,1|30000,1", [30, 30]),
            ("time,winner|30,1|20,1|0,1", [20, 30, 30]),
            ("time,winner|0:00:00,1|0:00:00,1", [1, 2]),
            ("start,end,event,winner|0,5,ace,A|5,25,pause,|25,27,net,B", [5, 25, 27]),
        ):
            self.assertEqual(columns(self.match(rows))["End"], ends)
        self.assertEqual(columns(self.match("time,winner|0,1|,1|30,1"))["End"], [15, 30, 30])
        self.assert_one("Warning", "no time", "row 1")

    def test_other_ways_of_naming_winners_and_a_late_start(self):
        self.assertEqual(columns(self.match("server,winner|2,S|2,R"))["Winner"], [2, 1])
        self.assert_refused(self.match("winner|0|1|0|0|1"), "1 and 2")
        columns(self.match("set,winner|2,1"))
        self.assert_one("Warning", "part-way")

    def test_deuce(self):
        scores = columns(self.match("|".join(["winner", *"1112221222"])))["Score"]
        self.assertEqual(scores[-5:], ["40:40", "AD:40", "40:40", "40:AD", "game"])

    def test_a_score_that_cannot_follow_is_reported_with_its_row(self):
        self.assert_refused(self.match("score|15-0|30-0|30-30"), "row 2", "30:30", "30:0")
        columns(self.match("score,winner|0-0,1|15-0,1|15-15,1|40-0,1"))
        self.assert_one("Warning", "row 2", "15:15", "30:0")

    def test_an_unknown_match_or_player_is_refused(self):
        self.assert_refused(self.match("match,winner|final,1", Match="finl"), '"final"')
        self.assert_refused(self.match("winner|Ann|Bo|Cy"), "row 2", '"Cy"')

    def test_the_mean_pause_before_each_serve_is_in_the_summary(self):
        rows = "start,end,phase,server,score|0,5,play,A,15-0|5,25,pause,A,|25,30,play,A,30-0"
        rows += "|30,40,pause,A,|40,41,play,A,30-15"
        summary = columns(simple.IntervalsToIcicle(Input=self.match(rows)), 1)
        self.assertEqual(summary["Mean"][summary["Category"].index("pause before A serves")], 15)

    def test_an_estimate_is_opt_in_and_said_on_the_figure(self):
        match = self.match("time,winner,rally|0:00,1,10|0:30,2,1")
        self.assertEqual(columns(match)["Phase"], ["point", "point"])
        match.EstimatePlay = True
        table = columns(match)
        self.assertEqual(table["Phase"], ["play", "pause", "play"])
        self.assertTrue(math.isclose(table["End"][0], 13) and table["End"][1] == 30)
        self.show(simple.IntervalsToIcicle(Input=match))
        self.assertIn("is an estimate", self.figure().words())


class Plot(PipelineTest):
    def solver(self, **properties):
        steps = simple.DataTableReader(FileName=str(SAMPLES / "solver_simulated.csv"))
        return self.show(simple.IntervalsToIcicle(Input=steps), **properties)

    def stacks(self):
        """The height of each column's blue boxes."""
        heights = {}
        for x, _, _, height in self.figure().boxes(fill="#77aadd"):
            heights[x] = heights.get(x, 0) + height
        return list(heights.values())

    def test_each_scale_gives_its_heights(self):
        rows = "step,phase,duration\n1,a,10\n2,a,100\n"
        display = self.show(simple.IntervalsToIcicle(Input=self.table(rows)))
        for display.Scale, ratio in (
            ("Linear", 0.1),
            ("Normalized", 1),
            ("Logarithmic", math.log(2) / math.log(11)),
        ):
            short, tall = self.stacks()
            self.assertAlmostEqual(short / tall, ratio, delta=0.01)

    def test_restacking_and_zooming_change_the_columns(self):
        display = self.solver()
        self.assertEqual(len(self.stacks()), 29)
        display.ColumnLevel = "step"
        self.assertEqual(len(self.stacks()), 8)
        display.ColumnLevel, display.Focus = "", "4/"
        self.assertEqual(len(self.stacks()), 6)
        display.Focus = "nowhere"
        self.assertIn("names no one group", self.figure().words())

    def test_each_filter_keeps_its_intervals(self):
        for properties, said in (
            ({"Categories": ["write"]}, "4 intervals pass"),
            ({"Search": "MESH", "FilterMode": "Hide"}, "1 interval passes the filters: 4.2 s"),
            ({"Groups": ["1/", "2/1/"]}, "12 intervals pass"),
            ({"TimeRange": ["", "0:01"]}, "1 interval passes"),
            ({"Events": ["ace"]}, 'No interval has the event "ace"'),
        ):
            with self.subTest(said):
                self.solver(**properties)
                self.assertIn(said, self.figure().words())

    def test_derived_values_are_those_of_the_columns(self):
        rows = "step,duration\n1,10\n1,20\n2,4\n2,6\n"
        result = simple.IntervalsToIcicle(Input=self.table(rows), TimeUnit="ms")
        self.show(result, ShowLines=True, Statistic="Mean")
        figure = self.figure()
        self.assertIn("mean column 20 ms minimum 10 ms, maximum 30 ms", figure.words())
        self.assertIn("Mean of each column's intervals, from 0 to 15 ms", figure.labels())

    def tips(self):
        page = self.export("figure.html").read_text(encoding="utf-8")
        return [html.unescape(tip) for tip in re.findall(r"(?s)<title>(.*?)</title>", page)[1:]]

    def test_any_column_gives_the_colours(self):
        rows = "".join(f"a,1,{'xy'[at < 5]},{at + 100}\n" for at in range(20))
        result = simple.IntervalsToIcicle(Input=self.table("phase,duration,side,load\n" + rows))
        display = self.show(result, ColorColumn="side")
        figure = self.figure()
        self.assertEqual([len(figure.boxes(fill=fill)) for fill in ("#77aadd", "#ee8866")], [15, 5])
        self.assertIn("Colour side x y", figure.words())
        display.ColorColumn = "load"
        self.assertIn("Colour load 100 119", self.figure().words())
        display.ColorMode = "Categories"
        self.assertIn("10 more, in pale hues", self.figure().words())

    def test_tool_tips_and_selection(self):
        rows = "step,phase,start,end,load\n1,a,0,10,0.5\n1,b,10,40,0.7\n2,a,40,60,0.9\n"
        result = simple.IntervalsToIcicle(Input=self.table(rows), TimeUnit="ms")
        self.show(result)
        self.assertIn(
            "b\n30 ms, from 10 to 40\nstep: 1\nstart: 10\nend: 40\nload: 0.7", self.tips()
        )
        self.assertIn("step 1\n40 ms, from 0 to 40", self.tips())
        simple.SelectIDs(IDs=[-1, 3], FieldType="ROW", Source=result)
        figure = self.figure()
        self.assertEqual(figure.boxes(stroke="#e600e6")[0][:3], figure.boxes(fill="#ee8866")[0][:3])

    def test_a_summary_keeps_totals_long_intervals_and_rare_categories(self):
        rows = "1,a,1\n1,b,3\n" * 2000 + "1,long,4000\n" + "2,a,2\n" * 3000 + "2,rare,0.001\n"
        result = simple.IntervalsToIcicle(Input=self.table("step,phase,duration\n" + rows))
        display = self.show(result, RowLimit=500, ShowLines=True)
        words = self.figure().words()
        self.assertRegex(words, "This is a summary: 7,00. intervals are coloured from a sample")
        self.assertIn("phase a b long rare", words)
        self.assertIn("mean column 9,000 minimum 6,000, maximum 12,000", words)
        tips = self.tips()
        self.assertIn("long\n4,000, from 8000 to 12000\nstep: 1\nduration: 4000", tips)
        counts = [re.match(r"([\d,]+) short intervals", tip) for tip in tips]
        self.assertAlmostEqual(sum(int(n[1].replace(",", "")) for n in counts if n), 7000, delta=1)

        made = fetch(result).GetMTime()
        display.Categories = ["b"]
        self.assertIn("2,000 intervals pass the filters: 6,000 in all", self.figure().words())
        self.assertEqual(fetch(result).GetMTime(), made)
        simple.SelectIDs(IDs=[-1, 4002], FieldType="ROW", Source=result)
        figure = self.figure()
        (outline,) = figure.boxes(stroke="#e600e6")
        self.assertAlmostEqual(outline[3] / figure.window[3], 1 / 3, delta=0.05)

    def test_thin_intervals_are_gathered(self):
        rows = "phase,duration\n" + "a,1\nb,3\n" * 50_000
        self.show(simple.IntervalsToIcicle(Input=self.table(rows)))
        figure = self.figure()
        self.assertLess(len(figure.boxes()), 200)
        a, b = (
            sum(width * height for _, _, width, height in figure.boxes(fill=fill))
            for fill in ("#77aadd", "#ee8866")
        )
        self.assertAlmostEqual(a / (a + b), 0.25, delta=0.02)

    def test_every_run_of_thin_intervals_shows_its_true_shares(self):
        self.show(
            simple.IntervalsToIcicle(Input=self.table("phase,duration\n" + "a,1\nb,2\n" * 4000))
        )
        figure = self.figure()
        runs = zip(*(figure.boxes(fill=fill)[:-1] for fill in ("#77aadd", "#ee8866")))
        shares = [a[2] / (a[2] + b[2]) for a, b in runs]
        self.assertGreater(len(shares), 10)
        self.assertLess(max(abs(share - 1 / 3) for share in shares), 0.02)


main()
