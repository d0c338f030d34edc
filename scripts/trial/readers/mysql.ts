import type { LanguageReader } from "../reader";
import { sqlglotReader } from "../sqlglot";

export const reader: LanguageReader = sqlglotReader("mysql");
