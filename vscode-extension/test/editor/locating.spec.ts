/** The choice of a program, which needs no window. */
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import * as path from "node:path";
import { expect, test as base } from "@playwright/test";
import { createEnvironment, findEnvironment } from "../../src/environment";
import { onPath, run, type Surroundings } from "../../src/programs";
import { findPython } from "../../src/python";
import { PYTHON, writeFile } from "../harness";
import { forwardTo, OLD_PYTHON } from "./programs";

const test = base.extend<{ root: string }>({
  root: async ({}, use, info) => {
    const home = process.env.HOME;
    const root = (process.env.HOME = info.outputPath());
    fs.mkdirSync(path.join(root, "storage"), { recursive: true });
    await use(root);
    process.env.HOME = home;
  },
});

function surroundings(root: string, entries: string[], trusted = false): Surroundings {
  const env = { PATH: entries.join(path.delimiter) };
  return { folders: [`${root}/workspace`], trusted, storage: `${root}/storage`, env };
}

test("relative PATH entries never count, and a workspace's own only once it is trusted", async ({ root }) => {
  const own = `${root}/workspace/bin`;
  const other = `${root}/workspace-tools`;
  for (const folder of [own, other]) writeFile(`${folder}/bunkei`, '#!/bin/sh\necho "$PATH"\npwd\n', 0o755);
  fs.symlinkSync(own, `${root}/link`);
  const entries = ["", ".", path.relative(".", own), own, `${root}/link`, other];
  const untrusted = surroundings(root, entries);
  expect(await onPath("bunkei", untrusted)).toEqual([`${other}/bunkei`]);
  expect(await run({ command: `${other}/bunkei`, args: [] }, untrusted)).toEqual([other, `${root}/storage`]);
  expect((await onPath("bunkei", surroundings(root, entries, true)))[0]).toBe(`${own}/bunkei`);
});

test("fault 10: the search for a Python passes over an old one, or says that it found no other", async ({ root }) => {
  const around = surroundings(root, [`${root}/bin`]);
  await expect(findPython(around)).rejects.toThrow("there is no Python on PATH");
  writeFile(`${root}/bin/python3`, OLD_PYTHON, 0o755);
  await expect(findPython(around)).rejects.toThrow(`needs Python 3.11 or later, and ${root}/bin/python3 is Python 3.9`);
  writeFile(`${root}/bin/python3.12`, forwardTo(PYTHON), 0o755);
  expect((await findPython(around)).program).toBe(`${root}/bin/python3.12`);
});

test("a new wheel outdates the private environment, and its successor replaces it", async ({ root }) => {
  const around = surroundings(root, ["/usr/bin", "/bin"]);
  const python = `${root}/python`;
  writeFile(python, '#!/bin/sh\nif [ "$3" = venv ]; then mkdir "$4/bin" && ln -s "$0" "$4/bin/python"; fi\n', 0o755);
  for (const [wheel, outdated] of [
    ["first", false],
    ["second", true],
  ] as const) {
    writeFile(`${root}/bunkei.whl`, wheel);
    expect(await findEnvironment(around.storage, root)).toEqual({ outdated });
    await createEnvironment(python, root, around, {});
    expect((await findEnvironment(around.storage, root)).python).toContain(around.storage);
    const stamps = fs.readdirSync(around.storage).map((name) => `${around.storage}/${name}/bunkei-wheel.sha256`);
    expect(stamps.map((file) => fs.readFileSync(file, "utf8"))).toEqual([
      createHash("sha256").update(wheel).digest("hex"),
    ]);
  }
  fs.rmSync(python);
  expect(await findEnvironment(around.storage, root)).toEqual({ outdated: true });
});
