// Written by scripts/embed.mjs: npm/thread.js with all that it imports, as one classic script.
export const THREAD_SOURCE: string;
