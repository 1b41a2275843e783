// The last step of scripts/build: tells the service worker the files of this release with their
// hashes, and names the release after them, so that browsers notice any change. After editing a
// built site, run it by hand: node scripts/release.mjs FOLDER
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";

// One file that the host refuses fails the whole release. So only the kinds that a page loads are
// listed, which leaves out a host's own settings, such as .htaccess, _headers and web.config.
const LOADED = /\.(html|js|wasm|css|txt|json|svg|png|jpe?g|woff2)$/i;
const HIDDEN = /(^|\/)\./;

const site = process.argv[2];
if (!site || !existsSync(join(site, "service-worker.js"))) {
  console.error("usage: node scripts/release.mjs FOLDER, where FOLDER is a site that scripts/build wrote");
  process.exit(2);
}

/**
 * Gives the constant RELEASE of a script this value.
 * @param {string} script
 * @param {unknown} value
 */
function stamp(script, value) {
  const source = readFileSync(join(site, script), "utf8");
  const stamped = source.replace(/(?<=const RELEASE = ).*/, () => `${JSON.stringify(value)};`);
  writeFileSync(join(site, script), stamped);
}

/** @param {string | Buffer} content */
const sha256 = (content) => createHash("sha256").update(content).digest();

/** Each file's address, with its hash as `fetch` takes it. */
function hashes() {
  const files = readdirSync(site, { recursive: true })
    .map((file) => file.replaceAll(sep, "/"))
    .filter((file) => LOADED.test(file) && !HIDDEN.test(file) && statSync(join(site, file)).isFile());
  const entries = files.sort().map((file) => [
    encodeURI(file).replace(/[#?]/g, encodeURIComponent),
    `sha256-${sha256(readFileSync(join(site, file))).toString("base64")}`,
  ]);
  return Object.fromEntries(entries);
}

// The name must not depend on the name before it.
stamp("release.js", "");
stamp("service-worker.js", null);
const name = sha256(JSON.stringify(hashes())).toString("hex").slice(0, 16);

stamp("release.js", name);
const files = hashes();
delete files["service-worker.js"];
stamp("service-worker.js", { name, files });
