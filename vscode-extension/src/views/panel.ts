/** The debugger panel. It knows what is being explained; media/panel.js only shows it. */
import { randomBytes } from "node:crypto";
import * as vscode from "vscode";
import { Latest } from "./latest";
import { labelOf, messageOf, type Connection, type TestFile, type TestLine } from "./protocol";

/** The test line at `line` if there is one, else `text`, else what the panel already shows. */
export interface Subject {
  uri?: vscode.Uri;
  line?: number;
  text?: string;
}

type Message =
  | { kind: "ready" }
  | { kind: "type"; text: string; category: string }
  | { kind: "pick"; key: string }
  | { kind: "open"; file: string; line: number };

interface Choice {
  key: string;
  file: TestFile;
  test: TestLine;
}

const SIGNS = { passed: "✓", failed: "✗", error: "✗", unchecked: "⇒" };

export class Panel {
  private readonly view: vscode.WebviewPanel;
  private readonly refresh = new Latest((token) => this.update(token));
  private uri: vscode.Uri | undefined;
  private input = { text: "", category: "" };
  /** Whether the boxes have yet to be given `input`. Otherwise they are the user's, and an answer leaves them alone. */
  private fill = true;
  private isReady = false;
  private wanted: { key?: string; uri?: string; line?: number } | undefined;
  private choices: Choice[] = [];
  /** The only files that a click may open. */
  private files = new Map<string, string>();

  constructor(
    private readonly connection: Connection,
    media: vscode.Uri,
    onClose: () => void,
  ) {
    this.view = vscode.window.createWebviewPanel("bunkei.explain", "Bunkei: Explain", vscode.ViewColumn.Beside, {
      enableScripts: true,
      enableForms: false,
      enableFindWidget: true,
      retainContextWhenHidden: true,
      localResourceRoots: [media],
    });
    this.view.webview.html = page(this.view.webview, media);
    const held = vscode.Disposable.from(
      this.refresh,
      this.view.webview.onDidReceiveMessage((message: Message) => this.receive(message)),
      this.view.onDidChangeViewState(() => this.refresh.schedule()),
      connection.onDidChange(() => this.refresh.schedule(50)),
      // A large project takes a while to settle, and one sentence need not wait for that.
      vscode.workspace.onDidChangeTextDocument(({ document }) => {
        if (document.languageId.startsWith("bunkei")) this.refresh.schedule(150);
      }),
    );
    this.view.onDidDispose(() => {
      held.dispose();
      onClose();
    });
  }

  show({ uri, line, text }: Subject): void {
    this.uri = uri ?? this.uri;
    if (text !== undefined) {
      this.input = { text: text.replace(/\s+/g, " "), category: "" };
      this.wanted = undefined;
      this.fill = true;
    }
    if (uri && line !== undefined) this.wanted = { key: this.wanted?.key, uri: uri.toString(), line };
    this.view.reveal();
    this.refresh.schedule();
  }

  close(): void {
    this.view.dispose();
  }

  private receive(message: Message): void {
    if (message.kind === "open") {
      this.open(message.file, message.line).catch((error: unknown) => vscode.window.showErrorMessage(messageOf(error)));
      return;
    }
    if (message.kind === "ready") {
      this.isReady = this.fill = true;
    } else if (message.kind === "pick") {
      this.wanted = { key: message.key };
      this.fill = true;
    } else {
      this.input = { text: message.text, category: message.category };
      this.wanted = undefined;
      this.fill = false;
    }
    this.refresh.schedule(message.kind === "type" ? 150 : 0);
  }

  /** Follows the chosen test line as it moves, and stays on its line when its sentence is edited. */
  private choose(choices: Choice[]): Choice | undefined {
    const { key, uri, line } = this.wanted ?? {};
    const before = this.choices.find((each) => each.key === key);
    const at = (file: string | undefined, row: number | undefined) =>
      choices.find((each) => each.test.range.start.line === row && vscode.Uri.parse(each.file.uri).toString() === file);
    const known = new Set(this.choices.map((each) => each.key));
    const edited = before && at(vscode.Uri.parse(before.file.uri).toString(), before.test.range.start.line);
    const chosen =
      at(uri, line) ?? choices.find((each) => each.key === key) ?? (edited && !known.has(edited.key) ? edited : undefined);
    this.choices = choices;
    this.wanted = chosen && { key: chosen.key };
    if (chosen) {
      const input = { text: chosen.test.text, category: chosen.test.category ?? "" };
      this.fill ||= input.text !== this.input.text || input.category !== this.input.category;
      this.input = input;
    }
    return chosen;
  }

