// Each test file has its own globals, so this affects no other.
delete globalThis.WebAssembly;
await import("./arithmetic_test.ts");
await import("./overlap_test.ts");
await import("./scaling_test.ts");
await import("./statistics_test.ts");
await import("./workspace_test.ts");
