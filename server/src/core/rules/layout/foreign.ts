// Files that the project holds but did not lay out. Its `.editorconfig` was not written for them.

const VENDORED = /(?:^|\/)(?:_?vendor(?:ed|s)?|(?:third|3rd)[-_]?party|deps|node_modules|bower_components|Pods)\//i;
const LOCK_FILE = /[.-]lock(?:\.(?:json|ya?ml|hcl))?$|(?:^|\/)npm-shrinkwrap\.json$/;

/** A package manager writes it, and would undo any change. */
export function isLockFile(path: string): boolean {
  return LOCK_FILE.test(path);
}

/** Another project, a package manager or a drawing program chose its indentation and the length of its lines. */
export function hasForeignLayout(path: string): boolean {
  return VENDORED.test(path) || isLockFile(path) || /\.svg$/i.test(path);
}
