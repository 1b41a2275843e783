// The last step of scripts/build: tells the service worker which files make up this release, and
// names the release after their contents, so that browsers notice any change. After editing a built
// site, run it by hand: node scripts/release.mjs FOLDER
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";

const site = process.argv[2];
if (!site) {
  console.error("usage: node scripts/release.mjs FOLDER");
  process.exit(2);
}
const files = readdirSync(site, { recursive: true })
  .filter((file) => statSync(join(site, file)).isFile())
  .map((file) => file.replaceAll(sep, "/"))
  .sort();
const hash = createHash("sha256");
for (const file of files) hash.update(file).update(readFileSync(join(site, file)));

const release = {
  name: hash.digest("hex").slice(0, 16),
  files: files.filter((file) => file !== "service-worker.js"),
};
const script = join(site, "service-worker.js");
const source = readFileSync(script, "utf8");
writeFileSync(script, source.replace(/^const RELEASE = .*$/m, `const RELEASE = ${JSON.stringify(release)};`));
