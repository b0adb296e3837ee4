import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Buffer } from "node:buffer";
import { decode } from "../../../examples/total/encoding.ts";

const TEXT = "Café;5 €\nTee;2 €\n";

describe("examples/total/encoding.ts", () => {
  it("reads UTF-8 and UTF-16, with or without a mark", () => {
    for (const text of [TEXT, "\ufeff" + TEXT]) {
      const utf16 = () => Buffer.from(text, "utf16le");
      for (const bytes of [Buffer.from(text), utf16(), utf16().swap16()]) {
        assertEquals(decode(bytes), TEXT);
      }
    }
  });

  it("reads Windows-1252, with its euro sign", () => {
    assertEquals(decode(Buffer.from(TEXT.replaceAll("€", "\x80"), "latin1")), TEXT);
  });

  it("keeps to UTF-8 where one byte is stray", () => {
    assertEquals(decode(Uint8Array.of(...Buffer.from(TEXT), 0xe9)), TEXT + "\ufffd");
  });

  it("gives every line one ending", () =>
    assertEquals(decode(Buffer.from("a\r\nb\rc\n")), "a\nb\nc\n"));

  it("names what is no text", () => {
    assertThrows(() => decode(Buffer.from("PK\x03\x04\0\0")), Error, "workbook");
    assertThrows(() => decode(Uint8Array.of(0xff, 0xfe, 0, 0, 0x61, 0, 0, 0)), Error, "not text");
  });
});
