"""The timeline and the totals of a run, through the proxies and the package."""

import warnings

from paraview import servermanager, simple

import espalier
from figures import SAMPLES, main
from pipeline import PipelineTest, columns

BEFORE, AFTER = (SAMPLES / f"run_{run}_simulated.json" for run in ("before", "after"))
JOBS = """JobID|JobName|State|Start|End
101|align|COMPLETED|2024-03-04T08:00:00|2024-03-04T10:00:00
101.batch|batch|COMPLETED|2024-03-04T08:00:00|2024-03-04T10:00:00
102|count|COMPLETED|2024-03-04T20:00:00|2024-03-05T02:00:00
"""


class Timeline(PipelineTest):
    def test_jobs_stand_where_they_ran_and_a_step_is_not_counted_twice(self):
        with warnings.catch_warnings():
            warnings.simplefilter("error")
            source, _, self.view = espalier.timeline(self.write(JOBS, "jobs.txt"))
        self.assertEqual(columns(source)["Duration"][0], 8 * 3600)
        figure = self.figure()
        self.assertIn("2024-03-05", figure.labels())
        hours = figure.one("20:00").point[0] - figure.one("10:00").point[0]
        names = [figure.all(name)[0].point[0] for name in ("align", "count")]
        self.assertAlmostEqual((names[1] - names[0]) / hours, 1.4, delta=0.03)

    def test_the_hoptree_follows_the_focus_in_a_whole_table_and_in_a_summary(self):
        for limit in (1000, 100):
            source, display, self.view = espalier.timeline(BEFORE, RowLimit=limit)
            labels = columns(source)["Label"]
            self.assertEqual(len(labels), 102)
            display.Focus = "solve"
            self.assertNotIn("assemble", self.figure().labels())
            display.Focus = "writer"
            self.assertEqual([labels[int(at)] for at in display.History], ["solve", "writer"])
            self.assertIn("solve", [text.text for text in self.figure().above])
            display.Representation = "Interval Plot"
            self.assertIn("with its self time", self.figure().words())
        self.assertEqual(self.messages(), [])

    def test_a_selection_of_rows_is_outlined(self):
        spans = simple.IntervalsToIcicle(Input=simple.DataTableReader(FileName=str(BEFORE)))
        self.show(spans, Representation="Timeline")
        simple.SelectIDs([-1, columns(spans)["Label"].index("compress")], "ROW", Source=spans)
        self.assertEqual([t.text for t in self.figure().framed(stroke="#e600e6")], ["compress"])

    def test_totals_open_as_icicles(self):
        spans = simple.IntervalsToIcicle(Input=simple.DataTableReader(FileName=str(BEFORE)))
        for port, inner in ((2, "multiply"), (3, "solve")):
            self.show(servermanager.OutputPort(spans, port))
            self.assertIn(inner, self.figure().labels())
            self.assertIn("write", columns(espalier.icicle(BEFORE).source, port)["Label"])

    def test_compare_finds_where_a_run_got_slower(self):
        changes = columns(espalier.compare(BEFORE, AFTER).source, 1)
        self.assertEqual(changes["Name"][0], "precondition")
        old, new = (columns(espalier.timeline(run).source, 2) for run in (BEFORE, AFTER))
        first, second = (t["Total"][t["Label"].index("precondition")] for t in (old, new))
        self.assertAlmostEqual(changes["Difference"][0], second - first)

    def test_nesting_needs_times(self):
        rows = self.table("name,duration\na,1\n")
        spans = simple.IntervalsToIcicle(Input=rows, Nesting="By Containment")
        self.assert_refused(spans, "needs starts")


main()
