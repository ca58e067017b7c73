// The peers from npm. The arguments are a name from `peers`, and those of its function.
// worker.py describes the requests. The packages are found from the working folder.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { createInterface } from "node:readline";

const load = (name) => import(createRequire(`${process.cwd()}/`).resolve(name));
const checksum = (values) => values.reduce((sum, value, at) => sum + value * ((at % 7) + 1), 0);

const peers = {
  async layouts(path) {
    const d3 = await load("d3-hierarchy");
    const parents = new Int32Array(readFileSync(path).buffer);
    const rows = Array.from(parents, (_, row) => ({ row }));
    parents.forEach((parent, row) => row && (rows[parent].children ??= []).push(rows[row]));
    const root = d3.hierarchy(rows[0]);
    const nodes = new Array(rows.length);
    root.each((node) => (nodes[node.data.row] = node));
    return {
      run(layout) {
        if (layout === "tidy") d3.tree().nodeSize([1, 1])(root);
        else d3.partition().size([root.count().value, 1])(root);
        return layout;
      },
      answer(layout) {
        const left = nodes.reduce((least, node) => Math.min(least, node.x), 0) - 0.5;
        const measures = layout === "tidy" ? [(n) => n.x - left] : [(n) => n.x0, (n) => n.x1 - n.x0];
        return measures.map((measure) => checksum(nodes.map(measure)));
      },
    };
  },

  async intervals(path, threads) {
    const { DuckDBInstance } = await load("@duckdb/node-api");
    const base = await (await DuckDBInstance.create(":memory:", { threads })).connect();
    await base.run("CREATE TABLE input AS FROM read_csv($1)", [path]);
    await base.run(`CREATE VIEW timed AS SELECT *, "end" - start AS duration FROM input`);
    const column = async (query) => (await base.runAndReadAll(query)).getColumns()[0];
    return {
      run: () =>
        base.run(`
          CREATE TABLE groups AS
            SELECT run, step, phase, sum(duration) AS total, count(*), avg(duration),
              min(duration), max(duration)
            FROM timed
            GROUP BY GROUPING SETS ((run), (run, phase), (run, step), (run, step, phase));
          CREATE TABLE offsets AS
            SELECT start, sum(duration) OVER (PARTITION BY run, step ORDER BY start
              ROWS UNBOUNDED PRECEDING) - duration AS below
            FROM timed`),
      clear: () => base.run("DROP TABLE IF EXISTS groups; DROP TABLE IF EXISTS offsets"),
      answer: async () =>
        [
          await column("SELECT total FROM groups WHERE phase ISNULL AND step ISNULL ORDER BY run"),
          await column("SELECT total FROM groups WHERE phase ISNULL AND step NOTNULL ORDER BY step"),
          await column("SELECT below FROM offsets ORDER BY start"),
        ].map(checksum),
    };
  },
};

const [name, ...inputs] = process.argv.slice(2);
let work, result;
for await (const line of createInterface({ input: process.stdin })) {
  const [request, which] = line.split(" ");
  let reply = [];
  if (request === "pid") reply = [process.pid];
  else if (request === "prepare") work = await peers[name](...inputs);
  else if (request === "run") result = await work.run(which);
  else if (request === "answer") reply = await work.answer(result);
  else await work.clear?.();
  console.log("=", reply.join(" "));
}
