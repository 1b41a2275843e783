// Finds the engine's wasm, wherever a bundler has left it, and compiles it once.

/** Node's own modules, reached in a way that leaves bundlers nothing to resolve. */
export const builtin = Reflect.get(globalThis, "process")?.getBuiltinModule;

async function fromFile() {
  const url = new URL("./questions_bg.wasm", import.meta.url);
  if (url.protocol === "file:" && builtin) return WebAssembly.compile(await builtin("node:fs/promises").readFile(url));
  const response = await fetch(url);
  const streams = response.headers.get("content-type") === "application/wasm";
  return streams ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer());
}

/** Some tools, such as Vite's dev server and esbuild, move the scripts and leave the file behind. */
async function fromScript() {
  const { GZIPPED_WASM } = await import("./embedded-wasm.js");
  const bytes = Uint8Array.from(atob(GZIPPED_WASM), (character) => character.charCodeAt(0));
  const wasm = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(wasm).arrayBuffer());
}

/** @type {Promise<WebAssembly.Module> | undefined} */
let compiling;

/** @returns {Promise<WebAssembly.Module>} */
export function compile() {
  compiling ??= fromFile()
    .catch(fromScript)
    .catch((error) => {
      compiling = undefined;
      throw error;
    });
  return compiling;
}
