/**
 * Only a host that knows wasm's media type lets a module be compiled as it arrives.
 * @param {string} path
 */
export async function compile(path) {
  const response = await fetch(path);
  const streams = response.headers.get("content-type") === "application/wasm";
  return streams ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer());
}
