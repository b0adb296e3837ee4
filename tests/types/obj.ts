// deno-lint-ignore-file no-explicit-any
import {
  makeArray,
  makeInt,
  makeStrong,
  Obj,
  type StrongArray,
  type StrongInt,
  type StrongType,
} from "@plumbline/std";
import { a, typeOf } from "./_expect.ts";

interface Tree {
  value: number;
  parent?: Tree;
  children: Tree[];
}

const config = a<{
  db: { port: number; host?: string };
  theme: { font: string } | null;
  rows: { qty: number }[];
  pair: [string, boolean];
  users: Record<string, { age: number }>;
  rooms: { 204: { free: boolean } };
  "a.b": Date;
  text: string;
  loose: any;
  opaque: unknown;
  tree: Tree;
}>();

typeOf(Obj.get(config, "db.port")).is<number>();
typeOf(Obj.get(config, "db.port", "x")).is<number>();
typeOf(Obj.get(config, "db.host")).is<string | undefined>();
typeOf(Obj.get(config, "db.host", a<number>())).is<string | number>();
typeOf(Obj.get(config, "theme")).is<{ font: string } | null>();
typeOf(Obj.get(config, "theme.font")).is<string | undefined>();
typeOf(Obj.get(config, "rows[0].qty")).is<number | undefined>();
typeOf(Obj.get(config, "rows[-1].qty", 0)).is<number>();
typeOf(Obj.get(config, "rows.0.qty")).is<number | undefined>();
typeOf(Obj.get(config, "rows.length")).is<number>();
typeOf(Obj.get(config, "text.length")).is<number>();
typeOf(Obj.get(config, "pair[1]")).is<boolean>();
typeOf(Obj.get(config, "users.ada.age")).is<number | undefined>();
typeOf(Obj.get(config, "rooms.204.free")).is<boolean>();
typeOf(Obj.get(config, '["a.b"]')).is<Date>();
typeOf(Obj.get(config, ["pair", 0])).is<string>();
typeOf(Obj.get(config, "tree.children[0].parent.children[2].parent.value")).is<
  number | undefined
>();

typeOf(Obj.get(config, "db.missing")).is<any>();
typeOf(Obj.get(config, "loose")).is<any>();
typeOf(Obj.get(config, "loose.x.y")).is<any>();
typeOf(Obj.get(config, "opaque")).is<unknown>();
typeOf(Obj.get(config, "opaque.x")).is<any>();
typeOf(Obj.get(config, a<string>())).is<any>();
typeOf(Obj.get(config, a<string[]>())).is<any>();
typeOf(Obj.get(a<any>(), "x.y")).is<any>();
Obj.get(config, `users.${a<string>()}.age`) satisfies number | undefined;

Obj.set(config, "db.port", 1);
Obj.set(config, "db.host", undefined);
Obj.set(config, "theme.font", "mono");
Obj.set(config, "loose", 1);
Obj.set(config, "db.missing", true);
Obj.set(config, a<string>(), true);
Obj.set(a<any>(), "x", true);
Obj.set({}, "rooms.204.free", true);
Obj.set({ theme: null }, "theme.font", "mono");
typeOf(Obj.copyWith(config, "rows[1].qty", 5)).is<typeof config>();
// @ts-expect-error: a number is wanted
Obj.set(config, "db.port", "80");
// @ts-expect-error: a number is wanted
Obj.set(config, "rows[0].qty", undefined);
// @ts-expect-error: a boolean is wanted
Obj.copyWith(config, ["pair", 1], "x");
// @ts-expect-error: a number is wanted
Obj.set(config, "tree.parent.parent.value", "x");

const count = makeInt(null, 1, (value) => value > 0);
typeOf(count).is<StrongInt>();
typeOf([count(), count.get(2)]).is<number[]>();
typeOf(count("anything")).is<boolean>();
typeOf(count.getNull()).is<number | null>();
typeOf(makeArray<string>(null, [])).is<StrongArray<string>>();
const mode = makeStrong<"on" | "off">(null, "on");
typeOf(mode).is<StrongType<"on" | "off">>();
typeOf(makeStrong(null, "on")()).is<string>();
mode(null);
// @ts-expect-error: not one of its values
mode("dim");
// @ts-expect-error: the fallback has the box's type
makeInt(1, "1");
