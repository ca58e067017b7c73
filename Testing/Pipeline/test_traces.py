"""Traces and logs, as ParaView and the Python package open them."""

import gzip
from pathlib import Path

from paraview import servermanager, simple

import espalier
import reader_choice
from espalier._readers import trace_format
from figures import main
from pipeline import PipelineTest, columns, fetch

SEEDS = Path(__file__).resolve().parents[1] / "Fuzz" / "Seeds"
TRACE = '[{"ph": "X", "name": "solve", "ts": 0, "dur": 2500000, "pid": 1, "tid": 1}]'


class Traces(PipelineTest):
    def test_file_open_offers_the_reader_for_traces_alone(self):
        paths = [
            self.write(TRACE, "run.json"),
            self.write(TRACE, "run.trace"),
            self.write((SEEDS / "Ninja/builds.txt").read_text(), ".ninja_log"),
            self.write((SEEDS / "TextGrid/long.txt").read_text(), "talk.TextGrid"),
            self.write((SEEDS / "Timers/scopes.txt").read_text(), "pv.log"),
        ]
        self.assertEqual(set(reader_choice.choices(paths).values()), {"DataTableReader"})
        other = self.write("starting\n", "other.log")
        self.assertIsNone(reader_choice.choices([other])[other])

    def test_read_goes_by_the_content(self):
        for name in ("run.json", "run", "run.txt", "run.vtk"):
            table = columns(espalier.read(self.write(TRACE, name)))
            self.assertEqual((table["Name"], table["End"]), (["solve"], [2.5]), name)

    def test_a_large_packed_trace_is_read(self):
        events = (f'{{"ph":"i","name":"{pow(7, i, 2 ** 61)}","ts":{i}}}' for i in range(20_000))
        path = self.folder / "run.json.gz"
        path.write_bytes(gzip.compress(f'[{",".join(events)}]'.encode()))
        self.assertGreater(path.stat().st_size, 2**17)
        self.assertEqual(fetch(espalier.read(str(path))).GetNumberOfRows(), 20_000)

    def test_the_format_is_told_with_no_reader_left_behind(self):
        self.assertEqual(trace_format(self.write(TRACE, "run.json")), "Chrome trace")
        self.assertEqual(trace_format(self.write("a,b\n1,2\n")), "")
        self.assertEqual(trace_format(str(self.folder)), "")
        self.assertEqual(simple.GetSources(), {})

    def test_paraviews_own_timer_log(self):
        simple.Wavelet(registrationName="Waves").UpdatePipeline()
        timers = servermanager.vtkPVTimerInformation()
        timers.SetLogThreshold(0)
        servermanager.ActiveConnection.Session.GatherInformation(
            servermanager.vtkPVSession.SERVERS, timers, 0
        )
        path = self.write(f"Process 0\n{timers.GetLog(0)}\n", "timers.txt")
        table = columns(espalier.read(path))
        self.assertIn("Execute Waves", table["Name"])
        self.assertEqual(set(table["Lane"]), {"Process 0"})


main()
