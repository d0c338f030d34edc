import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./project";
import { rulesPage } from "./rules-page";

writeFileSync(join(ROOT, "docs", "rules.md"), rulesPage());
