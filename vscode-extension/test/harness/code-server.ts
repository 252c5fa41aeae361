/** Real VS Code on a free loopback port, with the built .vsix installed and all its state in a temporary folder. */
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { homedir, tmpdir } from "node:os";
import * as path from "node:path";
import { ROOT, VSIX } from "./paths";

export interface CodeServer {
  url: URL;
  /** The home folder that VS Code and the language server see. It is removed at the end of the run. */
  home: string;
  /** User settings are read once, as a window opens. Machine settings are watched, and alone hold program paths. */
  settingsFiles: string[];
  /** The extension's global storage. It is emptied after each test. */
  storage: string;
  stop(): Promise<void>;
}

/** pip has another home folder there, and must still find the developer's index, proxy and cache. */
function pipEnvironment(): NodeJS.ProcessEnv {
  const own = Object.entries(process.env).filter(([name]) => /^(PIP_|SSL_CERT_)|_PROXY$/i.test(name));
  return {
    PIP_CONFIG_FILE: path.join(homedir(), ".config/pip/pip.conf"),
    PIP_CACHE_DIR: path.join(homedir(), ".cache/pip"),
    ...Object.fromEntries(own),
  };
}

export async function startCodeServer(workspaceTrust = false): Promise<CodeServer> {
  if (!fs.existsSync(VSIX)) throw new Error(`${VSIX} is missing: run "make vsix".`);
  const installer = path.join(ROOT, "scripts/install-code-server.sh");
  const installed = execFileSync(installer, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }).trim();
  const home = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), "bunkei-")));
  const node = path.join(installed, "bin/node");
  const common = [
    path.join(installed, "node_modules/code-server/out/node/entry.js"),
    `--user-data-dir=${home}/user`,
    `--extensions-dir=${home}/extensions`,
  ];
  // A test decides what is on PATH by writing to ~/bin; the developer's own bunkei stays out of sight.
  const PATH = `${home}/bin:/usr/bin:/bin`;
  const env = { ...pipEnvironment(), HOME: home, PATH, LANG: "C.UTF-8", EXTENSIONS_GALLERY: "{}" };
  execFileSync(node, [...common, "--install-extension", VSIX], { env, stdio: "pipe" });

  const disabled = ["telemetry", "update-check", "proxy", "getting-started-override"];
  if (!workspaceTrust) disabled.push("workspace-trust");
  const serve = [
    "--bind-addr=127.0.0.1:0",
    "--auth=none",
    "--vscode-option=force-disable-user-env", // else a login shell replaces PATH
    ...disabled.map((name) => `--disable-${name}`),
  ];
  // In a process group of its own, so that extension hosts and language servers end with it.
  const child = spawn(node, [...common, ...serve], { env, detached: true });
  const exited = once(child, "exit");
  const kill = () => {
    if (child.pid && child.exitCode === null && child.signalCode === null) process.kill(-child.pid, "SIGKILL");
  };
  process.once("exit", kill);

  const url = await new Promise<URL>((resolve, reject) => {
    let output = "";
    const read = (chunk: Buffer) => {
      output += chunk.toString();
      const address = /listening on (http:\/\/127\.0\.0\.1:\d+)\//.exec(output)?.[1];
      if (address) resolve(new URL(address));
    };
    child.stdout.on("data", read);
    child.stderr.on("data", read);
    exited.then(() => reject(new Error(`code-server stopped:\n${output}`)), reject);
  });
  return {
    url,
    home,
    settingsFiles: ["User", "Machine"].map((scope) => path.join(home, "user", scope, "settings.json")),
    storage: path.join(home, "user/User/globalStorage/bunkei.bunkei"),
    async stop() {
      kill();
      await exited;
      fs.rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
