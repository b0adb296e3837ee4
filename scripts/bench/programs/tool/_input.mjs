// What both tools are given: the names of their commands, a line and a configuration file.
export const COMMANDS = (
  "add audit build check clean clone deploy diff fetch init link lint log pack publish push " +
  "serve status test watch"
).split(" ");

export const ARGS = "deploy web api --dry-run -j 8 --tag eu --tag blue -v".split(" ");

export const CONFIG_FILE = new URL("config.json", import.meta.url);
