// From a file's bytes to its text, in the encodings that spreadsheets and Windows save.

const ZIP_SIGNATURE = "PK\x03\x04";
const DAMAGED = "\ufffd";
const ASCII_RUN = /\p{ASCII}+/gu;
const BYTES_TO_JUDGE_BY = 1000;

/** UTF-8, UTF-16 or Windows-1252 as text, with no byte-order mark and with `\n` for each line end. */
export function decode(bytes: Uint8Array): string {
  const text = decodeBytes(bytes);
  if (text.startsWith(ZIP_SIGNATURE)) {
    throw new Error("this is a workbook or an archive: save it as CSV");
  }
  if (text.includes("\0")) {
    throw new Error("this is not text in UTF-8, UTF-16 or Windows-1252: save it as CSV in UTF-8");
  }
  return text.replace(/^\ufeff+/, "").replace(/\r\n?/g, "\n");
}

function decodeBytes(bytes: Uint8Array): string {
  // A damaged byte becomes U+FFFD, which no number has, so it cannot change an amount unseen.
  const utf16 = utf16Order(bytes);
  const text = new TextDecoder(utf16 ?? "utf-8", { ignoreBOM: true }).decode(bytes);
  if (utf16 || !text.includes(DAMAGED)) return text;
  // Windows-1252 is hardly ever valid UTF-8 by chance, while a stray byte spoils one character.
  const damaged = text.split(DAMAGED).length - 1;
  const sound = text.replace(ASCII_RUN, "").length - damaged;
  if (sound >= damaged) return text;
  // Without `stream`, some versions of Node decode Latin-1 instead, and lose the euro sign.
  return new TextDecoder("windows-1252").decode(bytes, { stream: true });
}

// With no byte-order mark, UTF-16 shows in the zero byte of each digit and line end.
function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const start = bytes.subarray(0, BYTES_TO_JUDGE_BY);
  const zerosAt = (parity: number) =>
    start.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  const surplus = zerosAt(1) - zerosAt(0);
  if (Math.abs(surplus) <= start.length / 10) return undefined;
  return surplus > 0 ? "utf-16le" : "utf-16be";
}
