// Written by scripts/embed.mjs: the engine's wasm, gzipped, in base 64.
export const GZIPPED_WASM: string;
