import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { describe, it } from "node:test";
import { rollup } from "rollup";
import { attempt, COMPILERS, pack, projectWith, ROOT, run, RUNTIMES, TOOLS } from "./_project.mjs";

const tarball = pack();
const project = projectWith(tarball);
const installed = join(project, "node_modules/@plumbline/std");
const files = readdirSync(installed, { recursive: true });

describe("the package", () => {
  it("passes publint and attw", () => {
    run([join(TOOLS, ".bin/publint"), "run", "--strict", tarball], project);
    run([join(TOOLS, ".bin/attw"), tarball], project);
  });

  it("has no dependency, and declarations beside each public module", () => {
    assert.equal(
      JSON.parse(readFileSync(join(installed, "package.json"), "utf8")).dependencies,
      undefined,
    );
    // The merged files, whose names start with `_`, are private and need none.
    const modules = files.filter((file) => /^(esm|script)\/[^_].*\.js$/.test(file));
    assert.ok(modules.length > 40);
    for (const file of modules) {
      assert.ok(files.includes(file.replace(/\.js$/, ".d.ts")), file);
    }
  });

  it("ships the manual, and every file that it links to", () => {
    const pages = files.filter((file) => file.endsWith(".md"));
    assert.ok(pages.includes("docs/cmdline.md"));
    for (const page of pages) {
      const prose = readFileSync(join(installed, page), "utf8").replace(/^```[^]*?^```/gm, "");
      for (const [, path] of prose.matchAll(/\]\((?!https?:)([^)#]+)/g)) {
        assert.ok(existsSync(join(installed, dirname(page), path)), `${page} links to ${path}`);
      }
    }
  });

  it("holds no built-in import, shim, eval or dangling source map", () => {
    for (const file of files.filter((file) => /\.(js|ts)$/.test(file))) {
      const text = readFileSync(join(installed, file), "utf8");
      const code = text.replace(/\/\*[^]*?\*\/|^\s*\/\/.*/gm, "");
      assert.doesNotMatch(
        file + code,
        /_dnt|\bDeno\.|\beval\(|new Function|(from |import\(?|require\()\s*["'][^.]/,
        file,
      );
      const [, map] = /sourceMappingURL=(.+)/.exec(text) ?? [];
      if (map) assert.ok(existsSync(join(installed, dirname(file), map)), map);
    }
    assert.deepEqual(
      files.filter((file) => file.endsWith(".map")),
      [],
    );
  });
});

describe("the merged modules", () => {
  /** The code that a bundler keeps for a program, and the package's files that it reads. */
  async function bundled(program) {
    writeFileSync(join(project, "program.mjs"), program);
    const bundle = await rollup({ input: join(project, "program.mjs") });
    const {
      output: [{ code }],
    } = await bundle.generate({});
    return { code, read: bundle.watchFiles.filter((file) => file.includes("@plumbline")) };
  }
  const ESM = "./node_modules/@plumbline/std/esm";

  const FILES_TO_LOAD = {
    text: ["_shared.js", "_text.js", "char.js", "mod.js", "str.js"],
    obj: ["_obj.js", "_shared.js", "mod.js", "obj.js"],
    convert: ["_convert.js", "_core.js", "_shared.js", "mod.js", "strto.js"],
    cmdline: ["_cmdline.js", "_shared.js", "cmd_line.js", "mod.js", "options.js"],
  };
  for (const [area, expected] of Object.entries(FILES_TO_LOAD)) {
    it(`leave /${area} few files to load, and none of another area`, async () => {
      const { read } = await bundled(`export * from "${ESM}/${area}/mod.js";`);
      assert.deepEqual(read.map((file) => basename(file)).sort(), expected);
    });
  }

  it("keep Bulk's loops out of /num", async () => {
    const { read } = await bundled(`export * from "${ESM}/numeric/num/mod.js";`);
    const merged = read.map((file) => basename(file)).filter((file) => file.startsWith("_"));
    assert.deepEqual(merged.sort(), ["_core.js", "_numeric.js", "_shared.js"]);
  });

  it("do no work at import that a bundler must keep", async () => {
    const { code } = await bundled(`import "${ESM}/mod.js"; export const only = 1;`);
    assert.equal(code.trim(), "const only = 1;\n\nexport { only };");
  });

  it("let a bundler drop the unused members of a namespace", async () => {
    const { code } = await bundled(`import { Num } from "${ESM}/mod.js"; export default Num.lerp;`);
    assert.match(code, /function lerp/);
    assert.doesNotMatch(code, /denominator|imaginary/);
  });

  it("share one default generator among the entry points of a format", () => {
    for (const runtime of Object.values(RUNTIMES)) {
      const permission = runtime === RUNTIMES.deno ? ["--allow-read"] : [];
      assert.equal(run([...runtime, ...permission, "one_generator.mjs"], project), "ok\n");
    }
  });
});

describe("the types", () => {
  cpSync(join(project, "typed.ts"), join(project, "typed_commonjs.cts"));
  cpSync(join(ROOT, "tests/types"), join(project, "types"), { recursive: true });
  writeFileSync(
    join(project, "mistake.ts"),
    'import { Num } from "@plumbline/std"; Num.divide(1, 0);',
  );
  const typeTests = readdirSync(join(project, "types")).map((file) => `types/${file}`);

  for (const [name, tsc] of Object.entries(COMPILERS)) {
    const compile = (module, resolution, ...sources) => [
      ...RUNTIMES.node,
      tsc,
      ...["--strict", "--declaration", "--emitDeclarationOnly", "--allowImportingTsExtensions"],
      ...["--outDir", "out", "--target", "es2022"],
      ...["--module", module, "--moduleResolution", resolution],
      ...sources,
    ];

    it(`hold under node16 and bundler resolution in ${name}`, () => {
      run(compile("node16", "node16", "typed_commonjs.cts"), project);
      run(compile("node16", "node16", "typed.ts", "typed_commonjs.cts"), project);
      // The type tests themselves need 5.7, for generic typed arrays and inferred predicates.
      const sources = name === "TypeScript 5.4" ? [] : typeTests;
      run(compile("esnext", "bundler", "typed.ts", ...sources), project);
    });

    it(`explain a division by 0 in ${name}`, () => {
      const { stdout } = attempt(compile("esnext", "bundler", "mistake.ts"), project);
      assert.match(stdout, /a number other than 0: check it with Num.NonZero/);
    });
  }

  it("hold in Deno", () => {
    run([RUNTIMES.deno[0], "check", "typed.ts"], project);
  });
});
