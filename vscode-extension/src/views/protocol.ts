/** The server's commands, as docs/lsp-commands.md gives them. */
import * as vscode from "vscode";
import { LSPErrorCodes, ResponseError, type Range } from "vscode-languageclient/node";
import type { Server } from "../server-api";

export interface Project {
  uri: string;
  name: string;
  source: string;
  target: string;
}

export interface TestLine {
  id: string;
  range: Range;
  text: string;
  category: string | null;
  mustNotParse: boolean;
  expected: string[];
  status: "passed" | "failed" | "unchecked" | "error";
  actual: string | null;
  parse: string | null;
  message: string | null;
}

export interface TestFile {
  uri: string;
  name: string;
  tests: TestLine[];
}

export interface Translation {
  project: Project;
  translation: string;
  parse: "memory" | "parsed" | "recovered" | "partial";
  unknown: string[];
}

interface Commands {
  translate(argument: { uri: string; text: string }): Translation;
  explain(argument: { uri?: string; text: string; category?: string; html: true }): {
    files: Record<string, string>;
    html: { body: string; style: string; script: string };
  };
  tests(argument: { uri?: string; scope: "project" | "workspace" }): { projects: (Project & { files: TestFile[] })[] };
}

const START_PATIENCE = 30_000;

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function labelOf(test: TestLine): string {
  return `${test.category ? `[${test.category}] ` : ""}${test.text}`;
}

export class Connection implements vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  /** Results may have changed, or a new server has started. */
  readonly onDidChange = this.changed.event;
  private readonly started: vscode.Disposable;
  private listening: vscode.Disposable | undefined;

  constructor(private readonly server: Server) {
    this.started = server.onDidStart(() => this.listen());
    this.listen();
  }

  /** Rejects with a message for the user. */
  async ask<Name extends keyof Commands>(
    name: Name,
    argument: Parameters<Commands[Name]>[0],
    token: vscode.CancellationToken,
  ): Promise<ReturnType<Commands[Name]>> {
    const params = { command: `bunkei.server.${name}`, arguments: [{ ...argument, subscribe: true }] };
    for (;;) {
      const client = await this.running();
      if (token.isCancellationRequested) throw new vscode.CancellationError();
      try {
        return await client.sendRequest("workspace/executeCommand", params, token);
      } catch (error) {
        // An edit overtook the question, so ask it of the new text.
        if (!(error instanceof ResponseError && error.code === LSPErrorCodes.ContentModified)) throw error;
      }
    }
  }

  dispose(): void {
    for (const each of [this.started, this.listening, this.changed]) each?.dispose();
  }

  private listen(): void {
    this.listening?.dispose();
    this.listening = this.server.client?.onNotification("bunkei/settled", () => this.changed.fire());
    this.changed.fire();
  }

  /** A command may be what activates the extension, and then it comes before the server. */
  private async running(): Promise<NonNullable<Server["client"]>> {
    if (!this.server.client?.isRunning()) {
      await new Promise<void>((resolve) => {
        const done = () => {
          clearTimeout(timer);
          waiting.dispose();
          resolve();
        };
        const timer = setTimeout(done, START_PATIENCE);
        const waiting = this.server.onDidStart(done);
      });
    }
    const client = this.server.client;
    if (!client?.isRunning()) throw new Error('The Bunkei server is not running. "Bunkei: Show Log" says why.');
    return client;
  }
}
