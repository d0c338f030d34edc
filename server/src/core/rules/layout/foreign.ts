// Files that the project holds but did not lay out. Its `.editorconfig` was not written for them.

const VENDORED =
  /(?:^|\/)(?:_?vendor(?:ed|s)?|(?:third|3rd)[-_]?party|deps|dist|node_modules|bower_components|Pods)\//i;
const LOCK_FILE = /[.-]lock(?:\.(?:json|ya?ml|hcl))?$|(?:^|\/)npm-shrinkwrap\.json$/;

/** Another project, a build, a package manager or a drawing program laid it out, and would undo any change. */
export function hasForeignLayout(path: string): boolean {
  return VENDORED.test(path) || LOCK_FILE.test(path) || /\.svg$/i.test(path);
}
