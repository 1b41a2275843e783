// Writes style/*.css into a folder, minified, and with fallbacks and prefixes for the oldest
// browsers that the page runs in: node scripts/styles.mjs FOLDER
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transform } from "lightningcss";

/** @type {(major: number, minor?: number) => number} */
const version = (major, minor = 0) => (major << 16) | (minor << 8);
/** www/supported.js turns older ones away. */
const targets = { safari: version(16, 4), ios_saf: version(16, 4), chrome: version(111), firefox: version(121) };

for (const name of readdirSync("style").filter((name) => name.endsWith(".css"))) {
  const filename = join("style", name);
  const { code } = transform({ filename, code: readFileSync(filename), targets, minify: true });
  writeFileSync(join(process.argv[2], name), code);
}
