"""Every published table opens with the cells that Python's csv module finds in it."""

import csv
import math
import unittest

from paraview import simple

from figures import REAL, main
from pipeline import PipelineTest, columns


@unittest.skipUnless(REAL.is_dir(), "the shared data is absent")
class RealTables(PipelineTest):
    def test_every_table_opens_as_published(self):
        paths = sorted(REAL.parent.glob("*/*.[ct]sv"))
        self.assertTrue(paths)
        for path in paths:
            with self.subTest(path.name), open(path, newline="", encoding="utf-8-sig") as file:
                records = csv.reader(file, delimiter="\t" if path.suffix == ".tsv" else ",")
                header, *rows = (row for row in records if any(row))
                table = columns(simple.DataTableReader(FileName=str(path)))
                self.assertEqual(self.messages(), [])
                self.assertEqual(list(table), [name.strip() for name in header][: len(table)])
                self.assertLessEqual(sum(map(bool, header)), len(table))
                for read, typed in zip(table.values(), zip(*rows)):
                    self.assertEqual(len(read), len(rows))
                    self.assert_cells(read, typed)

    def assert_cells(self, read, typed):
        for value, text in zip(read, typed):
            if isinstance(value, str):
                self.assertEqual(value.strip(), text.strip())
            elif math.isnan(value):
                self.assertIn(text.strip(), ("", "NA", "-"))
            else:
                self.assertEqual(value, float(text))


main()
