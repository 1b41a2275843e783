// What wasm-bindgen makes of src/bin/app.rs, so that www/ can be checked before it is built.
export default function load(): Promise<unknown>;
export function start(engine: WebAssembly.Module): void;
