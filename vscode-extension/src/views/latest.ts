import * as vscode from "vscode";

/** Runs a job after a pause. Asking again cancels the earlier run, whose answer would be out of date. */
export class Latest implements vscode.Disposable {
  private timer: NodeJS.Timeout | undefined;
  private source: vscode.CancellationTokenSource | undefined;

  /** The job deals with its own failures. */
  constructor(private readonly job: (token: vscode.CancellationToken) => Promise<unknown>) {}

  schedule(milliseconds = 0): void {
    this.dispose();
    const { token } = (this.source = new vscode.CancellationTokenSource());
    this.timer = setTimeout(() => void this.job(token), milliseconds);
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.source?.cancel();
  }
}