  private async update(token: vscode.CancellationToken): Promise<void> {
    if (!this.isReady || !this.view.visible) return;
    const post = (state: object) => token.isCancellationRequested || void this.view.webview.postMessage(state);
    const explain = async () => post(await this.explanation(token).catch((error) => ({ error: messageOf(error) })));
    post({ busy: true });
    // The list needs every test line's outcome, so the trees go first unless the list has to name the sentence.
    const early = this.fill || this.wanted?.line !== undefined ? undefined : this.input;
    if (early) await explain();
    try {
      const list = await this.list(token);
      if (token.isCancellationRequested) return;
      post({ ...list, input: this.fill ? this.input : undefined });
      this.fill = false;
      if (early?.text !== this.input.text || early.category !== this.input.category) await explain();
    } catch (error) {
      post({ error: messageOf(error) });
    }
  }

  private async explanation(token: vscode.CancellationToken): Promise<object> {
    const { text, category } = this.input;
    const question = { uri: this.uri?.toString(), text, category: category.trim() || undefined, html: true } as const;
    const { html, files } = await this.connection.ask("explain", question, token);
    if (!token.isCancellationRequested) this.files = new Map(Object.entries(files));
    return { html };
  }

  private async list(token: vscode.CancellationToken): Promise<object> {
    const { projects } = await this.connection.ask("tests", { uri: this.uri?.toString(), scope: "project" }, token);
    const project = projects[0];
    if (token.isCancellationRequested || !project) return {};
    const keyOf = (file: TestFile, test: TestLine) => `${file.uri} ${test.id}`;
    const chosen = this.choose(
      project.files.flatMap((file) => file.tests.map((test) => ({ key: keyOf(file, test), file, test }))),
    );
    return {
      project: `${project.name} (${project.source} → ${project.target})`,
      chosen: chosen && { key: chosen.key, ...chosen.test },
      groups: project.files.map((file) => ({
        name: file.name,
        options: file.tests.map((test) => ({ key: keyOf(file, test), label: `${SIGNS[test.status]} ${labelOf(test)}` })),
      })),
    };
  }

  private async open(file: string, line: number): Promise<void> {
    const named = this.files.get(file);
    if (!named || !Number.isInteger(line) || line < 1) return;
    const uri = vscode.Uri.parse(named);
    const columns = vscode.window.tabGroups.all.map((group) => group.viewColumn);
    const showing = vscode.window.visibleTextEditors.find((each) => each.document.uri.toString() === uri.toString());
    const viewColumn =
      showing?.viewColumn ?? columns.find((column) => column !== this.view.viewColumn) ?? vscode.ViewColumn.Beside;
    await vscode.window.showTextDocument(uri, { viewColumn, selection: new vscode.Range(line - 1, 0, line - 1, 0) });
  }
}

function page(webview: vscode.Webview, media: vscode.Uri): string {
  const nonce = randomBytes(18).toString("base64");
  const address = (name: string) => webview.asWebviewUri(vscode.Uri.joinPath(media, name)).toString();
  const policy = `default-src 'none'; style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'`;
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}; base-uri 'none'; form-action 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Bunkei: Explain</title>
<style id="shared-style" nonce="${nonce}"></style>
<link rel="stylesheet" nonce="${nonce}" href="${address("panel.css")}">
</head>
<body>
<header>
  <input id="text" aria-label="Sentence" placeholder="Type a sentence" spellcheck="false" autocomplete="off">
  <input id="category" aria-label="Category" placeholder="Category" spellcheck="false" autocomplete="off"
    title="Translate as this category, such as NP, instead of as a sentence">
  <select id="tests" aria-label="Test line"></select>
  <span id="project" class="dim"></span>
</header>
<p id="error" role="alert"></p>
<p id="verdict" role="status"></p>
<p id="empty" class="dim">Type a sentence or pick a test line. Its trees follow your patterns as you edit them.</p>
<div id="result"></div>
<script nonce="${nonce}" src="${address("panel.js")}"></script>
</body>
</html>`;
}
