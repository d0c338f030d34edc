import { join, resolve } from "node:path";

export const ROOT: string = resolve(__dirname, "..");
export const DIST: string = join(ROOT, "dist");
export const BIN: string = join(DIST, "hemline.js");
