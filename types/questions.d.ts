// What wasm-bindgen makes of src/bin/questions.rs.
export default function init(source?: {
  module_or_path: BufferSource | URL | WebAssembly.Module;
}): Promise<{ memory: WebAssembly.Memory }>;
export function initSync(source: { module: WebAssembly.Module }): { memory: WebAssembly.Memory };
export function run(request: unknown, emit: (event: unknown) => void): void;
export function ask(ask: unknown, emit: (event: unknown) => void): void;
export function answer(
  name: string,
  text: string,
  options: string,
  seconds: number,
  onStep?: (index: number, step: string) => void,
  onProgress?: (words: string) => void,
): string;
