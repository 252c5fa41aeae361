/** Test lines in the Test Explorer, by project and file. */
import * as vscode from "vscode";
import { Latest } from "./latest";
import type { Subject } from "./panel";
import { labelOf, messageOf, type Connection, type TestLine } from "./protocol";

export class TestExplorer implements vscode.Disposable {
  private readonly controller = vscode.tests.createTestController("bunkei", "Bunkei");
  private lines = new Map<vscode.TestItem, TestLine>();
  private readonly watches = new Set<vscode.TestRunRequest>();
  // A server that is down has been reported already, and the next start discovers again.
  private readonly refresh = new Latest((token) => this.discover(token).catch(() => undefined));
  private readonly listening: vscode.Disposable;

  constructor(
    private readonly connection: Connection,
    explain: (subject: Subject) => void,
  ) {
    const { Run, Debug } = vscode.TestRunProfileKind;
    this.controller.refreshHandler = (token) => this.discover(token);
    this.controller.createRunProfile("Run", Run, (request, token) => this.run(request, token), true, undefined, true);
    this.controller.createRunProfile("Explain", Debug, (request) => {
      const chosen = [...this.lines].filter(([item]) => covers(request, item));
      const [item] = chosen.find(([, line]) => line.status === "failed") ?? chosen[0] ?? [];
      explain({ uri: item?.uri, line: item?.range?.start.line });
    });
    this.listening = connection.onDidChange(() => this.refresh.schedule(200));
    this.refresh.schedule();
  }

  dispose(): void {
    for (const each of [this.listening, this.refresh, this.controller]) each.dispose();
  }

  private async discover(token: vscode.CancellationToken): Promise<void> {
    const { projects } = await this.connection.ask("tests", { scope: "workspace" }, token);
    if (token.isCancellationRequested) return;
    const before = this.lines;
    this.lines = new Map();
    const withTests = projects.filter((project) => project.files.length);
    this.sync(this.controller.items, withTests, (project) => [project.uri], (root, project) => {
      root.label = project.name;
      root.description = `${project.source} → ${project.target}`;
      this.sync(root.children, project.files, (file) => [file.uri, file.uri], (parent, file) => {
        parent.label = file.name;
        this.sync(parent.children, file.tests, (line) => [line.id, file.uri], (item, line) => {
          const { start, end } = line.range;
          item.label = labelOf(line);
          item.description = descriptionOf(line);
          item.range = new vscode.Range(start.line, start.character, end.line, end.character);
          this.lines.set(item, line);
        });
      });
    });

    const outcome = (line?: TestLine) => JSON.stringify([line?.status, line?.actual, line?.message]);
    const changed = [...this.lines].filter(([item, line]) => outcome(line) !== outcome(before.get(item)));
    if (changed.length) this.controller.invalidateTestResults(changed.map(([item]) => item));
    for (const watch of this.watches) {
      const due = changed.filter(([item]) => covers(watch, item));
      if (!due.length) continue;
      const run = this.controller.createTestRun(watch);
      for (const [item, line] of due) report(run, item, line);
      run.end();
    }
  }

  /** Keeps the items that are still there, and with them their results and their place in the tree. */
  private sync<T>(
    items: vscode.TestItemCollection,
    sources: T[],
    identify: (source: T) => [id: string, uri?: string],
    update: (item: vscode.TestItem, source: T) => void,
  ): void {
    const kept = sources.map((source) => {
      const [id, uri] = identify(source);
      const item = items.get(id) ?? this.controller.createTestItem(id, id, uri ? vscode.Uri.parse(uri) : undefined);
      update(item, source);
      return item;
    });
    items.replace(kept);
  }

  private async run(request: vscode.TestRunRequest, token: vscode.CancellationToken): Promise<void> {
    const run = this.controller.createTestRun(request);
    const chosen = () => [...this.lines].filter(([item]) => covers(request, item));
    for (const [item] of chosen()) run.enqueued(item);
    try {
      await this.discover(token);
      if (!token.isCancellationRequested) for (const [item, line] of chosen()) report(run, item, line);
    } catch (error) {
      const message = new vscode.TestMessage(messageOf(error));
      if (!token.isCancellationRequested) for (const [item] of chosen()) run.errored(item, message);
    } finally {
      run.end();
    }
    if (request.continuous && !token.isCancellationRequested) {
      this.watches.add(request);
      token.onCancellationRequested(() => this.watches.delete(request));
    }
  }
}

function descriptionOf(line: TestLine): string {
  if (line.status === "unchecked") return `⇒ ${line.actual}`;
  return line.mustNotParse ? "must not parse" : line.expected.join(" || ");
}

function covers({ include, exclude }: vscode.TestRunRequest, item: vscode.TestItem): boolean {
  const within = (roots: readonly vscode.TestItem[]) =>
    [item, item.parent, item.parent?.parent].some((each) => each && roots.includes(each));
  return (!include || within(include)) && !within(exclude ?? []);
}

function report(run: vscode.TestRun, item: vscode.TestItem, line: TestLine): void {
  if (line.actual !== null) {
    const parse = line.parse === "parsed" ? "" : ` (${line.parse})`;
    // With no location, since the inlay hint already shows it on the line.
    run.appendOutput(`${labelOf(line)} ⇒ ${line.actual}${parse}\r\n`, undefined, item);
  }
  if (line.status === "passed" || line.status === "unchecked") return run.passed(item);
  const text = line.message ?? line.status;
  const message =
    line.status === "failed" && line.expected.length
      ? vscode.TestMessage.diff(text, line.expected.join("\n"), line.actual ?? "")
      : new vscode.TestMessage(text);
  if (item.uri && item.range) message.location = new vscode.Location(item.uri, item.range);
  if (line.status === "failed") run.failed(item, message);
  else run.errored(item, message);
}
