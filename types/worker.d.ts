// What wasm-bindgen makes of src/bin/worker.rs, so that www/ can be checked before it is built.
export function initSync(source: { module: WebAssembly.Module }): { memory: WebAssembly.Memory };
/** Gives false, having emitted nothing, if the request needs the `questions` module. */
export function run(request: unknown, emit: (event: unknown) => void): boolean;
