import { testLiteralCases } from "../support/literal-cases";

testLiteralCases("java");
