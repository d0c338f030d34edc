import { describe } from "vitest";
import { isWanted } from "../../scripts/tools";
import { lacks } from "./programs";

/**
 * A `describe` for tests that need these tools. If one comes on demand, it declares nothing unless the run was started
 * with `npm test -- --all-tools` or HEMLINE_ALL_TOOLS=1.
 */
export function describeWith(tools, title, declare) {
  if (tools.every(isWanted)) describe.skipIf(lacks(...tools))(title, declare);
}
