/** The status bar item: whether the server runs, and a menu of what to do. */
import * as vscode from "vscode";
import { DOCUMENTS } from "./client";

export type State = "starting" | "installing" | "running" | "missing" | "failed";

const TEXTS: Record<State, string> = {
  starting: "$(loading~spin) Bunkei",
  installing: "$(loading~spin) Bunkei: setting up",
  running: "$(check) Bunkei",
  missing: "$(warning) Bunkei: not set up",
  failed: "$(error) Bunkei: stopped",
};
const BACKGROUNDS: Partial<Record<State, string>> = {
  missing: "statusBarItem.warningBackground",
  failed: "statusBarItem.errorBackground",
};

export class Status implements vscode.Disposable {
  private readonly item = vscode.window.createStatusBarItem("status", vscode.StatusBarAlignment.Right, 100);
  private readonly listeners = [
    vscode.window.onDidChangeActiveTextEditor(() => this.reveal()),
    vscode.commands.registerCommand("bunkei.showMenu", () => this.menu()),
  ];
  private state: State = "starting";
  private detail = "";

  constructor() {
    this.item.name = "Bunkei";
    this.item.command = "bunkei.showMenu";
  }

  set(state: State, detail: string): void {
    this.state = state;
    this.item.tooltip = this.detail = detail;
    this.item.text = TEXTS[state];
    const background = BACKGROUNDS[state];
    this.item.backgroundColor = background ? new vscode.ThemeColor(background) : undefined;
    void vscode.commands.executeCommand("setContext", "bunkei.running", state === "running");
    this.reveal();
  }

  dispose(): void {
    vscode.Disposable.from(this.item, ...this.listeners).dispose();
  }

  /** It keeps out of the way in other languages' files. */
  private reveal(): void {
    const document = vscode.window.activeTextEditor?.document;
    if (!document || document.uri.scheme === "output" || vscode.languages.match(DOCUMENTS, document)) this.item.show();
    else this.item.hide();
  }

  private async menu(): Promise<void> {
    const entry = (label: string, ...command: [string, ...string[]]) => ({ label, command });
    const choice = await vscode.window.showQuickPick(
      [
        ...(this.state === "missing" ? [entry("$(cloud-download) Set Up", "bunkei.setUp")] : []),
        ...(this.state === "running" ? [entry("$(type-hierarchy-sub) Explain Translation", "bunkei.explain")] : []),
        entry("$(debug-restart) Restart Language Server", "bunkei.restart"),
        entry("$(output) Show Log", "bunkei.showLog"),
        entry("$(gear) Open Settings", "workbench.action.openSettings", "@ext:bunkei.bunkei"),
        entry("$(book) Get Started", "bunkei.getStarted"),
      ],
      { placeHolder: this.detail },
    );
    if (choice) await vscode.commands.executeCommand(...choice.command);
  }
}
