import { type TextDocument, workspace } from "vscode";

type Switch =
  "showEndingMarks" | "showCharacterLabels" | "showStatusBarItem" | "hideBlankAtCaret" | "warnAboutTrimming";

export function isOn(name: Switch, document: TextDocument): boolean {
  return workspace.getConfiguration("hemline", document).get(name) === true;
}
