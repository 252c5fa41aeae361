/** What the views may know of the language server. */
import type { Event } from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";

export interface Server {
  /** Undefined unless the server is running. A restart may replace it. */
  readonly client: LanguageClient | undefined;
  /** Fires each time a server is ready, also after a restart or a crash. */
  readonly onDidStart: Event<void>;
}
