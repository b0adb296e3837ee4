// Each test file has its own globals, so this affects no other.
delete globalThis.WebAssembly;
await import("./bulk_test.ts");
