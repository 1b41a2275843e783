// What wasm-bindgen makes of src/bin/app.rs, so that www/ can be checked before it is built.
export default function load(): Promise<unknown>;
/** `engine` is passed on to each worker as its first message. */
export function start(engine: { module: WebAssembly.Module; release: string }): void;
