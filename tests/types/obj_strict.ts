// deno-lint-ignore-file no-explicit-any
import { Obj } from "@plumbline/std";
import { a, same, typeOf } from "./_expect.ts";

interface Tree {
  value: number;
  parent?: Tree;
  children: Tree[];
}

declare class Account {
  get id(): number;
  get name(): string;
  set name(name: string);
}

const config = a<{
  db: { port: number; host?: string; readonly id: number };
  readonly fixed: { open: boolean };
  theme: { font: string } | null;
  rows: { qty: number }[];
  frozen: readonly { qty: number }[];
  pair: [string, boolean];
  users: Record<string, { age: number }>;
  rates: Readonly<Record<string, number>>;
  rooms: { 204: { free: boolean }; readonly 205: number };
  scores: Map<string, number>;
  limits: ReadonlyMap<string, number>;
  shape: { radius: number } | { side: number };
  "a.b": Date;
  account: Account;
  text: string;
  loose: any;
  opaque: unknown;
  tree: Tree;
}>();

typeOf(Obj.strictGet(config, "db.port")).is<number>();
typeOf(Obj.strictGet(config, "db[port]")).is<number>();
typeOf(Obj.strictGet(config, ["db", "port"])).is<number>();
typeOf(Obj.strictGet(config, "db.host")).is<string | undefined>();
typeOf(Obj.strictGet(config, "theme.font")).is<string>();
typeOf(Obj.strictGet(config, "rows[0].qty")).is<number>();
typeOf(Obj.strictGet(config, `rows[${a<number>()}].qty`)).is<number>();
typeOf(Obj.strictGet(config, ["rows", a<number>(), "qty"])).is<number>();
typeOf(Obj.strictGet(config, "pair[-1]")).is<boolean>();
typeOf(Obj.strictGet(config, "users.ada.age")).is<number>();
typeOf(Obj.strictGet(config, ["users", a<string>(), "age"])).is<number>();
typeOf(Obj.strictGet(config, `users.${a<string>()}.age`)).is<number>();
typeOf(Obj.strictGet(config, "rooms.204.free")).is<boolean>();
typeOf(Obj.strictGet(config, "scores.ada")).is<number>();
typeOf(Obj.strictGet(config, "shape.radius")).is<number>();
typeOf(Obj.strictGet(config, '["a.b"]')).is<Date>();
typeOf(Obj.strictGet(config, "loose")).is<any>();
typeOf(Obj.strictGet(config, "loose.x.y")).is<any>();
typeOf(Obj.strictGet(config, "opaque")).is<unknown>();
typeOf(Obj.strictGet(config, "tree.children[0].parent.parent.children[2].value")).is<number>();
typeOf(Obj.strictGet(config, a<"db.port" | "text">())).is<number | string>();
typeOf(Obj.strictGet(a<any>(), a<string>())).is<any>();

// @ts-expect-error: misspelt
Obj.strictGet(config, "db.prot");
// @ts-expect-error: misspelt in an array
Obj.strictGet(config, ["db", "prot"]);
// @ts-expect-error: one of the two is misspelt
Obj.strictGet(config, a<"db.port" | "db.prot">());
// @ts-expect-error: too deep
Obj.strictGet(config, "db.port.x");
// @ts-expect-error: past the tuple's end
Obj.strictGet(config, "pair[2]");
// @ts-expect-error: before its start
Obj.strictGet(config, "pair[-3]");
// @ts-expect-error: nothing is known of it
Obj.strictGet(config, "opaque.x");
// @ts-expect-error: any text
Obj.strictGet(config, a<string>());
// @ts-expect-error: malformed
Obj.strictGet(config, "db..port");
// @ts-expect-error: malformed
Obj.strictGet(config, "db.");
// @ts-expect-error: malformed
Obj.strictGet(config, "");
// @ts-expect-error: this is two keys
Obj.strictGet(config, "a.b");

Obj.strictSet(config, "db.port", 1);
Obj.strictSet(config, "db.host", "h");
Obj.strictSet(config, "fixed.open", true);
Obj.strictSet(config, "theme.font", "mono");
Obj.strictSet(config, "rows[0]", { qty: 1 });
Obj.strictSet(config, "frozen[0].qty", 1);
Obj.strictSet(config, "users.ada", { age: 1 });
Obj.strictSet(config, "rooms[204]", { free: true });
Obj.strictSet(config, "scores.ada", 1);
Obj.strictSet(config, "account.name", "Ada");
Obj.strictSet(config, "loose.x", 1);
Obj.strictSet(config, ["pair", 1], true);

// @ts-expect-error: misspelt
Obj.strictSet(config, "db.prot", 1);
// @ts-expect-error: a number is wanted
Obj.strictSet(config, "db.port", "80");
// @ts-expect-error: the value must fit both
Obj.strictSet(config, a<"db.port" | "text">(), "80");
// @ts-expect-error: a readonly property
Obj.strictSet(config, "db.id", 1);
// @ts-expect-error: in an array of keys
Obj.strictSet(config, ["db", "id"], 1);
// @ts-expect-error: one of the two is readonly
Obj.strictSet(config, a<"db.port" | "db.id">(), 1);
// @ts-expect-error: a readonly object
Obj.strictSet(config, "fixed", { open: true });
// @ts-expect-error: a readonly number key
Obj.strictSet(config, "rooms.205", 1);
// @ts-expect-error: a readonly array
Obj.strictSet(config, "frozen[0]", { qty: 1 });
// @ts-expect-error: a readonly record
Obj.strictSet(config, "rates.eur", 1);
// @ts-expect-error: a readonly map
Obj.strictSet(config, "limits.a", 1);
// @ts-expect-error: a getter alone
Obj.strictSet(config, "account.id", 1);
// @ts-expect-error: a string cannot change
Obj.strictSet(config, "text.length", 1);
// @ts-expect-error: there is no key to write
Obj.strictSet(config, [], config);

// What an editor offers is the type of the path as far as it has been typed.
type Config = typeof config;
same<Obj.KnownPath<Config, "db.">, "db.port" | "db.host" | "db.id">();
same<Obj.KnownPath<Config, "db.p">, "db.port" | "db.host" | "db.id">();
same<Obj.KnownPath<Config, "rows[0].">, "rows[0].qty">();
same<Obj.KnownPath<{ a: 1; "b.c": 2 }, "">, "a" | '["b.c"]'>();
