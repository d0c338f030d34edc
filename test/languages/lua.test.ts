import { testLiteralCases } from "../support/literal-cases";

testLiteralCases("lua");
