/** The name of the release that this file belongs to. scripts/release.mjs fills it in. */
export const RELEASE = "";
