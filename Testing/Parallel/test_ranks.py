"""The same pipelines on 1, 2 and 3 ranks of pvbatch, and on a parallel pvserver."""

import csv
import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

from figures import main
from launch import MPI, on_ranks, pvserver

SCRIPT = Path(__file__).with_name("pipelines.py")


def stress_arrays(count):
    """The first stress outweighs the others, enough for the brush, where the tag ends in 0."""
    stresses = (f"{2 if n % 10 else 20} 1 {1 + n / 400} 0.{n % 7} 0 0.1" for n in range(count))
    array = '<DataArray type="Float64" format="ascii" Name="{}" NumberOfComponents="{}">{}'
    tags = array.format("tag", 1, " ".join(map(str, range(count))))
    return f"{tags}</DataArray>{array.format('R', 6, ' '.join(stresses))}</DataArray>"


INPUTS = {
    "stresses.vti": '<VTKFile type="ImageData"><ImageData WholeExtent="0 6 0 5 0 5">'
    f'<Piece Extent="0 6 0 5 0 5"><PointData>{stress_arrays(252)}</PointData>'
    f"<CellData>{stress_arrays(150)}</CellData></Piece></ImageData></VTKFile>",
    "fine.vti": '<VTKFile type="ImageData"><ImageData WholeExtent="0 4 0 4 0 2" Origin="0 0 0" '
    'Spacing="0.5 0.5 0.5"><Piece Extent="0 4 0 4 0 2">'
    f"<CellData>{stress_arrays(32)}</CellData></Piece></ImageData></VTKFile>",
    "levels.vthb": '<VTKFile type="vtkOverlappingAMR" version="1.1">'
    '<vtkOverlappingAMR origin="0 0 0" grid_description="XYZ"><Block level="0" spacing="1 1 1">'
    '<DataSet index="0" amr_box="0 5 0 4 0 4" file="stresses.vti"/></Block>'
    '<Block level="1" spacing="0.5 0.5 0.5">'
    '<DataSet index="0" amr_box="0 3 0 3 0 1" file="fine.vti"/></Block>'
    "</vtkOverlappingAMR></VTKFile>",
    "one.csv": "a,b,c\n1,2,3\n",
    "piles.csv": "a,b,c\n" + "".join(f"{n if n % 10 else 500},50,70\n" for n in range(200)),
    "text.csv": "a,b,c\n" + "1,2,3\n" * 90 + "1,trace,3\n",
    "ragged.csv": "a,b,c\n" + "1,2,3\n" * 90 + "1,2,3,4,5\n",
    "many.nwk": "((a,b),(c,d),e);((a,c),(b,d),e);((a,b),(c,e),d);((a,e),(c,d),b);",
}


def content(path):
    """On several ranks, ParaView's CSV writer puts the columns in another order."""
    if path.suffix != ".csv":
        return path.read_bytes()
    return list(csv.DictReader(path.read_text(encoding="utf-8").splitlines()))


class Ranks(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        scratch = tempfile.TemporaryDirectory()
        cls.addClassCleanup(scratch.cleanup)
        cls.inputs = Path(scratch.name)
        for name, text in INPUTS.items():
            (cls.inputs / name).write_text(text)
        cls.alone = cls.results(on_ranks(1, "ESPALIER_PVBATCH"))

    @classmethod
    def results(cls, command, *more):
        folder = Path(tempfile.mkdtemp(dir=cls.inputs))
        command = [*command, SCRIPT, cls.inputs, folder, *more]
        done = subprocess.run(command, env=MPI, capture_output=True, text=True, timeout=500)
        assert done.returncode == 0, done.stderr[-3000:]
        files = {path.name: content(path) for path in folder.iterdir()}
        return files, json.loads(files.pop("facts")), done.stderr

    def assert_as_on_one(self, ranks, files, facts):
        self.assertEqual(sorted(files), sorted(self.alone[0]))
        self.assertEqual([name for name in files if files[name] != self.alone[0][name]], [])
        self.assertEqual((sum(facts["rows"]), len(facts["rows"])), (200, ranks))
        self.assertGreater(min(facts["rows"]), 150 / ranks)
        self.assertEqual(facts["refused"], [[0] * ranks] * 3)

    def test_pvbatch(self):
        self.assertIn(b"9,261 rows", self.alone[0]["points.svg"])
        self.assertIn(b"8,000 rows", self.alone[0]["cells.svg"])
        self.assertIn("×20".encode(), self.alone[0]["piles.svg"])
        for ranks in (2, 3):
            with self.subTest(ranks=ranks):
                files, facts, errors = self.results(on_ranks(ranks, "ESPALIER_PVBATCH"))
                self.assert_as_on_one(ranks, files, facts)
                self.assertEqual((errors.count("ERR|"), errors.count("WARN|")), (3, 0), errors)
                for cause in ('"trace"', "line 92", "absent.csv"):
                    self.assertIn(cause, errors)

    def test_a_mesh_is_brushed_both_ways(self):
        for name, first, count in (
            ("points", 0, 252),
            ("cells", 0, 150),
            ("blocks", 0, 150),
            ("filtered", 30, 150),
            ("ghosts", 0, 150),
        ):
            found = json.loads(self.alone[0][f"brushed_{name}.json"])
            self.assertEqual(len(found["values"]), count)
            self.assertEqual(found["brushed"], [*range(first, count, 10)])
            self.assertEqual(found["picked"], [*range(max(first, 10), 41), *range(100, 121)])

    def test_refined_cells_are_not_counted(self):
        self.assertEqual(int(self.alone[0]["refined"]), 150 - 4 + 32)

    def test_pvserver(self):
        with pvserver(2) as port:
            files, facts, _ = self.results([os.environ["ESPALIER_PVPYTHON"], "--dr"], port)
        self.assert_as_on_one(2, files, facts)


main()
