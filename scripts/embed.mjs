// A step of scripts/package. Bundlers differ in what they do with a package's other files, but all
// of them follow an import. So this writes the wasm and the worker's script as modules of one string.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const inPackage = (/** @type {string} */ file) => join(process.argv[2], file);

/** @type {(file: string, name: string, text: string) => void} */
const embed = (file, name, text) => writeFileSync(inPackage(file), `export const ${name} = ${JSON.stringify(text)};\n`);

const wasm = readFileSync(inPackage("questions_bg.wasm"));
embed("embedded-wasm.js", "GZIPPED_WASM", gzipSync(wasm, { level: 9 }).toString("base64"));

// A worker is handed the compiled module, so it never looks for the wasm.
const { outputFiles } = buildSync({
  entryPoints: [inPackage("thread.js")],
  bundle: true,
  format: "iife",
  external: ["./embedded-wasm.js"],
  define: { "import.meta.url": "undefined" },
  write: false,
});
embed("embedded-thread.js", "THREAD_SOURCE", outputFiles[0].text);
rmSync(inPackage("thread.js"));
