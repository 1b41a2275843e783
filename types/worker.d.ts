// What wasm-bindgen makes of src/bin/worker.rs, so that www/ can be checked before it is built.
export function initSync(source: { module: WebAssembly.Module }): { memory: WebAssembly.Memory };
export function run(request: unknown, emit: (event: unknown) => void): void;
export function answer(question: string, text: string, options: string, seconds: number): string;
export default function init(source: { module_or_path: BufferSource | URL }): Promise<unknown>;
