import { runProgram } from "./process.ts";

const PATIENCE_MS = 60_000;
const POLL_MS = 10;

export const hasTerminal = () => runProgram("sh", ["-c", "command -v tmux"]).code === 0;

/**
 * Calls `work` with an interactive shell under a real terminal: a tmux server of its own, whose
 * socket is in `folder`. `type` sends keys as they are, and `until` waits for a condition.
 */
export function inTerminal(folder, command, work) {
  const tmux = (...args) =>
    runProgram("tmux", ["-S", `${folder}/.tmux`, "-f", "/dev/null", "-u", ...args], {
      cwd: folder,
      env: { HOME: folder, XDG_CONFIG_HOME: folder, XDG_DATA_HOME: folder, LC_ALL: "C.UTF-8" },
    });
  const until = (holds) => {
    const clock = new Int32Array(new SharedArrayBuffer(4));
    for (const end = Date.now() + PATIENCE_MS; !holds(); Atomics.wait(clock, 0, 0, POLL_MS)) {
      if (Date.now() > end) throw new Error(`Stuck at:\n${tmux("capture-pane", "-p").stdout}`);
    }
  };
  const { code, stderr } = tmux("new-session", "-d", "-x", "200", "-y", "50", ...command);
  if (code !== 0) throw new Error(stderr);
  const shell = tmux("display-message", "-p", "#{pane_pid}").stdout.trim();
  try {
    return work({ type: (keys) => tmux("send-keys", "-l", "--", keys), until });
  } finally {
    // A shell that is only hung up on saves its history, into a folder that is being removed.
    runProgram("sh", ["-c", 'kill -KILL "$0"', shell]);
    tmux("kill-server");
  }
}
