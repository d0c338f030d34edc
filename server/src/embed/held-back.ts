// What is not embedded unless it is asked for by name: secrets, and files that only tools care about.

const PRIVATE_KEY = "a private key";

const BY_NAME: readonly (readonly [RegExp, string])[] = [
  [/^\.(?:git|hg|svn|jj)$/i, "version control data"],
  // The star lets the glob `.env*` count as naming these.
  [/^\.env(?:rc|[.*_-].*)?$/is, "an environment file, which may hold secrets"],
  [/^id_(?:rsa|dsa|ecdsa|ed25519)(?:_sk)?$|\.(?:p12|pfx|ppk|jks|keystore)$/i, PRIVATE_KEY],
  [/^(?:\.DS_Store|\._.*|__MACOSX|\.Spotlight-V100|\.Trashes|\.fseventsd)$/is, "system litter"],
  [/^(?:(?:eh)?thumbs\.db|desktop\.ini|\$RECYCLE\.BIN|\..+\.sw[op])$/is, "system litter"],
];

const HEAD_LENGTH = 1 << 16;
const KEY_AT_START = /^(?:\xef\xbb\xbf)?\s*-----BEGIN [A-Z0-9 ]{0,20}PRIVATE KEY/;
/** After certificates in a bundle, or in a cloud service account's JSON. */
const KEY_FURTHER_IN = /(?:^|"private_key": ?")-----BEGIN [A-Z0-9 ]{0,20}PRIVATE KEY(?: BLOCK)?-----(?:$|\\n)/m;
/** Pages and scripts quote the opening line of a key without being one. */
const QUOTES_KEYS = /\.(?:html?|mdx?|rst|[cm]?[jt]sx?|map)$/i;
/** A `.key` file may also be a Keynote archive or a public key. */
const HARMLESS_KEY_FILE = /^(?:PK\x03\x04|\s*-----BEGIN [A-Z ]{0,20}(?:PUBLIC KEY|CERTIFICATE)|ssh-)/;

/** What a file or folder of this name is, if that keeps it out. */
export function heldBackByName(name: string): string | undefined {
  return BY_NAME.find(([pattern]) => pattern.test(name))?.[1];
}

/** What a file is, where its name alone does not tell: a `.pem` may be a certificate, and a `.env` a 3D texture. */
export function heldBackByContent(path: string, data: Buffer): string | undefined {
  const head = data.toString("latin1", 0, HEAD_LENGTH);
  if (KEY_AT_START.test(head) || (!QUOTES_KEYS.test(path) && KEY_FURTHER_IN.test(head))) return PRIVATE_KEY;
  if (/\.key$/i.test(path) && !HARMLESS_KEY_FILE.test(head)) return PRIVATE_KEY;
  return /\.env$/i.test(path) && !head.includes("\0") ? heldBackByName(".env") : undefined;
}
