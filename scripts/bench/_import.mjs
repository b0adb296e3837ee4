// Prints the milliseconds that a new process takes to import a module.

// Importing `node:process` would add its own start-up time to every contender.
const specifier = globalThis.process.argv[2];
const start = performance.now();
await import(specifier);
console.log(performance.now() - start);
