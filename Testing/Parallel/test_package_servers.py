"""The package gives the same on every kind of server, and loads the plugin there by itself."""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

from figures import ROOT, Figure, main
from launch import MPI, on_ranks, pvserver

WORK = str(Path(__file__).with_name("package_work.py"))
PVPYTHON = [os.environ["ESPALIER_PVPYTHON"], "--dr", WORK]
del MPI["PV_PLUGIN_PATH"]


class PackageServers(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        (cls.folder / "long.csv").write_text(
            "\n".join(["size", *map(str, range(2**53 - 50000, 2**53))])
        )
        (cls.folder / "files").mkdir()
        with open(cls.folder / "files" / "sparse", "wb") as file:
            file.truncate(2**33 + 1)
        cls.built_in = cls.outcome(*PVPYTHON, cls.folder)

    @classmethod
    def outcome(cls, *command):
        done = subprocess.run(command, env=MPI, capture_output=True, text=True, timeout=500)
        assert (done.returncode, done.stderr) == (0, ""), done.stderr
        path = cls.folder / "outcome.json"
        return json.loads(path.replace(path.with_suffix(".read")).read_text())

    def assert_same(self, outcome):
        for there, here in zip(outcome, self.built_in, strict=True):
            self.assertEqual(there.splitlines(), here.splitlines())

    def test_a_remote_server(self):
        for ranks in (1, 2):
            with self.subTest(ranks=ranks), pvserver(ranks) as port:
                self.assert_same(self.outcome(*PVPYTHON, self.folder, port))

    def test_pvbatch(self):
        self.assert_same(self.outcome(*on_ranks(2, "ESPALIER_PVBATCH", WORK, self.folder)))

    def test_the_timer_log_of_two_ranks_has_a_lane_for_each(self):
        script = self.folder / "timers.py"
        script.write_text(
            "import runpy\nfrom paraview import simple\nimport espalier\nespalier.load()\n"
            f"made = runpy.run_path({str(ROOT / 'Documentation/Examples/timer_log.py')!r})\n"
            f"simple.ExportView({str(self.folder / 'timers.svg')!r}, made['view'])\n"
        )
        command = on_ranks(2, "ESPALIER_PVBATCH", script)
        subprocess.run(command, env=dict(MPI, TMPDIR=str(self.folder)), check=True, timeout=300)
        labels = Figure(self.folder / "timers.svg").labels()
        self.assertLess({"Process 0", "Process 1", "Execute Clip1"}, set(labels))


main()
