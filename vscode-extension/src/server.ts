/** The life of the language server. Every language feature comes from it through standard LSP. */
import * as vscode from "vscode";
import { State } from "vscode-languageclient/node";
import { Client } from "./client";
import { messageOf, type Installation } from "./installation";
import type { Missing } from "./locate";
import { spawnOptions, type Command } from "./programs";
import type { Server } from "./server-api";
import type { Status } from "./status";

type Actions = Record<string, () => unknown>;

const openSettings = () => vscode.commands.executeCommand("workbench.action.openSettings", "@ext:bunkei.bunkei");

async function ask(
  show: (text: string, ...labels: string[]) => Thenable<string | undefined>,
  text: string,
  actions: Actions,
) {
  const choice = await show(text, ...Object.keys(actions));
  if (choice) await actions[choice]?.();
}

export class ManagedServer implements Server {
  private readonly started = new vscode.EventEmitter<void>();
  readonly onDidStart = this.started.event;
  private current: Client | undefined;
  // Starts and stops take turns, so that quick changes of a setting never leave two servers running.
  private turn = Promise.resolve();
  private settingUp: Promise<Command | undefined> | undefined;

  constructor(
    private readonly installation: Installation,
    private readonly status: Status,
    private readonly log: vscode.LogOutputChannel,
  ) {}

  get client(): Client | undefined {
    return this.current?.isRunning() ? this.current : undefined;
  }

  restart(): Promise<void> {
    this.turn = this.stop()
      .then(() => this.start())
      .catch((error: unknown) => this.report(error, () => this.restart()));
    return this.turn;
  }

  stop(): Promise<void> {
    this.turn = this.turn.then(async () => {
      const client = this.current;
      this.current = undefined;
      // A server that has crashed cannot be stopped, and need not be.
      await client?.dispose().catch((error: unknown) => this.log.warn(String(error)));
    });
    return this.turn;
  }

  /** Make a private environment unless there is a Bunkei already. Resolves to nothing once the user knows why not. */
  setUp(): Promise<Command | undefined> {
    return (this.settingUp ??= this.install()
      .catch((error: unknown) => void this.report(error, () => this.setUp()))
      .finally(() => (this.settingUp = undefined)));
  }

  /** Tell the user that there is no Bunkei. Resolves to whether they want it set up. */
  async offer({ python }: Missing): Promise<boolean> {
    let agreed = false;
    await ask(
      vscode.window.showInformationMessage,
      `Bunkei is not installed${python ? ` for ${python}` : " yet"}. Set it up in a private Python environment? ` +
        "This downloads its libraries with pip, and changes nothing else.",
      { "Set Up": () => (agreed = true), "Use My Own": openSettings },
    );
    return agreed;
  }

  private async install(): Promise<Command | undefined> {
    let found = await this.installation.locate();
    if (!("command" in found)) {
      this.status.set("installing", "Setting up a private Python environment");
      if (!(await this.installation.setUp(found))) return void this.status.set("missing", "Setting up was cancelled");
      found = await this.installation.locate();
    }
    if (!this.client) await this.restart();
    return "command" in found ? found : undefined;
  }

  private async start(): Promise<void> {
    this.status.set("starting", "Starting the language server");
    const found = await this.installation.locate();
    if (!("command" in found)) {
      // Neither is awaited: a question left unanswered must not hold up the next turn.
      if (this.settingUp) return this.status.set("installing", "Setting up a private Python environment");
      if (found.outdated) return void this.setUp();
      this.status.set("missing", "Bunkei's language server is not installed");
      return void this.offer(found).then((agreed) => void (agreed && this.setUp()));
    }
    const args = [...found.args, "lsp", "--stdio"];
    this.log.info(`Starting ${found.command} ${args.join(" ")}`);
    const options = spawnOptions(this.installation.surroundings());
    const client = (this.current = new Client({ command: found.command, args, options }, this.log));
    const ready = () => {
      if (client !== this.client) return;
      this.status.set("running", `Bunkei ${client.initializeResult?.serverInfo?.version ?? ""} (${found.command})`);
      this.started.fire();
    };
    await client.launch();
    // From here on the client itself restarts a server that crashes.
    client.onDidChangeState(({ newState }) => {
      if (client !== this.current) return;
      // It says Running before it has finished starting; start() then only waits for that.
      if (newState === State.Running) client.start().then(ready, () => undefined);
      else if (newState === State.Starting) this.status.set("starting", "Restarting the language server");
      else this.status.set("failed", "The language server has stopped");
    });
    ready();
  }

  private report(error: unknown, again: () => unknown): void {
    const message = messageOf(error);
    this.log.error(message);
    if (!this.client) this.status.set("failed", message);
    const actions = { "Open Settings": openSettings, "Try Again": again, "Show Log": () => this.log.show() };
    void ask(vscode.window.showErrorMessage, message, actions);
  }
}
