import { testLiteralCases } from "../support/literal-cases";

testLiteralCases("sh");
