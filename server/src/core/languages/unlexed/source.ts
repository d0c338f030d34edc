import { lexEnclosures } from "./enclosures";

export const WITHOUT_LEXER = { kind: "source", lex: lexEnclosures } as const;
