// Boxes that only give out valid values.
import assert from "node:assert/strict";
import * as std from "@plumbline/std";
import { z } from "zod";

const port = std.makeUInt(null, 8080, (value) => value < 65536);
assert.deepEqual([port(), port.get(80), port.getNull()], [8080, 80, null]);
assert.deepEqual([port(3000), port("3001"), port(70000), port()], [true, false, false, 3000]);
assert.equal(port.check(-1), "Cannot store -1: expected a safe integer from 0 up");
assert.equal(JSON.stringify({ port }), '{"port":3000}');
port.reset();
assert.equal(port(), 8080);

assert.equal(std.makeInt(2.5, 3)(), 3);
assert.equal(std.makeDouble(NaN, 0.5)(), 0.5);
assert.equal(std.makeBoolean(false, true)(), false);
assert.equal(std.makeString("x", "guest", z.string().min(2))(), "guest");
assert.throws(() => std.makeUInt(1, -1), RangeError);

const pair = std.makeArray([1, 2], [], (items) => items.length <= 2);
pair().push(3);
assert.deepEqual(pair(), []);

const mode = std.makeStrong("fast", "safe", (word) => ["fast", "safe"].includes(word));
assert.deepEqual([mode("rash"), mode(), mode(null), mode()], [false, "fast", true, "safe"]);
