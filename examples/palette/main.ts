// Reads a palette, changes it with saturating bytes, and prints it before and after.
//
//   npm start -- --brighten 50 --set accent.b=240
import { readFileSync } from "node:fs";
import { CmdLine, Obj, U8 } from "@plumbline/std";
import { assign, CHANNELS, type Colour, decode, PaletteError, readPalette } from "./file.ts";
import { fail, messageOf } from "../shared/terminal.ts";

export const options = CmdLine.Options.parse([
  {
    triggers: ["-b", "--brighten"],
    type: "integer",
    default: 0,
    placeholder: "amount",
    description: "Add this to every channel; a negative amount darkens",
  },
  {
    triggers: ["-s", "--set"],
    type: "string",
    isArray: true,
    default: [],
    placeholder: "name.channel=value",
    description: "Set one channel, after brightening",
  },
], {
  name: "palette",
  description: "Show a palette before and after a change; channels stop at 0 and 255",
  positionals: [{ name: "file", description: "A palette file; by default the sample" }],
});

export function main(args: CmdLine.Values<typeof options>): void {
  const file = args.file ?? new URL("../sample.palette", import.meta.url);
  const before = orElse(
    fail,
    args.file ?? "sample.palette",
    () => readPalette(decode(readFileSync(file))),
  );

  const after = Obj.clone(before);
  for (const colour of after.values()) {
    for (const channel of CHANNELS) colour[channel] = U8.add(colour[channel], args.brighten);
  }
  for (const setting of args.set) {
    orElse(
      CmdLine.refuse,
      `--set ${setting}`,
      () => assign(setting, (name) => after.get(name), { saturate: true }),
    );
  }

  const width = [...after.keys()].reduce((widest, name) => Math.max(widest, name.length), 0);
  for (const [name, colour] of before) {
    console.log(`${name.padEnd(width)}  ${describe(colour)}  ->  ${describe(after.get(name)!)}`);
  }
}

function describe(colour: Colour): string {
  const bytes = CHANNELS.map((channel) => colour[channel]);
  const hex = bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("");
  return `#${hex} (${bytes.map((byte) => String(byte).padStart(3)).join(", ")})`;
}

function orElse<T>(giveUp: (message: string) => never, source: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const place = error instanceof PaletteError ? error.place : "";
    return giveUp(`${source}${place}: ${messageOf(error)}`);
  }
}

if (import.meta.main) await CmdLine.dispatch(options, { "": main });
