// Tells the names that a bundler has put a hash of the contents in, which browsers may cache for good.
//
// A hash that is missed costs a request that ends in 304. A person's name that is taken for a hash hides the file's
// next version for a year. So whatever could be words, a date or a version is no hash.
import { nameOf } from "../files/patterns";
import type { Asset } from "./asset";

/** SvelteKit and Next.js promise it for these folders. */
const IMMUTABLE_FOLDER = /(?:^|\/)(?:_app\/immutable|_next\/static)\//;
const CODE_TYPE = /^(?:text\/(?:javascript|css)|application\/wasm)$/;
const MEDIA_TYPE = /^(?:font|image|audio|video)\//;

/** As webpack and Parcel write it, with both letters and digits: `main.3f2a9c1b.chunk.js`. */
const HEX_HASH = /(?:^|[.-])(?=\d*[a-f])(?=[a-f]*\d)[\da-f]{8,64}(?:\.[a-z]+)*\.\w+$/;
/** A UUID names a thing, whose picture may change. */
const UUID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/;
/** As Vite, Rollup and esbuild write it: `index-BxK3f9_Z.js`. */
const SHORT_HASH = /[.-]([\w-]{8})\.\w+$/;
const WORDS = /^(?:[A-Z]?[a-z]{2,}|[A-Z]{2,}(?![a-z])|By|Go|In|My|No|Of|On|To|Up|v?\d|[_-])+$/;
const RUN = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g;

function hasShortHash(name: string, isCode: boolean): boolean {
  const hash = SHORT_HASH.exec(name)?.[1];
  if (hash === undefined || !/[A-Z]/.test(hash)) return false;
  // People name pictures more freely than scripts, as in `iPhone15` and `Q3Report`.
  const runs = hash.match(RUN)?.length ?? 0;
  return runs >= (isCode ? 3 : 4) && !WORDS.test(hash);
}

export function hasHashedName({ path, mime }: Pick<Asset, "path" | "mime">): boolean {
  if (IMMUTABLE_FOLDER.test(path)) return true;
  const isCode = CODE_TYPE.test(mime);
  if (!isCode && !MEDIA_TYPE.test(mime)) return false;
  const name = nameOf(path);
  return (HEX_HASH.test(name) && !UUID.test(name)) || hasShortHash(name, isCode);
}
